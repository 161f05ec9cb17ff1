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
import type { DisputedHours } from '../../core/findings/finding.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { isRoutine } from '../../core/findings/routine.ts';
import { FINDING_STATES, type FindingState, LIVE_STATES } from '../../core/findings/status.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { runActionOf } from '../../core/settlement/run-action.ts';
import { decisionsOn } from '../../db/decisions/decisions.ts';
import { resolvedDayOf } from '../../db/decisions/kept-findings.ts';
import { filesForFinding, latestFiles } from '../../db/decisions/outgoing.ts';
import {
  FINDING_SORTS,
  type FindingFilter,
  type FindingSum,
  findingRows,
  routineGroups,
  type StoredFinding,
} from '../../db/results/findings.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { carFilter } from '../cars/cars.ts';
import { type Cite, citing } from '../imports/evidence.ts';
import { withRoadMonth } from '../results/road-months.ts';
import { paging, roadMonth, sorting } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { otherGrounds } from './grounds.ts';
import { fileView } from './message-files.ts';
import type { FindingSelection } from './selection.ts';
import { selection } from './selection.ts';
import { sumsCountingHoursOnce, totalsOf } from './totals.ts';
import type { DecisionView, FindingsReply, FindingView, OtherGround, OutgoingFileView, RoutineLine } from './types.ts';

export const findingsArgs = selection.extend({ ...roadMonth, ...paging, ...sorting(FINDING_SORTS) });

type FindingsQuery = Omit<z.output<typeof findingsArgs>, keyof RoadMonthName>;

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
  finding: StoredFinding,
  cite: Cite,
  files: ReadonlyMap<string, number>,
  isOwn: (car: Car) => boolean,
): FindingView {
  const { id, kind, car, counterparty, direction, hours, cents, unconfirmed, deadline, explanation, remedy } = finding;
  const { state, note, reclaim, inDraft, changed } = finding;
  return {
    id,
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

export function* findingViews(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  query: FindingsQuery,
): Generator<FindingView> {
  const cite = citing(ledger);
  const files = latestFiles(ledger.db, roadMonth);
  const reference = ledger.reference();
  const isOwn = (car: Car): boolean => equipmentOf(car, reference).owner === roadMonth.road;
  for (const finding of findingRows(ledger.db, filterOf(roadMonth, query), query))
    yield viewOf(finding, cite, files, isOwn);
}

function countsByState(sums: readonly FindingSum[]): Record<FindingState, number> {
  const counts = FINDING_STATES.map((state) => [state, sum(sums, (part) => (part.state === state ? part.count : 0))]);
  return Object.fromEntries(counts);
}

function routineLines(
  { db }: Ledger,
  filter: FindingFilter,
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

export function findingsReply(ledger: Ledger, roadMonth: StoredRoadMonth, query: FindingsQuery): FindingsReply {
  const states = listedStates(query);
  const moneyStates = states.length === 1 ? states : LIVE_STATES;
  const filter = filterOf(roadMonth, query);
  const everyState = sumsCountingHoursOnce(ledger.db, filter, moneyStates);
  const sums = everyState.filter(({ state }) => states.includes(state));
  const kinds = ALL_KINDS.map((kind) => {
    const ofKind = sums.filter((part) => part.kind === kind);
    return { kind, ...totalsOf(ofKind, moneyStates) };
  });
  return {
    road: roadMonth.road,
    month: formatMonth(roadMonth.month),
    ...totalsOf(sums, moneyStates),
    kinds: kinds.filter(({ count }) => count > 0),
    states: countsByState(everyState),
    routine: routineLines(ledger, filter, sums, moneyStates),
    findings: query.limit === 0 ? [] : [...findingViews(ledger, roadMonth, query)],
  };
}

export function queryFindings(ledger: Ledger, args: FindingsQuery & RoadMonthName, task: Task): Promise<FindingsReply> {
  return withRoadMonth(ledger, args, task, (roadMonth) => findingsReply(ledger, roadMonth, args));
}

export function queryFinding(
  ledger: Ledger,
  args: RoadMonthName & { id: string },
  task: Task,
): Promise<{
  finding: FindingView;
  resolvedOn: string | null;
  otherGrounds: OtherGround[];
  decisions: DecisionView[];
  files: (OutgoingFileView & { summary: string })[];
}> {
  return withRoadMonth(ledger, args, task, (roadMonth) => {
    const [finding] = [...findingViews(ledger, roadMonth, { ids: [args.id] })];
    const [stored] = [...findingRows(ledger.db, filterOf(roadMonth, { ids: [args.id] }), {})];
    if (!finding || !stored)
      throw new Refusal('not-found', `${roadMonth.road} has no finding ${args.id} in ${formatMonth(roadMonth.month)}.`);
    return {
      finding,
      resolvedOn: dateOrNull(resolvedDayOf(ledger.db, args.id)),
      otherGrounds: otherGrounds(ledger.db, roadMonth.id, stored),
      decisions: decisionsOn(ledger.db, args.id).map((decision) => ({ ...decision, undone: decision.undone === 1 })),
      files: filesForFinding(ledger.db, args.id).map((file) => ({ ...fileView(file), summary: file.summary })),
    };
  });
}
