import type { SourceLine } from '../records/facts.ts';
import type { ReadSink } from '../records/reading.ts';
import type { TableName } from '../records/rows.ts';
import { type CellType, YES_OR_NO } from './cell-types.ts';

export interface Column<Value = unknown, Required extends boolean = boolean> {
  type: CellType<Value>;
  required: Required;
  /** Other headers for it. Case, punctuation, word order and common abbreviations need no entry. */
  synonyms: string[];
  /** Headers that mean this column only when the table also has the named one. */
  synonymsBeside?: { column: string; synonyms: string[] };
  /** A totals row adds it up. */
  totaled?: boolean;
  /** A header with this column is this table's, and one without it is not, whatever their other columns are. */
  identifies?: boolean;
}

export function required<Value>(type: CellType<Value>, ...synonyms: string[]): Column<Value, true> {
  return { type, required: true, synonyms };
}

export function optional<Value>(type: CellType<Value>, ...synonyms: string[]): Column<Value, false> {
  return { type, required: false, synonyms };
}

export function totaled<Required extends boolean>(column: Column<number, Required>): Column<number, Required> {
  return { ...column, totaled: true };
}

export type Columns = Record<string, Column>;

/** A row's cells once read: null for an optional cell that is blank or has no column. */
export type Values<Of extends Columns> = {
  [Name in keyof Of]: Of[Name] extends Column<infer Value, infer Required>
    ? Value | (Required extends true ? never : null)
    : never;
};

/** Why a row is rejected. With a column, `reason` follows its name and value; without one, it is a whole sentence. */
export class RowFault {
  readonly column: string | null;
  readonly reason: string;

  constructor(column: string | null, reason: string) {
    this.column = column;
    this.reason = reason;
  }
}

/** Everything that is particular to one table. */
export interface TableDefinition<Of extends Columns = Columns, Row extends SourceLine = SourceLine> {
  /** The duty table belongs to a tool, and no ledger takes it. */
  name: TableName | 'duty';
  columns: Of;
  /**
   * For a table whose columns are common in other files: whether a header may be its own, given the columns found and
   * every title.
   */
  mayHaveHeader?(found: ReadonlyMap<string, number>, titles: readonly string[]): boolean;
  /** A valid row, by column. Its required cells stand in for those that a removal leaves blank. */
  example: { [Name in keyof Of]?: string };
  /** Checks the cells against each other and makes the row. */
  build(values: Values<Of>, at: SourceLine): Row | RowFault;
  /** What a row applies to, as columns, in words and as a string. Null for a table whose rows may repeat. */
  key: { columns: (keyof Of & string)[]; words: string; of(row: Row): string } | null;
  deliver(row: Row, sink: ReadSink): void;
}

/** Y in this column takes away the earlier row with the same key. */
export const REMOVE_COLUMN = 'remove';

/**
 * Checks a definition against its own columns and row, then widens its type so that it fits in a list.
 * A table with a key gains the remove column.
 */
export function defineTable<Of extends Columns, Row extends SourceLine>(
  table: TableDefinition<Of, Row>,
): TableDefinition {
  const columns = table.key ? { ...table.columns, [REMOVE_COLUMN]: optional(YES_OR_NO) } : table.columns;
  return { ...table, columns } as unknown as TableDefinition;
}

/** Of some tables with the columns that a header has of each, the one that a column identifies, or else those that none does. */
export function identified<Match extends { table: TableDefinition; positions: ReadonlyMap<string, unknown> }>(
  matches: Match[],
): Match[] {
  const marksOf = ({ table }: Match): string[] =>
    Object.keys(table.columns).filter((name) => table.columns[name]?.identifies);
  const marked = matches.filter((match) => marksOf(match).some((name) => match.positions.has(name)));
  return marked.length > 0 ? marked : matches.filter((match) => marksOf(match).length === 0);
}

export function requiredColumns(table: TableDefinition): string[] {
  return Object.keys(table.columns).filter((name) => table.columns[name]?.required);
}

export function isRequiredFigure({ columns }: TableDefinition, name: string): boolean {
  return columns[name]?.type.clue === 'number' && columns[name].required;
}
