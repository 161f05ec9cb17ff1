import type { Car } from '../common/car.ts';
import { compareText, groupBy, sum } from '../common/lists.ts';
import type { Month } from '../common/time.ts';
import { type PostedLine, RUN_LINE_TYPES, type RunLineType } from '../records/facts.ts';

/** One car's amount in a payment run. A positive amount goes out to the party. */
export interface RunLine extends Pick<PostedLine, 'answer' | 'paidAs'> {
  type: RunLineType;
  party: string;
  car: Car;
  /** The month in which the hire was earned. */
  month: Month;
  hours: number;
  cents: number;
  loadedMiles: number;
  emptyMiles: number;
  /** Parts of `cents`. The rest is for time, except on a penalty line. */
  mileageCents: number;
  appurtenanceCents: number;
  /** What imported statement lines had already paid for the car and month. */
  importedCents: number;
  penaltyPercent: number | null;
  /** The reclaim that the line deducts, and the finding that it deducts or pays. */
  reclaim: number | null;
  finding: string | null;
  /** The claimant's own reference, on a line that pays an answer. */
  claimReference: string | null;
  /** Why the amount is unconfirmed, if it is. It is paid all the same. */
  doubt: string | null;
}

/** A line that a run leaves for a later one. */
export interface HeldLine extends Pick<RunLine, 'type' | 'party' | 'car' | 'month' | 'hours'> {
  /** Null when the car has no rate. */
  cents: number | null;
  cause: 'no-rate' | 'imported-lines' | 'clerk';
  reason: string;
}

export interface PartyAmounts extends Record<`${RunLineType}Cents`, number> {
  party: string;
  lineCount: number;
  cents: number;
  unconfirmedCents: number;
}

/** What a line has unless it says otherwise. */
// biome-ignore format: a row of blanks
export const PLAIN_LINE = {
  loadedMiles: 0, emptyMiles: 0, mileageCents: 0, appurtenanceCents: 0, importedCents: 0,
  penaltyPercent: null, reclaim: null, finding: null, doubt: null, answer: null, claimReference: null, paidAs: null,
} as const;

export function timeCentsOf({ type, cents, mileageCents, appurtenanceCents }: RunLine): number {
  return type === 'penalty' ? 0 : cents - mileageCents - appurtenanceCents;
}

type Placed = Pick<RunLine, 'party' | 'month' | 'car' | 'type'>;

export function compareLines(a: Placed, b: Placed): number {
  return (
    compareText(a.party, b.party) ||
    a.month - b.month ||
    a.car - b.car ||
    RUN_LINE_TYPES.indexOf(a.type) - RUN_LINE_TYPES.indexOf(b.type)
  );
}

/** In the order of the lines. */
export function partyAmounts(lines: readonly RunLine[]): PartyAmounts[] {
  return Array.from(
    groupBy(lines, ({ party }) => party),
    ([party, own]) => {
      const of = (type: RunLineType): number => sum(own, (line) => (line.type === type ? line.cents : 0));
      return {
        party,
        lineCount: own.length,
        cents: sum(own, ({ cents }) => cents),
        unconfirmedCents: sum(own, (line) => (line.doubt ? line.cents : 0)),
        hireCents: of('hire'),
        adjustmentCents: of('adjustment'),
        reclaimCents: of('reclaim'),
        claimCents: of('claim'),
        penaltyCents: of('penalty'),
      };
    },
  );
}
