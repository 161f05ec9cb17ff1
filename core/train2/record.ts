import { formatException } from '../records/codes.ts';
import { type Context, type Field, fieldOf, type Layout, Violation } from './layout.ts';
import { quickReaderOf } from './quick-reader.ts';

/** Something wrong in a record: in one field, or, when `field` is null, in the record as a whole. */
export interface RecordFault {
  field: Field | null;
  violation: Violation;
}

/** Stands in for the values of a record that could not be read. */
export class InvalidRecord {
  readonly faults: [RecordFault, ...RecordFault[]];

  constructor(first: RecordFault, ...more: RecordFault[]) {
    this.faults = [first, ...more];
  }
}

const SMALL_LETTER = /[a-z]/;
const QUOTED_LENGTH = 80;

/** Only A to Z change, since the capital of another letter can be longer and would shift the columns. */
export function capitals(text: string): string {
  return SMALL_LETTER.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}

/** As much of a record as a message has room for. */
export function excerpt(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

function lengthViolation(layout: Layout, length: number, mayBeCut: boolean): Violation | null {
  if (length > layout.length) {
    return new Violation('22', `runs past column ${layout.length}, where its layout ends`);
  }
  if (mayBeCut && length < layout.dataLength) {
    return new Violation('22', `seems to be cut off after column ${length} of ${layout.dataLength}`);
  }
  if (length < layout.trimmedLength) {
    return new Violation('22', `stops at column ${length} but must reach column ${layout.trimmedLength}`);
  }
  return null;
}

/**
 * Reads a record whose trailing blanks are gone. Missing positions count as blanks, unless `mayBeCut` says that
 * the file may have broken off there. Then an optional tail may be lost too, so the record must be whole.
 */
export function readRecord<Values>(
  layout: Layout<Values>,
  record: string,
  mayBeCut = false,
  context?: Context,
): Values | InvalidRecord {
  const text = capitals(record).padEnd(layout.length);
  const wrongLength = lengthViolation(layout, record.length, mayBeCut);
  layout.quickReader ??= quickReaderOf(layout);
  const values = wrongLength ? null : (layout.quickReader(text, record.length, context) as Values | null);
  if (values) return invalidRecordOf(layout, layout.check?.(values, text)) ?? values;

  const faults: RecordFault[] = wrongLength ? [{ field: null, violation: wrongLength }] : [];
  for (const field of layout.fields) {
    const reached = field.start < record.length;
    const violation = reached ? field.type.read(text, field.start, field.end, context) : field.blank;
    if (violation instanceof Violation && (reached || faults.length === 0)) faults.push({ field, violation });
  }
  return new InvalidRecord(...(faults as InvalidRecord['faults']));
}

/** Null if the check found no violation. */
export function invalidRecordOf(
  layout: Layout,
  violations?: [key: string, violation: Violation][],
): InvalidRecord | null {
  if (!violations?.length) return null;
  const faults = violations.map(([key, violation]) => ({ field: fieldOf(layout, key), violation }));
  return new InvalidRecord(...(faults as InvalidRecord['faults']));
}

export function formatViolation({ reason, code }: Violation): string {
  return `${reason} (${formatException(code)})`;
}

/** `Date and time (columns 34-43) is "2602301040", but must be a real date and time (exception 03, …).` */
export function formatFault({ field, violation }: RecordFault, record: string): string {
  const cause = `${formatViolation(violation)}.`;
  if (!field) return `The record "${excerpt(record)}" ${cause}`;
  const columns = field.end - field.start === 1 ? `column ${field.end}` : `columns ${field.start + 1}-${field.end}`;
  const value = record.slice(field.start, field.end);
  return `${field.name} (${columns}) is ${value.trim() === '' ? 'blank' : `"${value}"`}, but ${cause}`;
}

/** Writes a record, leaving off a tail that has no values. Throws a RangeError for what could not be read back. */
export function writeRecord<Values>(layout: Layout<Values>, values: Values): string {
  const byKey = values as Record<string, unknown>;
  let text = '';
  for (const [index, field] of layout.fields.entries()) {
    if (field.opensTail && layout.fields.slice(index).every(({ key }) => (byKey[key] ?? null) === null)) break;
    const written = field.type.write(byKey[field.key], field.end - field.start);
    if (written.length !== field.end - field.start) {
      throw new RangeError(`${field.name} "${written}" does not fit its ${field.end - field.start} positions.`);
    }
    text += written;
  }
  const readBack = readRecord(layout, text.trimEnd());
  if (readBack instanceof InvalidRecord)
    throw new RangeError(readBack.faults.map((fault) => formatFault(fault, text)).join(' '));
  return text;
}
