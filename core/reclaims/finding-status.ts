import { sum } from '../common/lists.ts';
import type { DecisionAction, FindingStatus } from '../findings/status.ts';
import type { ReclaimStatus, Recovery } from './reclaim-progress.ts';

/** What has been done about one finding, oldest first. `cents` is the finding's amount at the time. */
export interface Handling {
  decisions: readonly { action: DecisionAction; note: string; cents: number | null }[];
  reclaims: readonly { number: number; status: ReclaimStatus; cents: number | null; recovery: Recovery }[];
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
  if (isResolved) return { state: 'resolved', note, reclaim, inDraft: false, changed: false, settledCents: 0 };
  // What statement lines have paid is already gone from the finding's amount.
  const total = (key: keyof Recovery): number => sum(held, ({ recovery }) => recovery[key]);
  const settledCents = Math.min(cents ?? 0, total('paidCents') - total('onStatementCents') + total('writtenOffCents'));
  // A clerk gives up on a declined reclaim by dismissing its findings.
  if (latest && verdict?.action !== 'dismiss') {
    // The latest may have asked only for what an earlier one left, which has since been withdrawn.
    const askedCents = total('paidCents') + total('writtenOffCents') + total('outstandingCents');
    const covered = reclaims.indexOf(latest) < held.length ? latest.cents : askedCents;
    const expected = covered === null ? null : covered - latest.recovery.onStatementCents;
    const inDraft = held.some(({ status }) => status === 'draft');
    const isOver = (cents ?? 0) <= (expected ?? 0) && !inDraft && total('outstandingCents') === 0;
    const state = !isOver ? 'claimed' : total('writtenOffCents') > 0 ? 'written-off' : 'recovered';
    return { state, note, reclaim, inDraft, changed: expected !== cents, settledCents };
  }
  const state = verdict ? STATE_AFTER[verdict.action] : 'open';
  return { state, note, reclaim, inDraft: false, changed: state !== 'open' && verdict?.cents !== cents, settledCents };
}
