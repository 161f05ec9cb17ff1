import type { ExceptionCode } from '../records/codes.ts';
import type { Problem } from '../records/reading.ts';
import { Refusal } from './layout.ts';
import { excerpt, Flawed, formatFlaw } from './record.ts';
import type { RawRecord } from './record-cutter.ts';

const REMEDY = 'Correct the file, or ask the sender for the message again, and import it once more.';

/** A fault in a record as a whole. `reason` follows the record's text in a sentence. */
export function recordFault(code: ExceptionCode, reason: string): Flawed {
  return new Flawed({ field: null, refusal: new Refusal(code, reason) });
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** One problem that names every flaw of a record, and then `outcome`. Its field and code are the first flaw's. */
export function problemOf(record: RawRecord, { flaws }: Flawed, rejected: number, outcome: string): Problem {
  const { field, refusal } = flaws[0];
  return {
    line: record.line,
    message: [...flaws.map((flaw) => formatFlaw(flaw, record.text)), outcome, REMEDY].join(' '),
    rejected,
    field: field?.name ?? 'Record',
    value: field ? record.text.slice(field.start, field.end).trimEnd() : excerpt(record.text),
    code: refusal.code,
  };
}
