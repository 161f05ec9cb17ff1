import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import { formatDate, formatMonth } from '../../core/common/time.ts';
import { capitalized } from '../../core/common/words.ts';
import { isAged } from '../../core/reclaims/reclaim-list.ts';
import {
  effectiveSteps,
  progressOf,
  RECLAIM_STATUSES,
  type ReclaimStep,
} from '../../core/reclaims/reclaim-progress.ts';
import {
  findReclaim,
  isMarkedForDeduction,
  monthsOfReclaim,
  type ReclaimItem,
  type ReclaimSums,
  reclaimsOf,
} from '../../db/decisions/reclaims.ts';
import { findFinding, type StoredFinding } from '../../db/results/findings.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { dateOrNull, runViews } from '../findings/findings.ts';
import { type ReclaimState, reclaimState, withReclaimMonths } from '../results/reclaim-state.ts';
import { withRoadMonths } from '../results/road-months.ts';
import { id, paging, road, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { ReclaimDetail, ReclaimItemView, ReclaimsReply, ReclaimView } from './types.ts';

export const AGING_BOUNDS = [
  [0, 30],
  [31, 60],
  [61, 90],
  [91, null],
] as const;

export function existingReclaim({ db }: Ledger, number: number): ReclaimSums {
  const reclaim = findReclaim(db, number);
  if (!reclaim) throw new Refusal('not-found', `The ledger has no reclaim ${number}.`);
  return reclaim;
}

export function titleOf({ kind, number }: Pick<ReclaimSums, 'kind' | 'number'>): string {
  return `${capitalized(kind)} ${number}`;
}

export function reclaimView(
  ledger: Ledger,
  reclaim: ReclaimSums,
  state = reclaimState(ledger.db, reclaim.number),
): ReclaimView {
  const { settings } = ledger.reference();
  const { steps } = state;
  const { sentDay, answerDueDay, counterByDay, ...progress } = progressOf(state, steps, ledger.today(), settings);
  const { firstMonth, lastMonth } = reclaim;
  return {
    ...reclaim,
    ...progress,
    title: titleOf(reclaim),
    deduct: isMarkedForDeduction(ledger.db, reclaim.number),
    firstMonth: firstMonth === null ? null : formatMonth(firstMonth),
    lastMonth: lastMonth === null ? null : formatMonth(lastMonth),
    draftedOn: formatDate(steps[0]?.day ?? ledger.today()),
    sentOn: dateOrNull(sentDay),
    answerDue: dateOrNull(answerDueDay),
    counterBy: dateOrNull(counterByDay),
    overdue: answerDueDay !== null && answerDueDay < ledger.today(),
    belowThreshold: reclaim.kind === 'claim' && reclaim.cents <= settings.claimThresholdCents,
  };
}

export const reclaimsArgs = z.strictObject({
  road,
  status: z.enum(RECLAIM_STATUSES).optional(),
  counterparty: text.optional(),
});

/** The months of the road's unsettled reclaims must be up to date. */
export function reclaimsReply(
  ledger: Ledger,
  { road, status, counterparty }: z.output<typeof reclaimsArgs>,
): ReclaimsReply {
  const reclaims = reclaimsOf(ledger.db, road)
    .map((reclaim) => reclaimView(ledger, reclaim))
    .filter(
      (view) => (status ?? view.status) === view.status && (counterparty ?? view.counterparty) === view.counterparty,
    );
  const aging = AGING_BOUNDS.map(([fromDays, toDays]) => {
    const within = reclaims.filter((view) => isAged({ fromDays, toDays }, view));
    return { fromDays, toDays, count: within.length, cents: sum(within, (view) => view.outstandingCents) };
  });
  return {
    draftCents: sum(reclaims, (view) => (view.status === 'draft' ? view.cents : 0)),
    outstandingCents: sum(aging, ({ cents }) => cents),
    paidCents: sum(reclaims, (view) => view.paidCents),
    writtenOffCents: sum(reclaims, (view) => view.writtenOffCents),
    ageing: aging,
    reclaims,
  };
}

export function queryReclaims(ledger: Ledger, args: z.output<typeof reclaimsArgs>, task: Task): Promise<ReclaimsReply> {
  return withRoadMonths(ledger, withReclaimMonths(ledger.db, args.road, []), task, () => reclaimsReply(ledger, args));
}

export function roadMonthsOfReclaim({ db }: Ledger, { road, number }: ReclaimSums): RoadMonthName[] {
  return monthsOfReclaim(db, number).map((month) => ({ road, month }));
}

/** The item's current finding, or undefined once it is resolved. */
export function liveFinding(
  { db }: Ledger,
  roadMonths: readonly StoredRoadMonth[],
  item: ReclaimItem,
): StoredFinding | undefined {
  const roadMonth = roadMonths.find(({ month }) => month === item.month);
  const finding = roadMonth && findFinding(db, roadMonth.id, item.car, item.finding);
  return finding?.state === 'resolved' ? undefined : finding;
}

/** A finding shrinks by what statement lines pay of it, which is a payment and not a change. */
export function sinceClaimed(
  item: ReclaimItem,
  live: StoredFinding | undefined,
  paidCents = 0,
): ReclaimItemView['since'] {
  if (!live) return paidCents >= item.cents ? 'same' : 'resolved';
  const isExpected = live.cents === item.findingCents || live.cents === item.findingCents - paidCents;
  return isExpected && live.direction === 'recover' ? 'same' : 'changed';
}

function itemView(
  item: ReclaimState['items'][number],
  live: StoredFinding | undefined,
  steps: readonly ReclaimStep[],
): ReclaimItemView {
  const { finding, kind, hours, cents, findingCents, unconfirmed, explanation, evidence } = item;
  const deductedCents = sum(steps, ({ run, shares }) => (run ? (shares?.[finding] ?? 0) : 0));
  return {
    finding,
    kind,
    month: formatMonth(item.month),
    car: carName(item.car),
    hours,
    cents,
    findingCents,
    paidCents: item.paidCents,
    onStatementCents: item.onStatementCents,
    deductedCents: Math.min(deductedCents, item.paidCents - item.onStatementCents),
    writtenOffCents: item.writtenOffCents,
    outstandingCents: item.outstandingCents,
    unconfirmed,
    explanation,
    claimed: runViews(item.runs),
    evidence,
    since: sinceClaimed(item, live, item.onStatementCents),
    currentCents: live ? live.cents : null,
  };
}

export const reclaimArgs = z.strictObject({ ...paging, number: id });

export function queryReclaim(ledger: Ledger, args: z.output<typeof reclaimArgs>, task: Task): Promise<ReclaimDetail> {
  const { db } = ledger;
  const { number, offset = 0, limit = Infinity } = args;
  return withRoadMonths(ledger, roadMonthsOfReclaim(ledger, existingReclaim(ledger, number)), task, (roadMonths) => {
    const state = reclaimState(db, number);
    const steps = effectiveSteps(state.steps);
    const items = state.items.map((item) => itemView(item, liveFinding(ledger, roadMonths, item), steps));
    return {
      ...reclaimView(ledger, existingReclaim(ledger, number), state),
      outdatedCount: items.filter(({ since }) => since !== 'same').length,
      unconfirmedCents: sum(items, (item) => (item.unconfirmed ? item.cents : 0)),
      steps: steps.map(({ day, run = null, shares: _, ...step }) => ({
        ...step,
        run,
        on: formatDate(day),
      })),
      items: items.slice(offset, offset + limit),
    };
  });
}
