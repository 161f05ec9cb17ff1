import { carMark, carNumber } from '../common/car.ts';
import type { Advice, Sent, SourceLine, TransferNotice } from '../records/facts.ts';
import type { Envelope } from '../records/reading.ts';
import { ANY_GROUP, HEADER, SUMMARY, TRAILER, wrapped } from './envelope-layouts.ts';
import type { CarValues } from './families/advice.ts';
import { ACTION_CODES, transferLayout } from './families/train28.ts';
import { TRAIN61_DETAIL, TRAIN61_GROUP } from './families/train61.ts';
import { TRAIN62_GROUP } from './families/train62.ts';
import { TRAIN69_DETAIL, TRAIN69_GROUP } from './families/train69.ts';
import { writeRecord } from './record.ts';

export { writeRecord };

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

export interface OutgoingAdvice extends Outgoing<Advice> {
  /** The report that the advice replaces. Only a TRAIN69 has room for it. */
  overruled?: Pick<Advice, 'at' | 'from' | 'to' | 'splc'>;
}

export type OutgoingTransfer = Outgoing<TransferNotice>;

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

function carValues({ car, status }: OutgoingAdvice): CarValues {
  return { mark: carMark(car), number: carNumber(car), status };
}

const NO_INTERCHANGE = { at: null, from: null, to: null, splc: null };

/** An illogical interchange that nothing replaced leaves the LCS half blank (§6.4.8). */
function writeTrain69Group(advice: OutgoingAdvice): string {
  const nothingOfficial = advice.code === 'I' && !advice.overruled;
  const { at, from, to, splc } = nothingOfficial ? NO_INTERCHANGE : advice;
  const report = nothingOfficial ? advice : (advice.overruled ?? NO_INTERCHANGE);
  const inactive = {
    inactiveAt: report.at,
    inactiveFrom: report.from,
    inactiveTo: report.to,
    inactiveSplc: report.splc,
  };
  return writeRecord(TRAIN69_GROUP, { groupNumber: 1, code: advice.code, at, from, to, splc, ...inactive });
}

function adviceGroup(type: string, advice: OutgoingAdvice): OutgoingGroup {
  const car = carValues(advice);
  if (type === 'TRAIN69') return { record: writeTrain69Group(advice), details: [writeRecord(TRAIN69_DETAIL, car)] };
  if (advice.overruled) throw new RangeError(`A ${type} cannot name an overruled report: write a TRAIN69.`);
  const { at, from, to, splc, code } = advice;
  const group = { groupNumber: 1, at, from, to, splc, code, ...car };
  if (type !== 'TRAIN61') return { record: writeRecord(TRAIN62_GROUP, group) };
  return { record: writeRecord(TRAIN61_GROUP, group), details: [writeRecord(TRAIN61_DETAIL, car)] };
}

export function requireType({ type }: MessageHeader, types: string[]): void {
  if (!types.includes(type)) throw new RangeError(`The header's type is ${type}, but must be ${types.join(' or ')}.`);
}

/** Neighbours with the same group record share it. */
export function joinGroups(singles: readonly OutgoingGroup[]): OutgoingGroup[] {
  const groups: OutgoingGroup[] = [];
  for (const group of singles) {
    const last = groups.at(-1);
    if (group.details && last?.details && last.record === group.record) last.details.push(...group.details);
    else groups.push(group);
  }
  return groups;
}

/** A TRAIN61, 62, 63 or 69. In a 61 or 69, neighbouring cars of one interchange share a group. */
export function writeAdvices(header: MessageHeader, advices: readonly OutgoingAdvice[]): string[] {
  requireType(header, ['TRAIN61', 'TRAIN62', 'TRAIN63', 'TRAIN69']);
  return writeMessage(header, joinGroups(advices.map((advice) => adviceGroup(header.type, advice))));
}

function transferGroup({ car, start, action, ...notice }: OutgoingTransfer): OutgoingGroup {
  const coded = { mark: carMark(car), number: carNumber(car), startsAt: start, action: ACTION_CODES[action] };
  return { record: writeRecord(transferLayout(notice.type), { ...notice, ...coded, groupNumber: 1 }) };
}

/** A TRAIN28. */
export function writeTransfers(header: MessageHeader, notices: readonly OutgoingTransfer[]): string[] {
  requireType(header, ['TRAIN28']);
  return writeMessage(header, notices.map(transferGroup));
}
