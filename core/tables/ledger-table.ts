// What a table must define before a ledger can take it: how its rows are shown, stored and looked up.
import type { Minute } from '../common/time.ts';
import type { Removable, StatementLine } from '../records/facts.ts';
import type { ReferenceRow, ReferenceTable, TableName, TableRow } from '../records/rows.ts';
import type { CarTableRow, TableRows } from '../records/table-rows.ts';
import type { ColumnNote } from './column-notes.ts';
import { type Columns, defineTable, type TableDefinition } from './definition.ts';

interface Presentation<Shown extends string, Row> {
  /** For the person who fills in the table. */
  guide: { title: string; about: string; columns: Record<Shown, ColumnNote> };
  /** Cells that read back as the same row, written so that they have only one meaning. */
  cells(row: Row): Record<Shown, string>;
  /** What a row applies to, in words, for the audit log. */
  describe(row: Row): string;
}

interface CarStorage<Row> {
  /** A row is stored under the month of its `at`, `month` or `start`. It also affects the months up to these times. */
  otherTimes(row: Row): (Minute | null)[];
  /** The order in which one car's rows are listed. */
  compare(a: Row, b: Row): number;
}

export interface LedgerTable extends TableDefinition, Presentation<string, TableRow> {
  name: TableName;
}

export interface CarTable extends LedgerTable, CarStorage<CarTableRow> {
  kind: CarTableRow['kind'];
}

/** `Alternative` is a column that is only another way to write a shown one, such as `mark` beside `car`. */
type Parts<Name extends TableName, Of extends Columns, Alternative> = Presentation<
  Exclude<keyof Of & string, Alternative>,
  TableRows[Name]
> &
  Omit<TableDefinition<Of, TableRows[Name]>, 'name' | 'deliver'> & {
    name: Name;
    /** Repeats and corrections are found by the key. Only statements have another way to find them. */
    key: TableRows[Name] extends StatementLine ? null : TableRows[Name] extends Removable ? object : never;
  };

/** A table whose rows are each about one car. Rules find them in the car's facts, under `kind`. */
export function defineCarTable<Name extends Exclude<TableName, ReferenceTable>, Of extends Columns>(
  table: Parts<Name, Of, 'mark'> & CarStorage<TableRows[Name]> & { kind: TableRows[Name]['kind'] },
): CarTable & { name: Name } {
  const definition = defineTable<Of, TableRows[Name]>({ ...table, deliver: (row, sink) => sink.facts(row) });
  return definition as CarTable & { name: Name };
}

/**
 * A table whose rows apply to many cars. A changed row recomputes the cars in its series, or every car if it names none.
 * Rules find what `index` returns in the `Reference`, under the table's name.
 */
export function defineReferenceTable<Name extends ReferenceTable, Of extends Columns, Index>(
  table: Parts<Name, Of, 'car'> & { index(rows: TableRows[Name][]): Index },
): LedgerTable & { name: Name; index(rows: ReferenceRow[]): Index } {
  const definition = defineTable<Of, TableRows[Name]>({ ...table, deliver: (row, sink) => sink.row(row) });
  return definition as LedgerTable & { name: Name; index(rows: ReferenceRow[]): Index };
}
