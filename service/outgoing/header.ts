import { dayStart, formatDate, MINUTES_PER_DAY, MINUTES_PER_HOUR } from '../../core/common/time.ts';
import { sentences } from '../../core/common/words.ts';
import { furthestMessage } from '../../core/outgoing/numbering.ts';
import { compareSequence, formatSequenceNumber } from '../../core/records/sent.ts';
import { wrapped } from '../../core/train2/envelope-layouts.ts';
import type { MessageHeader } from '../../core/train2/write.ts';
import { latestHeadersFrom, outgoingFiles } from '../../db/decisions/outgoing.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** A file of the road's own messages may be imported this long after a later one was written here. */
const LOOK_BACK_MINUTES = 31 * MINUTES_PER_DAY;

interface NextHeader {
  header: Omit<MessageHeader, 'type'>;
  numbering: string;
}

/** The header of the road's next message to Railinc (§1.2.1). It keeps the sub-address that the road last used. */
export function nextHeader(ledger: Ledger, road: string, given?: number): NextHeader {
  const imported = latestHeadersFrom(ledger.db, road, LOOK_BACK_MINUTES);
  const written = outgoingFiles(ledger.db, road).reverse();
  const all = [
    ...imported.map((message) => ({ ...message, how: 'imported' })),
    ...written.map(({ firstMessage, messageCount, preparedAt, isNumberGiven }) => ({
      number: wrapped(firstMessage + messageCount - 1),
      sentAt: preparedAt,
      isGiven: isNumberGiven === 1,
      how: 'written here',
    })),
  ];
  const latest = all.reduce((time, { sentAt }) => Math.max(time, sentAt), 0);
  const last = furthestMessage(all.filter(({ sentAt }) => sentAt >= latest - LOOK_BACK_MINUTES));
  const number = given ?? (last ? wrapped(last.number + 1) : 1);
  const numbering = sentences(
    last
      ? `The highest number that the ledger knows from ${road} is ${formatSequenceNumber(last.number)}, ${last.how} and dated ${formatDate(last.sentAt)}.`
      : `The ledger knows no message from ${road} to Railinc.`,
    given === undefined && 'If another of your systems has sent any since, give the next number.',
    last && compareSequence(number, last.number) <= 0 && `Number ${formatSequenceNumber(number)} may have been used.`,
  );

  const today = ledger.today();
  const now = new Date();
  const byClock = today + now.getHours() * MINUTES_PER_HOUR + now.getMinutes();
  // The road's clock may be ahead of the computer's, and a delete must not be dated before its report.
  const sentAt = dayStart(latest) === today ? Math.max(byClock, latest) : byClock;
  return { header: { origin: imported.at(-1)?.origin ?? road, destination: 'RRDC', number, sentAt }, numbering };
}
