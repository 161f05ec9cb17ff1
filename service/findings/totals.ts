import { groupBy, sum } from '../../core/common/lists.ts';
import { without } from '../../core/common/time.ts';
import { isRoutine } from '../../core/findings/routine.ts';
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
import { heldHours } from './grounds.ts';
import type { FindingTotals } from './types.ts';

function correction(finding: StoredFinding, cents: number): FindingSum {
  const { kind, direction, state, deadline, inDraft, unconfirmed } = finding;
  const counterparty = isRoutine(finding) ? finding.counterparty : null;
  const flags = { inDraft: inDraft ? 1 : 0, unconfirmed: unconfirmed ? 1 : 0 } as const;
  const counts = { count: 0, unpricedCount: 0, changedCount: 0 };
  return { kind, counterparty, direction, state, deadline, ...flags, ...counts, cents };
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

/**
 * Each finding's cents, by its id. `held` has each car's claimed findings, cut down to the hours that their reclaims
 * hold. Those hours count there, and under no other finding.
 */
function countedAsClaimed(
  findings: readonly StoredFinding[],
  held: ReadonlyMap<StoredFinding['car'], StoredFinding[]>,
  recovered: readonly StoredFinding[],
): Map<string, number> {
  const trimmed = findings.map((finding) => {
    const others = (held.get(finding.car) ?? []).filter(
      ({ id }) => id !== finding.id && finding.direction === 'recover',
    );
    if (others.length === 0) return finding;
    const taken = others.flatMap((other) => other.disputed);
    const disputed = finding.disputed.flatMap((run) => without(run, taken).map((left) => ({ ...run, ...left })));
    return { ...finding, disputed, cents: countedCents([finding], others).get(finding) ?? null };
  });
  return new Map(Array.from(countedCents(trimmed, recovered), ([{ id }, cents]) => [id, cents]));
}

/**
 * Gives a function that corrects the sums of some findings that share hours, so that each hour counts once among them.
 * It reads the road month's other findings once, however many groups it corrects.
 */
export function sharedHourCorrector(
  db: Database,
  filter: FindingFilter,
  states: readonly FindingState[],
): (sharing: readonly StoredFinding[]) => FindingSum[] {
  const isLive = states.every((state) => LIVE_STATES.includes(state));
  const everyKind = {
    ...filter,
    states: null,
    kinds: null,
    ids: null,
    counterparty: null,
    junction: null,
    cause: null,
    deadlineDay: null,
    changedOnly: 0,
    inDraftOnly: 0,
    sharedOnly: 0,
  } as const;
  const all = isLive ? findingsThatShareHours(db, everyKind) : [];
  const inStates = (...wanted: FindingState[]): StoredFinding[] => all.filter(({ state }) => wanted.includes(state));
  const recovered = inStates('recovered', 'written-off');
  const holdings = inStates('claimed').map((one) => ({
    ...one,
    disputed: heldHours(db, one).map((run) => ({ ...run, rate: null })),
  }));
  const held = groupBy(holdings, ({ car }) => car);
  return (sharing) => {
    if (sharing.length === 0) return [];
    const amongThese = countedAsClaimed(sharing, held, recovered);
    // A line of routine findings has one total, whichever other findings are listed beside it.
    const hasLines = isLive && filter.ids === null && sharing.some(isRoutine);
    const amongAll = hasLines ? countedAsClaimed(inStates(...LIVE_STATES), held, recovered) : amongThese;
    const counted = new Map(
      sharing.flatMap((finding) => {
        const cents = (isRoutine(finding) ? amongAll : amongThese).get(finding.id);
        return cents === undefined ? [] : [[finding, cents] as const];
      }),
    );
    return [
      ...Array.from(counted, ([finding, cents]) => correction(finding, cents - (finding.cents ?? 0))),
      ...(isLive ? settledElsewhere(counted) : []),
    ];
  };
}

function addUp(db: Database, filter: FindingFilter, states: readonly FindingState[]): FindingSum[] {
  const anyState = { ...filter, states: null };
  const sharing = findingsThatShareHours(db, anyState).filter(({ state }) => states.includes(state));
  const corrections = sharing.length > 0 ? sharedHourCorrector(db, filter, states)(sharing) : [];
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
