import type { Car } from '../../../core/common/car.ts';
import type { Minute } from '../../../core/common/time.ts';
import type { FindingKind } from '../../../core/findings/kinds.ts';
import { inMonth } from '../calendar.ts';
import type { Handover } from '../handovers.ts';
import type { Paperwork, SimulatedMonth } from '../month.ts';
import { CLASS_ONE_ROADS } from '../network.ts';
import { type Random, required } from '../random.ts';
import type { CarTruth } from '../truth.ts';

/** A planted error, with the finding that it must raise. What it leaves out is the product's to decide. */
export interface PlantedError {
  kind: FindingKind;
  car: Car | null;
  counterparty?: string;
  direction?: 'recover' | 'owe' | 'none';
  hours?: number;
  cents?: number | null;
  unconfirmed?: boolean;
  /** The last day to act, after which the money is in doubt. */
  deadline?: string;
  story: string;
}

/** A copy of a clean month's paperwork, for faults to spoil. */
export class Planting {
  readonly month: SimulatedMonth;
  readonly paperwork: Paperwork;
  readonly random: Random;
  #unspoilt: CarTruth[];

  constructor(month: SimulatedMonth, random: Random) {
    this.month = month;
    this.paperwork = structuredClone(month.paperwork);
    this.random = random;
    this.#unspoilt = this.random.shuffle(month.cars.filter(({ staged }) => !staged));
  }

  /** Takes the first car that has no error yet and in which `choose` finds something. */
  claim<Found>(what: string, choose: (truth: CarTruth) => Found | null | undefined | false): [CarTruth, Found] {
    const truth = required(this.#unspoilt.find(choose), what);
    this.#unspoilt = this.#unspoilt.filter((each) => each !== truth);
    return [truth, choose(truth) as Found];
  }
}

export type Fault = (planting: Planting) => PlantedError[];

/** The month's deliveries to Class I roads on which no special rule bears, each with the time of the car's next. */
export function plainDeliveries({ handovers, reliefs }: CarTruth): (Handover & { nextAt: Minute })[] {
  return handovers.flatMap((handover, index) => {
    const [before, after] = [handovers[index - 1], handovers[index + 1]];
    if (!before || !after || !inMonth(handover.at) || !CLASS_ONE_ROADS.includes(handover.to)) return [];
    const around = handovers.filter(({ at }) => before.at <= at && at <= after.at);
    const ordinary = around.every(({ reason }) => reason === 'ordinary');
    const relieved = reliefs.some(({ start, end }) => start < after.at && end > before.at);
    return ordinary && !relieved ? { ...handover, nextAt: after.at } : [];
  });
}
