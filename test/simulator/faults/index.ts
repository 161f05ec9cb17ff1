import { monthOfCars, type SimulatedMonth } from '../month.ts';
import { seededRandom } from '../random.ts';
import { FEED_FAULTS } from './feed.ts';
import { INTERCHANGE_FAULTS } from './interchange.ts';
import { type PlantedError, Planting } from './planting.ts';
import { RELIEF_FAULTS } from './relief.ts';
import { stage } from './staging.ts';
import { STATEMENT_FAULTS } from './statement.ts';
import { SWITCHING_FAULTS } from './switching.ts';
import { UNCLAIMED_FAULTS } from './unclaimed.ts';
import { FREE_TIME, stageUnpostedRelief } from './unposted.ts';

export interface SpoiltMonth extends SimulatedMonth {
  /** Those that the ledger holds the evidence for. */
  errors: PlantedError[];
}

const STAGED_FAULTS = [...INTERCHANGE_FAULTS, ...SWITCHING_FAULTS, ...UNCLAIMED_FAULTS, ...RELIEF_FAULTS];

/** A clean month with every fault planted in it, each on a car of its own. */
export function plantErrors({ cars, holdings }: SimulatedMonth, seed: number, feedFaults = FEED_FAULTS): SpoiltMonth {
  const random = seededRandom(seed);
  const disputes =
    holdings === 'none' ? [] : STAGED_FAULTS.map((fault, place) => stage(fault, place, holdings, random));
  const visits = holdings === 'none' ? [] : stageUnpostedRelief(holdings, seed);
  // The statements follow Railinc's record, right or wrong, so a fault in the record raises one finding.
  const month = monthOfCars([...cars, ...[...disputes, ...visits].map(({ truth }) => truth)], holdings, random);
  const planting = new Planting(month, random);
  const errors = [
    ...[...feedFaults, ...STATEMENT_FAULTS].flatMap((fault) => fault(planting)),
    ...disputes
      .filter(({ hidden }) => !hidden || holdings === 'all')
      .flatMap(({ truth, error, sequel }) =>
        [error, ...(sequel ? [sequel] : [])].map((each) => ({ unconfirmed: false, ...each, car: truth.car })),
      ),
    ...visits.flatMap((visit) => visit.errors),
  ];
  const assignments = visits.flatMap((visit) => visit.assignments);
  return { ...month, paperwork: { ...planting.paperwork, agreements: [FREE_TIME], assignments }, errors };
}
