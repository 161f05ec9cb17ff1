import { type OutgoingAdvice, writeAdvices, writeTransfers } from '../../../core/messages/write.ts';
import { formatDate } from '../../../core/time.ts';
import type { SentAdvice } from '../advices.ts';
import { DAY, FIRST_FEED } from '../calendar.ts';
import { headerNumber, type Message } from '../messages.ts';
import { OUR_ROAD } from '../network.ts';

function outgoing({ receiptAt, ...advice }: SentAdvice): OutgoingAdvice {
  return receiptAt === undefined ? advice : { ...advice, overruled: { ...advice, at: receiptAt } };
}

function withOneGroupTooMany(record: string): string {
  return record.replace(/^\$(\d{4})/, (_, count: string) => `$${`${Number(count) + 1}`.padStart(4, '0')}`);
}

/** One byte to a character, as the trailer's end mark needs (§1.2.3). */
export function messageBytes(message: Message): Buffer {
  const { type, sentAt } = message;
  const header = { type, origin: 'RRDC', destination: OUR_ROAD, number: headerNumber(message), sentAt };
  const records =
    message.type === 'TRAIN28'
      ? writeTransfers(header, message.transfers)
      : writeAdvices(header, message.advices.map(outgoing));
  const lines = message.miscounted ? records.map(withOneGroupTooMany) : records;
  return Buffer.from(`${lines.join('\n')}\n`, 'latin1');
}

/** A file for each week, named for its first day. */
export function feedFiles(messages: Message[]): [name: string, bytes: Buffer][] {
  const weeks = Map.groupBy(messages, ({ sentAt }) => sentAt - ((sentAt - FIRST_FEED) % (7 * DAY)));
  return [...weeks].map(([start, week]) => [`railinc-${formatDate(start)}.txt`, Buffer.concat(week.map(messageBytes))]);
}
