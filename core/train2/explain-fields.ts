import { ANY_GROUP } from './envelope-layouts.ts';
import { explainExceptions } from './families/exception-fields.ts';
import { type Field, Violation } from './layout.ts';
import { capitals, formatViolation, InvalidRecord, readRecord } from './record.ts';
import { type RawRecord, readablePart } from './record-cutter.ts';

export type FieldValue = string | number | string[] | null;

export interface ExplainedField {
  key: string;
  name: string;
  /** Columns, from 1, both included. */
  first: number;
  last: number;
  /** As it stands in the record, less trailing blanks. */
  text: string;
  /** Null when it is blank or at fault. */
  value: FieldValue;
  meaning?: string;
  fault?: string;
}

export interface ExplainedRecord {
  /** `TRAIN62 group` and the like. */
  title: string;
  /** Punctuation and filler are left out unless they are at fault. */
  fields: ExplainedField[];
  /** Why its length is wrong, and the first column that is missing or too many. */
  lengthFault: { reason: string; column: number } | null;
  /** What an error reply says was wrong, a sentence for each exception. */
  exceptions: string[];
}

export type LaidOutRecord = Omit<RawRecord, 'format'>;

/** The report type that an error reply repeats in its group, which decides how the report's fields are numbered. */
function eventOf({ layout, text }: LaidOutRecord): number | null {
  const field = layout?.fields.find(({ key }) => key === 'event');
  const event = field?.type.read(text.padEnd(field.end), field.start, field.end);
  return typeof event === 'number' ? event : null;
}

function explainField({ key, name, start, end, type }: Field, read: unknown, record: LaidOutRecord): ExplainedField {
  const text = record.text.slice(start, end).trimEnd();
  const field: ExplainedField = { key, name, first: start + 1, last: end, text, value: null };
  if (read instanceof Violation) return { ...field, fault: formatViolation(read) };
  if (read !== null && read !== '') field.value = type.plain?.(read) ?? (read as FieldValue);
  const meaning = key === 'mark' && record.dittos && read ? `${read}, as above` : type.meaning?.(read);
  if (meaning !== undefined) field.meaning = meaning;
  return field;
}

/** Names a record's fields and explains its codes and faults. For a detail, `group` is its group record. */
export function explainRecord(record: LaidOutRecord, group: LaidOutRecord | null): ExplainedRecord {
  const name = record.layout?.title ?? record.kind;
  const title = record.type === '' ? `${name} outside any message` : `${record.type} ${name}`;
  const explained: ExplainedRecord = { title, fields: [], lengthFault: null, exceptions: [] };
  const { layout } = record;
  if (!layout) {
    // For a message type with no layouts, only the group number can be read.
    const text = record.text.slice(0, ANY_GROUP.length);
    const isNumbered = record.kind === 'group' && !(readRecord(ANY_GROUP, text) instanceof InvalidRecord);
    return isNumbered ? explainRecord({ ...record, layout: ANY_GROUP, text }, null) : explained;
  }
  const text = readablePart(record);
  const values = readRecord(layout, text, record.mayBeCut && record.kind !== 'header', record);
  const faults = values instanceof InvalidRecord ? values.faults : [];
  const padded = capitals(text).padEnd(layout.length);
  for (const field of layout.fields) {
    const read =
      faults.find((fault) => fault.field === field)?.violation ??
      field.type.read(padded, field.start, field.end, record);
    if (read === undefined) continue;
    explained.fields.push(explainField(field, read, record));
    if (Array.isArray(read))
      explained.exceptions.push(...explainExceptions(record.type, eventOf(group ?? record), read));
  }
  const wrongLength = faults.find((fault) => !fault.field)?.violation;
  if (wrongLength) {
    explained.lengthFault = { reason: formatViolation(wrongLength), column: Math.min(text.length, layout.length) + 1 };
  }
  return explained;
}
