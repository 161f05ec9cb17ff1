import type { TableName } from '../../records/rows.ts';
import { CellFault, cleanCell } from '../cell.ts';
import type { DateOrder } from '../dates.ts';
import type { Column } from '../definition.ts';
import { TABLES } from '../definitions/index.ts';
import { type GuidedColumn, guidedColumns, isCarTable } from '../guide.ts';
import { TYPED_NOTATION } from '../notation.ts';
import type { DecimalMark } from '../numbers.ts';
import type { DateForm } from './packed-dates.ts';

/** Positions and columns count from 1, as a sender's record layout does. */
export type Layout =
  /** Also used for a workbook. */
  | { type: 'delimited'; delimiter: string }
  /** `starts` begins with 1 and rises. `recordLength` is for a file with no line breaks. */
  | { type: 'fixed'; starts: number[]; recordLength?: number | undefined };

/** How the sender writes a value. */
export interface Writing {
  /** How many of the last digits are decimals: 2 for cents. */
  decimals?: number | undefined;
  /** A point may stand among those digits, as in a rate of 6.5 cents. */
  fractions?: boolean | undefined;
  /** The last character holds a digit and the sign, as COBOL writes them. */
  overpunch?: boolean | undefined;
  /** Converts another unit, as 1,000 does thousands, or an exchange rate another currency. */
  times?: number | undefined;
  /** 24 for a rate by the day. */
  dividedBy?: number | undefined;
  negate?: boolean | undefined;
  dateForm?: DateForm | undefined;
  /** The sender's codes, each with our word for it. */
  codes?: [theirs: string, ours: string][] | undefined;
}

/** Where one of our columns gets its value. */
export type Field =
  /** With `creditColumn`, `column` holds the debits, and a line with a figure only in the other is a credit. */
  | ({ from: 'column'; column: number; creditColumn?: number | undefined } & Writing)
  /** From the nearest line above that has this start: characters `first` to `last`, or if delimited, cell `first`. */
  | ({ from: 'heading'; startsWith: string; first: number; last: number } & Writing)
  | { from: 'constant'; value: string }
  /** The user gives it with each file. */
  | { from: 'asked' };

/** Picks out the lines whose `column` holds `text` or, with no column, that start with it. */
export interface LineRule {
  /** `credit` makes the line's hours, miles and amount negative. */
  action: 'only' | 'skip' | 'credit';
  column: number | null;
  text: string;
}

/** How to read someone else's layout as one of our tables. */
export interface Mapping {
  name: string;
  table: TableName;
  layout: Layout;
  /** The header's cells or, in a fixed layout, its whole line as one. Lines above it are titles. */
  header: string[] | null;
  /** Text in the name or the first lines of this sender's files, or ''. */
  marker: string;
  /** Lines to skip at the top of a file with no header, and at the bottom of any file. Blank lines do not count. */
  skipFirst: number;
  skipLast: number;
  rules: LineRule[];
  fields: Record<string, Field>;
  /** If null, it is inferred from the file. */
  dateOrder: DateOrder | null;
  decimalMark: DecimalMark | null;
}

/** What was given for one file: by column, and the `sheet` of a workbook that has several. */
export type Answers = Record<string, string>;

export interface AppliedMapping {
  mapping: Mapping;
  answers: Answers;
}

export const SHEET = 'sheet';

const ALTERNATIVE = { required: false, isKey: true };

/** The table's columns, with the one that is another way to name its cars. */
export function mappableColumns(table: TableName): GuidedColumn[] {
  const columns = guidedColumns(table);
  if (!TABLES[table].columns.car) return columns;
  return isCarTable(table)
    ? columns.toSpliced(1, 0, { ...ALTERNATIVE, name: 'mark', label: 'Mark', about: 'If Car holds only the number' })
    : columns.toSpliced(3, 0, { ...ALTERNATIVE, name: 'car', label: 'One car', about: 'A number in place of a range' });
}

export function columnOf({ table }: Pick<Mapping, 'table'>, name: string): Column {
  return TABLES[table].columns[name] as Column;
}

export function isDated({ type }: Column): boolean {
  return type.clue === 'month' || type.clue === 'date';
}

export function askedColumns({ fields }: Mapping): string[] {
  return Object.keys(fields).filter((name) => fields[name]?.from === 'asked');
}

/** Why a value that was typed for a whole file is not valid in a column, or null. */
export function typedFault(mapping: Mapping, name: string, value: string): string | null {
  const cell = cleanCell(value);
  if (cell === '') return `Give the ${name}.`;
  const read = columnOf(mapping, name).type.read(cell, TYPED_NOTATION);
  return read instanceof CellFault ? `The ${name} "${value}" ${read.reason}.` : null;
}

function fieldFault(mapping: Mapping, name: string, field: Field): string | null {
  const { layout, table } = mapping;
  if (!mappableColumns(table).some((column) => column.name === name)) return `The ${table} table has no ${name}.`;
  if (field.from === 'constant') {
    if (!isDated(columnOf(mapping, name))) return typedFault(mapping, name, field.value);
    return `The ${name} cannot be a constant, which would carry over to later files. Have it asked for at each import.`;
  }
  if (field.from === 'heading') {
    if (field.startsWith.trim() === '') return `Say how the line that holds the ${name} starts.`;
    return layout.type === 'fixed' && field.last < field.first ? `The ${name} ends before it starts.` : null;
  }
  if (field.from === 'column' && field.creditColumn) {
    if (name !== 'amount') return `Only the amount can have a credit column, and the ${name} has one.`;
    if (field.creditColumn === field.column) return 'The credits need a column other than that of the debits.';
    if (layout.type === 'fixed' && field.creditColumn > layout.starts.length)
      return `The layout has no column ${field.creditColumn} for the credits.`;
  }
  const isBeyond = field.from === 'column' && layout.type === 'fixed' && field.column > layout.starts.length;
  return isBeyond ? `The layout has no column ${field.column} for the ${name}.` : null;
}

/** What must be fixed before any file can be read by the mapping. */
export function mappingFaults(mapping: Mapping): string[] {
  const { fields, rules, table } = mapping;
  const missing = mappableColumns(table).filter(({ name, required }) => required && !fields[name]);
  return [
    missing.length > 0 && `Say where to find: ${missing.map(({ name }) => name).join(', ')}.`,
    ...Object.entries(fields).map(([name, field]) => fieldFault(mapping, name, field)),
    rules.some(({ column, text }) => column === null && text.trim() === '') && 'Give each rule the text to look for.',
  ].filter((fault) => typeof fault === 'string');
}
