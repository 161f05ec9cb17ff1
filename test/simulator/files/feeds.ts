import { formatDate } from '../../../core/common/time.ts';
import { type OutgoingAdvice, writeAdvices, writeReports, writeTransfers } from '../../support/write-messages.ts';
import type { SentAdvice } from '../advices.ts';
import { FIRST_FEED } from '../calendar.ts';
import { headerNumber, type Message } from '../messages.ts';
import type { Feeds } from '../month.ts';
import { OUR_ROAD } from '../network.ts';
import type { ReportMessage } from '../report-messages.ts';
import { writeReplies } from './replies.ts';

const RAILINC = 'RRDC';

function outgoing({ overruledAt, ...advice }: SentAdvice): OutgoingAdvice {
  return overruledAt === undefined ? advice : { ...advice, overruled: { ...advice, at: overruledAt } };
}

function withOneGroupTooFew(record: string): string {
  return record.replace(/^\$(\d{4})/, (_, count: string) => `$${`${Number(count) - 1}`.padStart(4, '0')}`);
}

function recordsOf(message: Message | ReportMessage): string[] {
  const header = { type: message.type, number: headerNumber(message), sentAt: message.sentAt };
  if ('reports' in message)
    return writeReports({ ...header, origin: message.sender, destination: RAILINC }, message.reports);
  const toUs = { ...header, origin: RAILINC, destination: OUR_ROAD };
  if ('replies' in message) return writeReplies(toUs, message.replies);
  if ('transfers' in message) return writeTransfers(toUs, message.transfers);
  const records = writeAdvices(toUs, message.advices.map(outgoing));
  return message.miscounted ? records.map(withOneGroupTooFew) : records;
}

/** One byte to a character, as the trailer's end mark needs (§1.2.3). */
export function messageBytes(message: Message | ReportMessage): Buffer {
  return Buffer.from(message.arrivedAs ?? `${recordsOf(message).join('\n')}\n`, 'latin1');
}

/** For each stretch of `span` minutes, a file of Railinc's messages and one of the roads', named for its first day. */
export function feedFiles(
  { messages, reports }: Feeds,
  span: number,
  first = FIRST_FEED,
): [name: string, bytes: Buffer][] {
  const files = Map.groupBy([...messages, ...reports], ({ type, sentAt }) => {
    const start = first + Math.floor((sentAt - first) / span) * span;
    return `${type === 'TRAIN10' ? 'reports' : 'railinc'}-${formatDate(start)}.txt`;
  });
  return [...files].map(([name, held]) => [name, Buffer.concat(held.map(messageBytes))]);
}
