import { compareText, groupBy, sum } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import { causeTitle } from '../../core/findings/causes.ts';
import { isRoutine } from '../../core/findings/routine.ts';
import { LIVE_STATES } from '../../core/findings/status.ts';
import { junctionTitle } from '../../core/reference/junctions.ts';
import type { Database } from '../../db/file/database.ts';
import { findingsThatShareHours, type StoredFinding } from '../../db/results/findings.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { cachedTotal } from '../../db/results/totals.ts';
import { findingSumsByPlace, type PlacedSum } from '../../db/results/trends.ts';
import { filterOf } from '../findings/findings.ts';
import { sharedHourCorrector, totalsOf } from '../findings/totals.ts';
import type { FindingTotals } from '../findings/types.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { CauseView, FindingTrends, JunctionView, Recurrence } from './types.ts';

type Placed = Pick<PlacedSum, 'kind' | 'cause' | 'splc'>;
type Group = Placed & { totals: FindingTotals };

/** Each way to group the findings. Those whose key is null are left out. */
const GROUPINGS = {
  total: (one) => (isRoutine(one) ? null : ''),
  causes: (one) => (isRoutine(one) ? null : `${one.kind} ${one.cause}`),
  junctions: (one) => (isRoutine(one) ? null : `${one.splc}`),
  recurrences: (one) => (isRoutine(one) ? null : `${one.kind} ${one.cause} ${one.splc}`),
  freeTime: (one) => (isRoutine(one) ? '' : null),
} satisfies Record<string, (one: Placed) => string | null>;
type Grouping = keyof typeof GROUPINGS;

function groupsOfMonth(
  db: Database,
  roadMonth: StoredRoadMonth,
  state: FindingTrends['state'],
): Record<Grouping, Group[]> {
  const sums = findingSumsByPlace(db, roadMonth.id).filter((one) => state === 'all' || LIVE_STATES.includes(one.state));
  const filter = filterOf(roadMonth, { state: 'live' });
  const sharing = findingsThatShareHours(db, filter) as (StoredFinding & Placed)[];
  const correct = sharedHourCorrector(db, filter, LIVE_STATES);
  const groupings = Object.entries(GROUPINGS).map(([name, keyOf]) => {
    const sharingByKey = groupBy(sharing, keyOf);
    const groups = [...groupBy(sums, keyOf)].flatMap(([key, same]): Group[] => {
      if (key === null) return [];
      const { kind, cause, splc } = same[0] as PlacedSum;
      return [{ kind, cause, splc, totals: totalsOf([...same, ...correct(sharingByKey.get(key) ?? [])], LIVE_STATES) }];
    });
    return [name, groups];
  });
  return Object.fromEntries(groupings);
}

export const findingGroups: typeof groupsOfMonth = (db, roadMonth, state) =>
  cachedTotal(db, roadMonth.id, 'findings', JSON.stringify({ trends: state }), () =>
    groupsOfMonth(db, roadMonth, state),
  );

function added(groups: readonly Group[]): FindingTotals {
  const total = (figure: keyof FindingTotals): number => sum(groups, ({ totals }) => totals[figure]);
  return {
    count: total('count'),
    recoverCents: total('recoverCents'),
    oweCents: total('oweCents'),
    unconfirmedRecoverCents: total('unconfirmedRecoverCents'),
    unconfirmedOweCents: total('unconfirmedOweCents'),
    unpricedCount: total('unpricedCount'),
  };
}

function largestFirst(a: FindingTotals, b: FindingTotals): number {
  return b.count - a.count || b.recoverCents + b.oweCents - a.recoverCents - a.oweCents;
}

function placedFirst(a: JunctionView, b: JunctionView): number {
  return Number(a.splc === null) - Number(b.splc === null);
}

function mostRecurrentFirst(a: Recurrence, b: Recurrence): number {
  const recurs = Number(b.months.length > 1) - Number(a.months.length > 1);
  return recurs || placedFirst(a, b) || b.months.length - a.months.length || largestFirst(a, b);
}

function causeView({ kind, cause }: Placed): CauseView {
  return { kind, cause, title: causeTitle({ kind, cause }) };
}

export function findingTrends(
  ledger: Ledger,
  roadMonths: readonly StoredRoadMonth[],
  state: FindingTrends['state'],
): FindingTrends {
  const { db } = ledger;
  const reference = ledger.reference();
  const months = roadMonths.map((roadMonth) => ({
    month: formatMonth(roadMonth.month),
    groups: findingGroups(db, roadMonth, state),
  }));
  const parts = (grouping: Grouping): (Group & { month: string })[] =>
    months.flatMap(({ month, groups }) => groups[grouping].map((group) => ({ ...group, month })));
  const across = <View>(grouping: Grouping, view: (one: Placed, same: ReturnType<typeof parts>) => View) =>
    [...groupBy(parts(grouping), GROUPINGS[grouping])]
      .sort(([a], [b]) => compareText(a ?? '', b ?? ''))
      .map(([, same]) => ({ ...view(same[0] as Group, same), ...added(same) }));
  const junctionView = ({ splc }: Placed): JunctionView => ({ splc, junction: junctionTitle(reference, splc) });
  return {
    state,
    total: added(parts('total')),
    causes: across('causes', causeView).sort(largestFirst),
    junctions: across('junctions', junctionView).sort((a, b) => placedFirst(a, b) || largestFirst(a, b)),
    recurrences: across('recurrences', (one, same) => ({
      ...causeView(one),
      ...junctionView(one),
      months: same.map(({ month, totals }) => ({ month, ...totals })),
    })).sort(mostRecurrentFirst),
    months: months.map(({ month, groups }) => ({ month, ...added(groups.total) })),
    freeTime: added(parts('freeTime')),
  };
}
