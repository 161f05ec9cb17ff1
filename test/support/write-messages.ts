// Writes whole messages for tests and the simulator, including those that only Railinc sends.
import { carMark, carNumber } from '../../core/common/car.ts';
import type { Advice, TransferNotice } from '../../core/records/facts.ts';
import { type CarValues, TRAIN61_DETAIL, TRAIN61_GROUP, TRAIN62_GROUP } from '../../core/train2/families/advice.ts';
import { ACTION_CODES, train28 } from '../../core/train2/families/train28.ts';
import { TRAIN69_DETAIL, TRAIN69_GROUP } from '../../core/train2/families/train69.ts';
import { writeRecord } from '../../core/train2/record.ts';
import { type MessageHeader, type Outgoing, type OutgoingGroup, writeMessage } from '../../core/train2/write.ts';
import { type OutgoingReport, reportGroup } from '../../core/train2/write-reports.ts';

export interface OutgoingAdvice extends Outgoing<Advice> {
  /** The report that the advice replaces. Only a TRAIN69 has room for it. */
  overruled?: Pick<Advice, 'at' | 'from' | 'to' | 'splc'>;
}

export type OutgoingTransfer = Outgoing<TransferNotice>;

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

function requireType({ type }: MessageHeader, types: string[]): void {
  if (!types.includes(type)) throw new RangeError(`The header's type is ${type}, but must be ${types.join(' or ')}.`);
}

/** Neighbors with the same group record share it. */
function joinGroups(singles: readonly OutgoingGroup[]): OutgoingGroup[] {
  const groups: OutgoingGroup[] = [];
  for (const group of singles) {
    const last = groups.at(-1);
    if (group.details && last?.details && last.record === group.record) last.details.push(...group.details);
    else groups.push(group);
  }
  return groups;
}

/** A TRAIN61, 62, 63 or 69. In a 61 or 69, neighboring cars of one interchange share a group. */
export function writeAdvices(header: MessageHeader, advices: readonly OutgoingAdvice[]): string[] {
  requireType(header, ['TRAIN61', 'TRAIN62', 'TRAIN63', 'TRAIN69']);
  return writeMessage(header, joinGroups(advices.map((advice) => adviceGroup(header.type, advice))));
}

function transferGroup({ car, start, action, ...notice }: OutgoingTransfer): OutgoingGroup {
  const coded = { mark: carMark(car), number: carNumber(car), startsAt: start, action: ACTION_CODES[action] };
  return { record: writeRecord(train28(`*0001${notice.type}`).layout, { ...notice, ...coded, groupNumber: 1 }) };
}

/** A TRAIN28. */
export function writeTransfers(header: MessageHeader, notices: readonly OutgoingTransfer[]): string[] {
  requireType(header, ['TRAIN28']);
  return writeMessage(header, notices.map(transferGroup));
}

/** A TRAIN10. Neighboring cars of one event share a group. */
export function writeReports(header: MessageHeader, reports: readonly OutgoingReport[]): string[] {
  requireType(header, ['TRAIN10']);
  return writeMessage(header, joinGroups(reports.map(reportGroup)));
}
