import type { z } from 'zod';
import { type Car, carName } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import {
  formatDate,
  formatMonth,
  formatTime,
  MINUTES_PER_HOUR,
  type Minute,
  parseTime,
} from '../../core/common/time.ts';
import type { Correction } from '../../core/findings/correction.ts';
import type { DisputedHours } from '../../core/findings/finding.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { isRoutine } from '../../core/findings/routine.ts';
import { FINDING_STATES, type FindingState, LIVE_STATES } from '../../core/findings/status.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { runActionOf } from '../../core/settlement/run-action.ts';
import { resolvedDayOf } from '../../db/decisions/kept-findings.ts';
import { filesForFinding, latestFiles } from '../../db/decisions/outgoing.ts';
import {
  FINDING_SORTS,
  type FindingFilter,
  type FindingSum,
  findingRows,
  type ListedFinding,
  type RangeFilter,
  routineGroups,
} from '../../db/results/findings.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { carFilter } from '../cars/cars.ts';
import { type Cite, citing } from '../imports/evidence.ts';
import { monthsIn, type Range, rangeView, withRange } from '../results/ranges.ts';
import { paging, type RoadMonths, sorting } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { otherGrounds } from './grounds.ts';
import { correctionOf, decisionViews } from './history.ts';
import { fileView } from './message-files.ts';
import type { FindingSelection } from './selection.ts';
import { queueMonths, selection } from './selection.ts';
import { sumsCountingHoursOnce, totalsOf } from './totals.ts';
import type { DecisionView, FindingsReply, FindingView, OtherGround, OutgoingFileView, RoutineLine } from './types.ts';

export const findingsArgs = selection.extend({ ...queueMonths, ...paging, ...sorting(FINDING_SORTS) });

export type FindingsQuery = Partial<z.output<typeof findingsArgs>>;

const ALL_KINDS = Object.keys(FINDING_KINDS) as FindingKind[];

function listedStates({ state, ids }: FindingSelection): readonly FindingState[] {
  if (state === 'all' || (state === undefined && ids)) return FINDING_STATES;
  if (state === undefined) return FINDING_STATES.filter((other) => other !== 'resolved');
  return state === 'live' ? LIVE_STATES : [state];
}

export function filterOf(roadMonth: StoredRoadMonth, selection: FindingSelection): FindingFilter {
  const { kind, family, direction, counterparty, search, deadline, ids, routine } = selection;
  const kinds = ALL_KINDS.filter(
    (one) =>
      (kind ?? one) === one &&
      (!family || FINDING_KINDS[one].family === family) &&
      (routine === undefined || routine === isRoutine({ kind: one })),
  );
  return {
    roadMonth: roadMonth.id,
    kinds: kinds.length < ALL_KINDS.length ? JSON.stringify(kinds) : null,
    states: JSON.stringify(listedStates(selection)),
    ids: ids ? JSON.stringify(ids) : null,
    direction: direction ?? null,
    counterparty: counterparty ?? null,
    junction: selection.junction ?? null,
    cause: selection.cause ?? null,
    deadlineDay: deadline === undefined ? null : parseTime(deadline),
    changedOnly: selection.changedOnly ? 1 : 0,
    inDraftOnly: selection.inDraftOnly ? 1 : 0,
    sharedOnly: selection.sharedOnly ? 1 : 0,
    ...carFilter(search),
  };
}

export function rangeFilterOf(range: Range, selection: FindingSelection): RangeFilter {
  const roadMonths = monthsIn(range);
  return { ...filterOf(roadMonths[0], selection), roadMonths: JSON.stringify(roadMonths.map(({ id }) => id)) };
}

export function noSuchFinding(id: string, args: RoadMonths, range: Range): Refusal {
  const { road, month, from, to } = rangeView(args, range);
  return new Refusal('not-found', `${road} has no finding ${id} ${month ? `in ${month}` : `from ${from} to ${to}`}.`);
}

export function dateOrNull(day: Minute | null): string | null {
  return day === null ? null : formatDate(day);
}

/** Formats runs of hours, and joins those that are adjacent. */
export function runViews(runs: readonly DisputedHours[]): FindingView['disputed'] {
  const views: FindingView['disputed'] = [];
  for (const run of runs.toSorted((a, b) => a.start - b.start)) {
    const start = formatTime(run.start * MINUTES_PER_HOUR);
    const end = formatTime(run.end * MINUTES_PER_HOUR);
    const previous = views.at(-1);
    if (previous?.end === start) previous.end = end;
    else views.push({ start, end });
  }
  return views;
}

function viewOf(
  finding: ListedFinding,
  month: string | undefined,
  cite: Cite,
  files: ReadonlyMap<string, number>,
  isOwn: (car: Car) => boolean,
): FindingView {
  const { id, kind, car, counterparty, direction, hours, cents, unconfirmed, deadline, explanation, remedy } = finding;
  const { state, note, reclaim, inDraft, changed } = finding;
  return {
    id,
    ...(month && { month }),
    kind,
    severity: FINDING_KINDS[kind].severity,
    car: car === null ? null : carName(car),
    counterparty,
    direction,
    hours,
    cents,
    unconfirmed,
    doubts: finding.doubts,
    deadline: dateOrNull(deadline),
    explanation,
    remedy,
    disputed: runViews(finding.disputed),
    evidence: cite(finding.evidence),
    state,
    note,
    reclaim,
    inDraft,
    changed,
    settledCents: finding.settledCents,
    runAction: runActionOf(finding, () => car !== null && isOwn(car)),
    written: files.get(id) ?? null,
  };
}

export function* findingViews(ledger: Ledger, range: Range, query: FindingsQuery): Generator<FindingView> {
  const cite = citing(ledger);
  const { road, month } = rangeView(query, range);
  const files = new Map(monthsIn(range).flatMap((roadMonth) => [...latestFiles(ledger.db, roadMonth)]));
  const reference = ledger.reference();
  const isOwn = (car: Car): boolean => equipmentOf(car, reference).owner === road;
  for (const finding of findingRows(ledger.db, rangeFilterOf(range, query), query))
    yield viewOf(finding, month ? undefined : formatMonth(finding.month), cite, files, isOwn);
}

function countsByState(sums: readonly FindingSum[]): Record<FindingState, number> {
  const counts = FINDING_STATES.map((state) => [state, sum(sums, (part) => (part.state === state ? part.count : 0))]);
  return Object.fromEntries(counts);
}

function routineLines(
  { db }: Ledger,
  filter: RangeFilter,
  sums: readonly FindingSum[],
  moneyStates: readonly FindingState[],
): RoutineLine[] {
  return (sums.some(isRoutine) ? routineGroups(db, filter) : []).map(({ askedCents, ...group }) => {
    const own = sums.filter(({ kind, counterparty }) => kind === group.kind && counterparty === group.counterparty);
    const totals = totalsOf(own, moneyStates);
    const elsewhereCents = Math.max(0, askedCents - totals.recoverCents);
    return { ...group, ...totals, elsewhereCents, states: countsByState(own) };
  });
}

export function findingsReply(ledger: Ledger, range: Range, query: FindingsQuery): FindingsReply {
  const states = listedStates(query);
  const moneyStates = states.length === 1 ? states : LIVE_STATES;
  const everyState = monthsIn(range).flatMap((roadMonth) =>
    sumsCountingHoursOnce(ledger.db, filterOf(roadMonth, query), moneyStates),
  );
  const sums = everyState.filter(({ state }) => states.includes(state));
  const kinds = ALL_KINDS.map((kind) => {
    const ofKind = sums.filter((part) => part.kind === kind);
    return { kind, ...totalsOf(ofKind, moneyStates) };
  });
  return {
    ...rangeView(query, range),
    ...totalsOf(sums, moneyStates),
    kinds: kinds.filter(({ count }) => count > 0),
    states: countsByState(everyState),
    routine: routineLines(ledger, rangeFilterOf(range, query), sums, moneyStates),
    findings: query.limit === 0 ? [] : [...findingViews(ledger, range, query)],
  };
}

export function queryFindings(ledger: Ledger, args: FindingsQuery & RoadMonths, task: Task): Promise<FindingsReply> {
  return withRange(ledger, args, task, (range) => findingsReply(ledger, range, args));
}

export function queryFinding(
  ledger: Ledger,
  args: RoadMonths & { id: string },
  task: Task,
): Promise<{
  finding: FindingView;
  resolvedOn: string | null;
  correction: Correction | null;
  otherGrounds: OtherGround[];
  decisions: DecisionView[];
  files: (OutgoingFileView & { summary: string })[];
}> {
  return withRange(ledger, args, task, (range) => {
    const [finding] = [...findingViews(ledger, range, { ...args, ids: [args.id] })];
    const [stored] = [...findingRows(ledger.db, rangeFilterOf(range, { ids: [args.id] }), {})];
    if (!finding || !stored) throw noSuchFinding(args.id, args, range);
    return {
      finding,
      resolvedOn: dateOrNull(resolvedDayOf(ledger.db, args.id)),
      otherGrounds: otherGrounds(ledger.db, stored.roadMonth, stored),
      correction: correctionOf(ledger.db, finding),
      decisions: decisionViews(ledger.db, args.id),
      files: filesForFinding(ledger.db, args.id).map((file) => ({ ...fileView(file), summary: file.summary })),
    };
  });
}
