// Divides a road's outgoing records into messages that fit Railinc's limits.
import { type Car, carMark, carNumber } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { HEADER, SUMMARY, TRAILER, wrapped } from './envelope-layouts.ts';
import { QUERY_TYPES, QUERY87_DETAIL, QUERY87_GROUP, type QueryType } from './families/query87.ts';
import { writeRecord } from './record.ts';
import { type MessageHeader, type OutgoingGroup, writeMessage } from './write.ts';
import { type OutgoingReport, reportGroup } from './write-reports.ts';

/** Exception 14 (§15). Line ends are counted, in case Railinc counts them. */
const MAX_MESSAGE_BYTES = 12_000;
const LINE_END = '\r\n';
const ENVELOPE_BYTES = HEADER.length + TRAILER.length + 2 * LINE_END.length;

export interface MessageBody {
  type: string;
  groups: OutgoingGroup[];
}

/** Q14 is left out, because it also needs a waybill. */
export interface CarQuery {
  type: Exclude<QueryType, 'Q14'>;
  car: Car;
}

function bytesOf({ record, details }: OutgoingGroup): number {
  const lengths = [record.length, ...(details ? [SUMMARY.length, ...details.map(({ length }) => length)] : [])];
  return sum(lengths, (length) => length + LINE_END.length);
}

/** The reports of one bundle stay in one message, so that a delete cannot arrive without its add. */
export function reportBodies(bundles: readonly (readonly OutgoingReport[])[]): MessageBody[] {
  const bodies: MessageBody[] = [];
  let room = 0;
  for (const bundle of bundles) {
    const groups = bundle.map(reportGroup);
    const bytes = sum(groups, bytesOf);
    if (bytes > room) {
      bodies.push({ type: 'TRAIN10', groups: [] });
      room = MAX_MESSAGE_BYTES - ENVELOPE_BYTES;
    }
    bodies.at(-1)?.groups.push(...groups);
    room -= bytes;
  }
  return bodies;
}

/** A message asks one type of question, about no more units than §7.1 allows that type. */
export function queryBodies(queries: readonly CarQuery[]): MessageBody[] {
  return [...groupBy(queries, ({ type }) => type)].flatMap(([query, ofType]) => {
    const record = writeRecord(QUERY87_GROUP, { groupNumber: 1, query, limit: null });
    const details = ofType.map(({ car }) =>
      writeRecord(QUERY87_DETAIL, { mark: carMark(car), number: carNumber(car) }),
    );
    const { units } = QUERY_TYPES[query];
    return Array.from({ length: Math.ceil(details.length / units) }, (_, index) => ({
      type: 'QUERY87',
      groups: [{ record, details: details.slice(index * units, (index + 1) * units) }],
    }));
  });
}

export interface WrittenMessage {
  type: string;
  number: number;
  /** A record to a line. Each character stands for the byte of its code. */
  text: string;
}

/** Numbers the messages consecutively, starting with the header's number. */
export function writeMessages(header: Omit<MessageHeader, 'type'>, bodies: readonly MessageBody[]): WrittenMessage[] {
  return bodies.map(({ type, groups }, index) => {
    const number = wrapped(header.number + index);
    return { type, number, text: writeMessage({ ...header, type, number }, groups).join(LINE_END) + LINE_END };
  });
}
