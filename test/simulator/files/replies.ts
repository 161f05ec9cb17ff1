import { carMark, carNumber } from '../../../core/common/car.ts';
import { formatTime, type Minute } from '../../../core/common/time.ts';
import { type MessageHeader, type OutgoingGroup, writeMessage } from '../../../core/train2/write.ts';
import { writeReports } from '../../support/write-messages.ts';
import { required } from '../random.ts';
import type { ErrorReply, Reply } from '../replies.ts';

function digits(value: number, width: number): string {
  return `${value}`.padStart(width, '0');
}

/** CCYYMMDDHHMN */
function stamp(at: Minute): string {
  return formatTime(at).replace(/\D/g, '');
}

/** The one group of a rejected message, whose SPLC is no junction (§2.2.1, §2.2.2). */
function rejectedGroup(replies: ErrorReply[]): OutgoingGroup {
  const { report, originalNumber } = required(replies[0], 'a rejection');
  const reference = `${stamp(report.sentAt).slice(0, 8)}${digits(originalNumber, 4)}0001`;
  return {
    record: `*0001${reference}${report.side === 'delivery' ? 40 : 41}${report.splc}000${stamp(report.at)}G04-11`,
    details: replies.map(
      ({ report: { car, status }, place }) =>
        `+${carMark(car).padEnd(4)}${digits(carNumber(car), 10)}${status}${digits(place, 4)}D00-00`,
    ),
  };
}

/** A TRAIN26, 29 or 50. */
export function writeReplies(header: MessageHeader, replies: Reply[]): string[] {
  if (header.type === 'TRAIN50') {
    const errors = replies.filter((reply) => 'report' in reply);
    return writeMessage(header, [...Map.groupBy(errors, (each) => each.originalNumber).values()].map(rejectedGroup));
  }
  // A TRAIN26 or 29 repeats the records of the TRAIN10 that it passes on (§5.11).
  const steps = replies.flatMap((reply) => ('step' in reply ? reply.step : []));
  const [first = '', ...records] = writeReports({ ...header, type: 'TRAIN10' }, steps);
  return [first.replace('TRAIN10', header.type), ...records];
}
