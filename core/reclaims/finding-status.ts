import type { DecisionAction, FindingStatus } from '../findings/status.ts';
import type { ReclaimStatus } from './reclaim-progress.ts';

/** What has been done about one finding, oldest first. `cents` is the finding's amount at the time. */
export interface Handling {
  decisions: readonly { action: DecisionAction; note: string; cents: number | null }[];
  reclaims: readonly { number: number; status: ReclaimStatus; cents: number | null }[];
}

const STATE_AFTER = { accept: 'accepted', dismiss: 'dismissed', reopen: 'open', note: 'open' } as const;

export function findingStatusOf(
  cents: number | null,
  isResolved: boolean,
  { decisions, reclaims }: Handling,
): FindingStatus {
  const note = decisions.findLast((decision) => decision.note !== '')?.note ?? null;
  const verdict = decisions.findLast(({ action }) => action !== 'note');
  const held = reclaims.filter(({ status }) => status !== 'withdrawn');
  const latest = held.at(-1);
  const reclaim = latest?.number ?? null;
  if (isResolved) return { state: 'resolved', note, reclaim, changed: false };
  // A clerk gives up on a declined reclaim by dismissing its findings.
  if (latest && verdict?.action !== 'dismiss') {
    const hasGrown = (cents ?? 0) > (latest.cents ?? 0);
    const isRecovered = !hasGrown && held.every(({ status }) => status === 'paid');
    return { state: isRecovered ? 'recovered' : 'claimed', note, reclaim, changed: latest.cents !== cents };
  }
  const state = verdict ? STATE_AFTER[verdict.action] : 'open';
  return { state, note, reclaim, changed: state !== 'open' && verdict?.cents !== cents };
}
