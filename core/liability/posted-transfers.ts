import { compareText, groupBy, last, runsOf } from '../common/lists.ts';
import type { Minute } from '../common/time.ts';
import type { TransferNotice, TransferType } from '../records/facts.ts';
import { compareSent } from '../records/sent.ts';
import type { Interchange, ReplyOrigin, Transfer, TransferPart } from './timeline.ts';

/** An add that no delete followed, with the earlier adds that it repeats or supersedes. */
export interface PostedNotice {
  notice: TransferNotice;
  copies: TransferNotice[];
  reply?: ReplyOrigin;
}

export function ruleOf(type: TransferType): 4 | 5 | 15 {
  if (type === 96) return 4;
  return type === 82 || type === 83 || type === 86 ? 15 : 5;
}

export function noticeDetails(notice: TransferNotice): string {
  return [notice.responsible, notice.splc, notice.statusA, notice.endA, notice.statusB, notice.endB].join('|');
}

/** The adds and deletes of each transfer, in the order sent. A correction's delete comes before its add. */
export function noticeHistories(notices: readonly TransferNotice[]): TransferNotice[][] {
  const sorted = notices.toSorted(
    (a, b) => compareSent(a, b) || compareText(b.action, a.action) || compareText(noticeDetails(a), noticeDetails(b)),
  );
  return [...groupBy(sorted, (notice) => `${notice.type}|${notice.holder}|${notice.start}`).values()];
}

/** A delete removes the add with the same car, type, carrier and start. */
export function postedNotices(notices: readonly TransferNotice[]): PostedNotice[] {
  if (notices.length === 0) return [];
  return noticeHistories(notices).flatMap((history) => {
    const copies = runsOf(history, (a, b) => a.action === b.action).at(-1);
    return copies?.[0].action === 'add' ? [{ notice: last(copies), copies }] : [];
  });
}

/** The first record with the notice's current details. A repeat does not change when a notice counts as sent. */
function firstSent({ notice, copies }: PostedNotice): TransferNotice {
  return copies.find((copy) => noticeDetails(copy) === noticeDetails(notice)) ?? notice;
}

/** A return (83) ends only a transfer that was sent before it. A reply to a query does not say when either was sent. */
function sentAfter(add: PostedNotice, posted: readonly PostedNotice[]): PostedNotice[] {
  return posted.filter((other) => add.reply || other.reply || compareSent(firstSent(add), firstSent(other)) <= 0);
}

/** A Rule 15 transfer ends at a return (83) or a K advice; one with no end of its own also at the next interchange. */
export function endRule15(
  transfer: Transfer,
  posted: readonly PostedNotice[],
  chain: readonly Interchange[],
): Transfer {
  const isOpen = transfer.end === Infinity;
  const endings = [
    ...posted
      .filter(({ notice }) => notice.type === 83 && notice.start >= transfer.start)
      .map(({ notice, copies }) => ({ at: notice.start, evidence: copies })),
    ...chain.filter((interchange) => interchange.at > transfer.start && (isOpen || interchange.code === 'K')),
  ];
  const [ending] = endings.filter(({ at }) => at <= transfer.end).sort((a, b) => a.at - b.at);
  if (!ending) return transfer;
  return {
    ...transfer,
    end: ending.at,
    parts: transfer.parts.map((part) => ({ ...part, end: Math.min(part.end, ending.at) })),
    evidence: [...transfer.evidence, ...ending.evidence],
  };
}

export function transferOf({ notice, copies, reply }: PostedNotice): Transfer {
  const { type, holder, responsible, splc, start } = notice;
  const rule = ruleOf(type);
  const stated: Minute = notice.endA ?? start;
  const endA = rule === 15 && stated <= start ? Infinity : stated;
  const parts: TransferPart[] = [{ start, end: endA, status: notice.statusA }];
  if (notice.endB !== null && notice.endB > endA)
    parts.push({ start: endA, end: notice.endB, status: notice.statusB ?? 'U' });
  const end = parts.at(-1)?.end ?? endA;
  const sentAt = firstSent({ notice, copies }).sentAt;
  const transfer = { rule, type, holder, responsible, splc, start, end, parts, sentAt, evidence: copies };
  return reply ? { ...transfer, reply } : transfer;
}

export function compareTransfers(a: Transfer, b: Transfer): number {
  return a.start - b.start || a.type - b.type || compareText(a.holder, b.holder);
}

/** The transfers in effect, in order of start. A return (83) only ends another transfer. */
export function postedTransfers(posted: readonly PostedNotice[], chain: readonly Interchange[]): Transfer[] {
  return posted
    .filter(({ notice }) => notice.type !== 83)
    .map((add) => {
      const transfer = transferOf(add);
      return transfer.rule === 15 ? endRule15(transfer, sentAfter(add, posted), chain) : transfer;
    })
    .sort(compareTransfers);
}
