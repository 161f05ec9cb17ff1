import { groupBy, sum } from '../../core/common/lists.ts';
import { type FindingState, LIVE_STATES } from '../../core/findings/status.ts';
import { countedCents, sharesHours } from '../../core/findings/totals.ts';
import type { Database } from '../../db/file/database.ts';
import { isEveryCar } from '../../db/results/car-filter.ts';
import {
  type FindingFilter,
  type FindingSum,
  findingSums,
  findingsThatShareHours,
  type StoredFinding,
} from '../../db/results/findings.ts';
import { cachedTotal } from '../../db/results/totals.ts';
import type { FindingTotals } from './types.ts';

function correction({ kind, direction, state, deadline, unconfirmed }: StoredFinding, cents: number): FindingSum {
  const counts = { count: 0, unpricedCount: 0, changedCount: 0 };
  return { kind, direction, state, deadline, unconfirmed: unconfirmed ? 1 : 0, ...counts, cents };
}

/** Money that came in for hours that are counted under another finding comes off that one, so no part goes below zero. */
function settledElsewhere(counted: ReadonlyMap<StoredFinding, number>): FindingSum[] {
  return [...groupBy([...counted], ([{ car }]) => car).values()].flatMap((ofCar) => {
    const left = ofCar.map(([finding, cents]) => ({ finding, cents: cents - finding.settledCents }));
    return left.flatMap((own) =>
      left.flatMap((other) => {
        const moved = Math.min(-own.cents, other.cents);
        if (moved <= 0 || !sharesHours(own.finding, [other.finding])) return [];
        own.cents += moved;
        other.cents -= moved;
        return [correction(own.finding, moved), correction(other.finding, -moved)];
      }),
    );
  });
}

function addUp(db: Database, filter: FindingFilter, states: readonly FindingState[]): FindingSum[] {
  const anyState = { ...filter, states: null };
  const sharing = findingsThatShareHours(db, anyState).filter(({ state }) => states.includes(state));
  const isLive = states.every((state) => LIVE_STATES.includes(state));
  const everyKind = {
    ...anyState,
    kinds: null,
    ids: null,
    counterparty: null,
    deadlineDay: null,
    changedOnly: 0 as const,
  };
  const recovered = isLive ? findingsThatShareHours(db, { ...everyKind, states: '["recovered", "written-off"]' }) : [];
  const counted = countedCents(sharing, recovered);
  const corrections = [
    ...Array.from(counted, ([finding, cents]) => correction(finding, cents - (finding.cents ?? 0))),
    ...(isLive ? settledElsewhere(counted) : []),
  ];
  return [...findingSums(db, anyState), ...corrections];
}

/**
 * The sums of every state, each hour counted once among the findings in `states`. An hour that has been recovered is
 * not counted again under a finding that is still live.
 */
export function sumsCountingHoursOnce(
  db: Database,
  filter: FindingFilter,
  states: readonly FindingState[],
): FindingSum[] {
  if (!isEveryCar(filter) || filter.ids !== null || filter.counterparty !== null) return addUp(db, filter, states);
  const key = JSON.stringify({ ...filter, states });
  return cachedTotal(db, filter.roadMonth, 'findings', key, () => addUp(db, filter, states));
}

/** Counts every finding, but adds up only the amounts of those in `moneyStates`. */
export function totalsOf(sums: readonly FindingSum[], moneyStates: readonly FindingState[]): FindingTotals {
  const money = sums.filter(({ state }) => moneyStates.includes(state));
  return {
    count: sum(sums, (part) => part.count),
    recoverCents: sum(money, (part) => (part.direction === 'recover' ? part.cents : 0)),
    oweCents: sum(money, (part) => (part.direction === 'owe' ? part.cents : 0)),
    unconfirmedRecoverCents: sum(money, (part) => (part.direction === 'recover' && part.unconfirmed ? part.cents : 0)),
    unconfirmedOweCents: sum(money, (part) => (part.direction === 'owe' && part.unconfirmed ? part.cents : 0)),
    unpricedCount: sum(money, (part) => (part.direction === 'none' ? 0 : part.unpricedCount)),
  };
}
