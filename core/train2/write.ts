import type { Sent, SourceLine } from '../records/facts.ts';
import type { Envelope } from '../records/reading.ts';
import { ANY_GROUP, HEADER, SUMMARY, TRAILER, wrapped } from './envelope-layouts.ts';
import { writeRecord } from './record.ts';

/** An address is a mark, followed by a space and a sub-address when it has one. */
export type MessageHeader = Pick<Envelope, 'type' | 'origin' | 'destination' | 'number' | 'sentAt'>;

export interface OutgoingGroup {
  /** A written group record. Its group number is replaced. */
  record: string;
  /** Absent for a form of group that takes no details and no summary. */
  details?: string[];
}

export type Outgoing<Fact extends { kind: string }> = Omit<Fact, 'kind' | keyof SourceLine | keyof Sent> &
  Partial<Pick<Fact, 'kind'>>;

function splitAddress(address: string): [mark: string, office: string] {
  const [mark = '', ...office] = address.split(' ');
  return [mark, office.join(' ')];
}

function writeHeader({ type, number, sentAt, ...addresses }: MessageHeader): string {
  const [origin, originOffice] = splitAddress(addresses.origin);
  const [destination, destinationOffice] = splitAddress(addresses.destination);
  const names = { system: type.slice(0, -2), suffix: type.slice(-2) };
  return writeRecord(HEADER, { origin, originOffice, number, ...names, sentAt, destination, destinationOffice });
}

/** A message's records: the header, the groups numbered from 0001, their details and summaries, and the trailer. */
export function writeMessage(header: MessageHeader, groups: readonly OutgoingGroup[]): string[] {
  const records = [writeHeader(header)];
  for (const [index, { record, details }] of groups.entries()) {
    const groupNumber = wrapped(index + 1);
    records.push(writeRecord(ANY_GROUP, { groupNumber }) + record.slice(ANY_GROUP.length));
    if (!details) continue;
    for (const detail of details) records.push(detail);
    records.push(writeRecord(SUMMARY, { groupNumber, count: wrapped(details.length) }));
  }
  records.push(writeRecord(TRAILER, { count: wrapped(groups.length) }));
  return records;
}
