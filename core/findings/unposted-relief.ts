// Relief that Railinc never posts, so that only a reclaim can recover it.
import { groupBy } from '../common/lists.ts';
import { formatTime, MINUTES_PER_HOUR } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { type ReliefSpan, reliefEarned } from '../relief/earned.ts';
import {
  type CarMonth,
  disputedAmountOf,
  disputedHours,
  type FindingRule,
  finding,
  formatDisputedAmount,
} from './car-month.ts';
import { type Dispute, disputeRemedy, reclaimDeadline } from './disputes.ts';
import type { DeclaredKinds, Finding } from './finding.ts';
import { ratePaid } from './rate-paid.ts';

const KINDS = {
  'agreement-unclaimed': { title: 'Free time unclaimed', family: 'relief', severity: 'medium', routine: true },
  'rule22-unclaimed': { title: 'Rule 22 unclaimed', family: 'relief', severity: 'high' },
} as const satisfies DeclaredKinds;

function subjectOf({ ground, counterparty, since }: ReliefSpan): string {
  return `${ground === 'agreement' ? counterparty : ground}.${formatTime(since)}`;
}

/** A car that still stands at a station is not held short until the setting's hours have passed. */
function isTooSoon({ roadMonth, clocks }: CarMonth, spans: readonly ReliefSpan[]): boolean {
  const minutes = roadMonth.reference.settings.heldShortHours * MINUTES_PER_HOUR;
  return spans.some(
    ({ ground, since, end }) => ground === '224' && end === Infinity && !clocks.today.hasReached(since + minutes),
  );
}

function unclaimed(carMonth: CarMonth, subject: string, spans: readonly ReliefSpan[]): Finding<keyof typeof KINDS>[] {
  const { roadMonth, history } = carMonth;
  const runs = disputedHours(carMonth, spans, roadMonth.road);
  const [first] = spans;
  if (!first || runs.length === 0 || isTooSoon(carMonth, spans)) return [];
  const { ground, counterparty, earnedBy, doubt } = first;
  const paid = ratePaid(carMonth);
  const amount = disputedAmountOf(runs.map((run) => ({ ...run, rate: paid.rate ?? run.rate })));
  if (amount.cents === 0) return [];
  const dispute: Dispute = {
    ...amount,
    direction: 'recover',
    counterparty,
    unconfirmed: doubt !== null || paid.isInDoubt,
  };
  return [
    finding(history.car, {
      kind: ground === 'agreement' ? 'agreement-unclaimed' : 'rule22-unclaimed',
      subject,
      ...dispute,
      deadline: reclaimDeadline(roadMonth, dispute),
      explanation: sentences(
        earnedBy,
        `${roadMonth.road} is liable for ${formatDisputedAmount(amount)} of that time this month.`,
        paid.note,
        doubt,
      ),
      remedy: sentences(
        ground === '224' && 'Find the assignee’s request to hold the car.',
        amount.cents === null && 'Import a rates row for the car.',
        disputeRemedy(dispute),
        'Railinc does not post this relief, so pay the hire as usual.',
      ),
      evidence: [...new Set(spans.flatMap(({ evidence }) => evidence)), ...paid.evidence],
    }),
  ];
}

/** Only the road that earns the relief has a finding. The other party meets it as a reclaim received. */
export const UNPOSTED_RELIEF_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find(carMonth) {
    const { history, roadMonth } = carMonth;
    const earned = groupBy(reliefEarned(history, roadMonth.reference, roadMonth.road), subjectOf);
    return [...earned].flatMap(([subject, spans]) => unclaimed(carMonth, subject, spans));
  },
};
