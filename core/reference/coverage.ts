import type { Car } from '../common/car.ts';
import { type Month, monthSpan, type Span } from '../common/time.ts';
import type { Sent, SourceLine } from '../records/facts.ts';

/** The records lost with a damaged or missing message. The span is the time that they could cover. */
export interface Loss extends Span {
  kind: 'damaged-message' | 'lost-message';
  /** `TRAIN69 message 0042 of 2026-03-09` */
  name: string;
  cars: Car[];
  /** Whose records may be missing for any car at all: Railinc's, or the road's own. */
  anyCar: 'railinc' | 'own' | null;
  evidence: SourceLine[];
}

/** A damaged copy of a message that the ledger also holds whole. */
export interface SupersededCopy extends SourceLine, Pick<Sent, 'sentAt' | 'messageNumber'> {
  lastLine: number;
}

export interface RoadMonthName {
  month: Month;
  road: string;
}

/** Facts about the whole ledger that limit what one car's records can prove. */
export interface Coverage {
  /** The roads that Railinc's messages are addressed to. They are advised of all their own interchanges (§6.2). */
  roads: string[];
  /** The roads that each month's on-hand run names. */
  onHandRuns: RoadMonthName[];
  /** The roads that have any miles in each month. */
  mileage: RoadMonthName[];
  losses: Loss[];
  superseded: SupersededCopy[];
}

export const NO_COVERAGE: Coverage = { roads: [], onHandRuns: [], mileage: [], losses: [], superseded: [] };

/**
 * The part of the coverage that one month's results can depend on. Miles bear on their own month, and a loss on no time
 * before its start. An on-hand run that omits a car doubts its whole stay, in any month.
 */
export function coverageFor(coverage: Coverage, month: Month): Coverage {
  const { end } = monthSpan(month);
  return {
    ...coverage,
    mileage: coverage.mileage.filter((one) => one.month === month),
    losses: coverage.losses.filter(({ start }) => start < end),
  };
}
