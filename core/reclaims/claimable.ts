import { sum } from '../common/lists.ts';
import { without } from '../common/time.ts';
import { disputedAmountOf } from '../findings/car-month.ts';
import type { DisputedHours, Finding } from '../findings/finding.ts';

/** What one reclaim asks for under one finding. */
export interface Claimed {
  finding: string;
  hours: number;
  cents: number;
  /** Empty when the finding cannot say which hours it is about. */
  runs: DisputedHours[];
}

export type Claimable = Pick<Finding, 'direction' | 'counterparty' | 'hours' | 'cents' | 'disputed'> & { id: string };

/** Why a finding cannot go in a reclaim, or null if it can. */
export function claimFault({ direction, counterparty, cents }: Claimable): string | null {
  if (direction !== 'recover') return 'It has nothing to recover.';
  if (counterparty === null) return 'The ledger does not show which road owes it.';
  if (cents === null) return 'Its hours have no rate.';
  return cents === 0 ? 'It has nothing to recover.' : null;
}

/** The part of a finding that the reclaims in `held` do not already claim, or null if nothing is left. */
export function unclaimedPart(finding: Claimable, held: readonly Claimed[]): Claimed | null {
  const own = held.filter((claimed) => claimed.finding === finding.id);
  const taken = held.flatMap(({ runs }) => runs);
  const runs = finding.disputed.flatMap((run) => without(run, taken).map((free) => ({ ...free, rate: run.rate })));
  const ownRuns = own.flatMap((claimed) => claimed.runs);
  const takenByOthers = disputedAmountOf(
    finding.disputed.flatMap((run) => without(run, [...ownRuns, ...runs]).map((span) => ({ ...span, rate: run.rate }))),
  );
  // Subtract from the finding's amount instead of repricing: it may include mileage, or a rate other than the table's.
  const cents = (finding.cents ?? 0) - sum(own, (claimed) => claimed.cents) - (takenByOthers.cents ?? 0);
  const hours = finding.hours - sum(own, (claimed) => claimed.hours) - takenByOthers.hours;
  const isAllTaken = finding.disputed.length > 0 && runs.length === 0;
  return cents > 0 && !isAllTaken ? { finding: finding.id, hours: Math.max(0, hours), cents, runs } : null;
}
