import type { Settings } from '../common/settings.ts';
import { formatDate, MINUTES_PER_DAY, type Minute } from '../common/time.ts';
import { dollars } from '../common/words.ts';

export const RECLAIM_STATUSES = [
  'draft',
  'sent',
  'part-paid',
  'paid',
  'declined',
  'countered',
  'written-off',
  'withdrawn',
] as const;
export type ReclaimStatus = (typeof RECLAIM_STATUSES)[number];

/**
 * A user of a car reclaims hire that it was charged; an owner claims hire that it was not paid. A
 * counter-reclaim asks back what another road's reclaim deducted wrongly (Rule 14).
 */
export type ReclaimKind = 'reclaim' | 'claim' | 'counter-reclaim';

export interface ReclaimStep {
  /** `undone` takes back the step before. */
  status: ReclaimStatus | 'undone';
  day: Minute;
  /** What was received, or what the other road counters with. */
  cents: number;
  /** The run that deducted it. */
  run?: number | null;
  /** The cents for each finding, when a payment names its cars. */
  shares?: Record<string, number> | null;
}

/** What has become of the amount that a reclaim, or one of its items, asks for. */
export interface Recovery {
  paidCents: number;
  /** The part of `paidCents` that statement lines show, and that the finding therefore no longer asks for. */
  onStatementCents: number;
  writtenOffCents: number;
  outstandingCents: number;
}

export interface ReclaimProgress extends Recovery {
  status: ReclaimStatus;
  /** When it was first sent. */
  sentDay: Minute | null;
  counteredCents: number;
  /** Days since it was first sent, while anything is outstanding. */
  ageDays: number | null;
  /** While the other road has yet to answer. */
  answerDueDay: Minute | null;
  /** The last day on which the other road may counter (Rule 14), if that window is set. */
  counterByDay: Minute | null;
  next: ReclaimStatus[];
}

const NEXT: Record<ReclaimStatus, ReclaimStatus[]> = {
  draft: ['sent', 'withdrawn'],
  sent: ['paid', 'part-paid', 'declined', 'countered', 'written-off', 'withdrawn'],
  'part-paid': ['paid', 'part-paid', 'declined', 'countered', 'written-off'],
  paid: ['countered'],
  declined: ['sent', 'paid', 'part-paid', 'written-off', 'withdrawn'],
  countered: ['sent', 'paid', 'part-paid', 'declined', 'written-off', 'withdrawn'],
  'written-off': [],
  withdrawn: [],
};

/** The steps that were not taken back. */
export function effectiveSteps<Step extends ReclaimStep>(steps: readonly Step[]): (Step & { status: ReclaimStatus })[] {
  const effective: Step[] = [];
  for (const step of steps) {
    if (step.status === 'undone') effective.pop();
    else effective.push(step);
  }
  return effective as (Step & { status: ReclaimStatus })[];
}

export function statusOf(steps: readonly ReclaimStep[]): ReclaimStatus {
  return effectiveSteps(steps).at(-1)?.status ?? 'draft';
}

/** The last step's status, as payments on statements have changed it, or as the voiding of a run has. */
export function statusWithPayments(steps: readonly ReclaimStep[], recovery: Recovery): ReclaimStatus {
  const status = statusOf(steps);
  if (status === 'draft' || status === 'withdrawn' || status === 'countered') return status;
  if (recovery.outstandingCents + recovery.writtenOffCents === 0) return 'paid';
  if (status === 'declined' || status === 'written-off') return status;
  return recovery.paidCents > 0 ? 'part-paid' : 'sent';
}

function daysAfter(day: Minute | undefined, days: number | null): Minute | null {
  return day === undefined || days === null ? null : day + days * MINUTES_PER_DAY;
}

export function progressOf(
  { paidCents, onStatementCents, writtenOffCents, outstandingCents }: Recovery,
  allSteps: readonly ReclaimStep[],
  today: Minute,
  settings: Pick<Settings, 'answerWithinDays' | 'counterWithinDays'>,
): ReclaimProgress {
  const steps = effectiveSteps(allSteps);
  const status = statusWithPayments(steps, { paidCents, onStatementCents, writtenOffCents, outstandingCents });
  const sentSteps = steps.filter((step) => step.status === 'sent');
  const sentDay = sentSteps[0]?.day ?? null;
  // Withdrawing frees the hours to be claimed again, which must not happen to hours that were paid for.
  const next = NEXT[status].filter((to) =>
    to === 'withdrawn' ? paidCents === 0 : to === 'paid' || to === 'countered' || outstandingCents > 0,
  );
  return {
    status,
    sentDay,
    paidCents,
    onStatementCents,
    writtenOffCents,
    counteredCents: steps.findLast((step) => step.status === 'countered')?.cents ?? 0,
    outstandingCents,
    ageDays: sentDay !== null && outstandingCents > 0 ? Math.max(0, (today - sentDay) / MINUTES_PER_DAY) : null,
    answerDueDay:
      outstandingCents > 0 && statusOf(steps) === 'sent'
        ? daysAfter(sentSteps.at(-1)?.day, settings.answerWithinDays)
        : null,
    counterByDay: status === 'withdrawn' ? null : daysAfter(sentSteps[0]?.day, settings.counterWithinDays),
    next,
  };
}

/** Why a step cannot follow, or null when it can. */
export function stepFault(
  progress: ReclaimProgress,
  steps: readonly ReclaimStep[],
  step: ReclaimStep & { status: ReclaimStatus },
  today: Minute,
): string | null {
  if (!progress.next.includes(step.status)) return `It is ${progress.status}, so it cannot be marked ${step.status}.`;
  if (step.day > today) return `${formatDate(step.day)} has not come yet.`;
  // A draft may be entered after the fact, so later steps may be dated before it.
  const previous = effectiveSteps(steps).findLast(({ status }) => status !== 'draft');
  if (previous && step.day < previous.day)
    return `It was marked ${previous.status} on ${formatDate(previous.day)}, which is after ${formatDate(step.day)}.`;
  if (step.status === 'part-paid' && (step.cents <= 0 || step.cents >= progress.outstandingCents))
    return `A partial payment must be more than $0.00 and less than the ${dollars(progress.outstandingCents)} outstanding.`;
  if (step.status === 'paid' && step.cents !== progress.outstandingCents)
    return `${dollars(progress.outstandingCents)} is outstanding. Record less than that as a partial payment.`;
  return null;
}
