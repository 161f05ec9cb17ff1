// A reply lists only transfers that Railinc has posted (§5.8.1), so it can substitute for a missing TRAIN28.

import { hourOf, MINUTES_PER_HOUR, sharedHours } from '../../common/time.ts';
import { type PostedNotice, ruleOf, transferOf } from '../../liability/posted-transfers.ts';
import type { RepliedTransfer } from '../../records/event-reports.ts';
import type { TransferNotice } from '../../records/facts.ts';
import { compareReplied, originOf } from './copies.ts';

/** A Rule 15 offer is answered, or posted unanswered, within this long (§5.8.1). */
const OFFER_MINUTES = 12 * MINUTES_PER_HOUR;

function noticeOf(replied: RepliedTransfer): TransferNotice {
  const { kind, about, query, at, status, city, ...shared } = replied;
  return { ...shared, kind: 'transfer', action: 'add', splc: '', start: at, statusA: status };
}

function isAlike(a: TransferNotice, b: TransferNotice): boolean {
  return a.holder === b.holder && ruleOf(a.type) === ruleOf(b.type) && (a.type === 83) === (b.type === 83);
}

function startTogether(a: TransferNotice, b: TransferNotice): boolean {
  return ruleOf(a.type) === 15 ? Math.abs(a.start - b.start) <= OFFER_MINUTES : hourOf(a.start) === hourOf(b.start);
}

function clash(a: PostedNotice, b: PostedNotice): boolean {
  if (!isAlike(a.notice, b.notice)) return false;
  return (
    startTogether(a.notice, b.notice) || (ruleOf(a.notice.type) === 5 && sharedHours(transferOf(a), transferOf(b)) > 0)
  );
}

/** The transfers in replies that no TRAIN28 adds, deletes or overlaps. Where two conflict, the later reply wins. */
export function repliedNotices(
  replied: readonly RepliedTransfer[],
  notices: readonly TransferNotice[],
  posted: readonly PostedNotice[],
): PostedNotice[] {
  const taken: PostedNotice[] = [];
  for (const one of replied.toSorted((a, b) => compareReplied(b, a))) {
    const notice = noticeOf(one);
    const candidate = { notice, copies: [notice], reply: originOf(one) };
    if (notices.some((other) => isAlike(notice, other) && startTogether(notice, other))) continue;
    if (![...posted, ...taken].some((other) => clash(candidate, other))) taken.push(candidate);
  }
  return taken;
}
