import type { Minute } from '../common/time.ts';
import type { ExceptionCode } from '../records/codes.ts';

/** Why some text is not a field's value. `reason` follows the field's name and text in a sentence. */
export class Violation {
  readonly code: ExceptionCode;
  readonly reason: string;

  constructor(code: ExceptionCode, reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

/** What a field may take from outside its own record. */
export interface Context {
  /** When the message was sent, which gives a date its missing year. NaN when the header does not say. */
  sentAt: Minute;
  /** The group's latest detail with a full car initial, which a ditto mark repeats. Blank if there is none. */
  above: string;
  /** How many details with a ditto mark have followed that one, this record included. */
  dittos: number;
}

/** How one kind of field is read, written and explained. */
export interface FieldType<Value> {
  /** `text` is in capitals and reaches at least to `end`. */
  read(text: string, start: number, end: number, context?: Context): Value | Violation;
  write(value: Value, width: number): string;
  meaning?(value: Value): string | undefined;
  /** A value that is not null, as JSON shows it, where that differs. */
  plain?(value: Value): string;
  /** The fewest positions that a value fills, when blanks may follow it. */
  leastWidth?: number;
  /** It is punctuation or filler, and reads as `undefined`. */
  hasNoValue?: true;
  /**
   * A start character in free text begins no record, and in a list, which may stop anywhere, * + and = always do.
   * Filler at a record's end may be lost without harm.
   */
  role?: 'free-text' | 'list' | 'filler';
}

/** A row of a layout table. A field whose value is `undefined` is punctuation or filler, and carries no data. */
export type FieldRow<Value = unknown> = readonly [
  name: string,
  width: number,
  type: FieldType<Value>,
  /** Marks the first field of an optional tail: a whole record may stop just before it. */
  tail?: 'tail',
];

export type LayoutTable = Record<string, FieldRow>;

export type ValuesOf<Table extends LayoutTable> = {
  [Key in keyof Table as Table[Key] extends FieldRow<undefined> ? never : Key]: Table[Key] extends FieldRow<infer Value>
    ? Value
    : never;
};

export interface Field {
  key: string;
  name: string;
  /** Offsets from 0; `end` is the first one past the field. */
  start: number;
  end: number;
  type: FieldType<unknown>;
  opensTail: boolean;
  /** What it reads as when the record stops before it. */
  blank: unknown;
}

/** A violation that a check across several fields attributes to one of them. */
export type FieldViolation<Values> = [key: keyof Values & string, violation: Violation];

/** `text` is in capitals, and padded from `length` to the layout's. Null if any field is not valid. */
export type QuickReader = (text: string, length: number, context?: Context) => object | null;

export interface Layout<Values = unknown> {
  /** `group`, `detail` and the like. */
  title: string;
  fields: Field[];
  length: number;
  /** The length without trailing filler. */
  dataLength: number;
  /** The length left when every trailing field that may be blank is trimmed away. */
  trimmedLength: number;
  /** Set by `readRecord` when it first reads this layout. */
  quickReader: QuickReader | null;
  /** Runs once every field has been read. */
  check?(values: Values, text: string): [key: string, violation: Violation][];
}

export type ValuesIn<Of> = Of extends Layout<infer Values> ? Values : never;

/** Derives the offsets from a table of widths, in the order of its rows. */
export function defineLayout<Table extends LayoutTable>(
  title: string,
  table: Table,
  check?: (values: ValuesOf<Table>, text: string) => FieldViolation<ValuesOf<Table>>[],
): Layout<ValuesOf<Table>> {
  let length = 0;
  const fields = Object.entries(table).map(([key, [name, width, type, tail]]): Field => {
    length += width;
    const blank = type.read(' '.repeat(width), 0, width);
    return { key, name, start: length - width, end: length, type, opensTail: tail === 'tail', blank };
  });
  const dataLength = fields.findLast((field) => field.type.role !== 'filler')?.end ?? 0;
  const needed = fields.findLast((field) => field.blank instanceof Violation);
  const trimmedLength = needed?.type.leastWidth ? needed.start + needed.type.leastWidth : (needed?.end ?? 0);
  return { title, fields, length, dataLength, trimmedLength, quickReader: null, check };
}

export function fieldOf(layout: Layout, key: string): Field {
  const field = layout.fields.find((candidate) => candidate.key === key);
  if (!field) throw new Error(`The ${layout.title} layout has no field ${key}.`);
  return field;
}

/** Whether a record's data can end after `length` characters with nothing trimmed. */
export function endsAt(layout: Layout, length: number): boolean {
  return length === layout.dataLength || layout.fields.some((field) => field.opensTail && field.start === length);
}

export function roleAt(layout: Layout, offset: number): FieldType<unknown>['role'] {
  return layout.fields.find((field) => offset < field.end)?.type.role;
}
