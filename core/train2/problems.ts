import type { ExceptionCode } from '../records/codes.ts';
import type { Problem } from '../records/reading.ts';
import { Violation } from './layout.ts';
import { excerpt, formatFault, InvalidRecord } from './record.ts';
import type { RawRecord } from './record-cutter.ts';

const REMEDY = 'Correct the file, or ask the sender for the message again, and import it once more.';

/** A fault in a record as a whole. `reason` follows the record's text in a sentence. */
export function recordFault(code: ExceptionCode, reason: string): InvalidRecord {
  return new InvalidRecord({ field: null, violation: new Violation(code, reason) });
}

/** One problem that lists every fault of a record, followed by `outcome`. Its field and code are the first fault's. */
export function problemOf(record: RawRecord, { faults }: InvalidRecord, rejected: number, outcome: string): Problem {
  const { field, violation } = faults[0];
  return {
    line: record.line,
    message: [...faults.map((fault) => formatFault(fault, record.text)), outcome, REMEDY].join(' '),
    rejected,
    field: field?.name ?? 'Record',
    value: field ? record.text.slice(field.start, field.end).trimEnd() : excerpt(record.text),
    code: violation.code,
  };
}
