import { type Database, statement } from './database.ts';

/** Running a statement takes as long as storing a small row. */
const ROWS_PER_STATEMENT = 32;

export interface Insertion {
  /** A table, and its columns unless all are given in order. */
  into: string;
  /** The SQL for each column: `?` for the next of the `constants`, or `column2` for the second of a row's values. */
  columns: string;
  constants: unknown[];
  /** How many values each row has. */
  width: number;
}

/** `addRow` appends one row's values. It is called for each row in turn. */
export function insertMany(
  db: Database,
  { into, columns, constants, width }: Insertion,
  rowCount: number,
  addRow: (values: unknown[], row: number) => void,
): void {
  let row = 0;
  for (const count of [ROWS_PER_STATEMENT, 1]) {
    if (row + count > rowCount) continue;
    const rows = new Array(count).fill(`(${new Array(width).fill('?')})`);
    const insert = statement(db, `INSERT INTO ${into} SELECT ${columns} FROM (VALUES ${rows})`);
    while (row + count <= rowCount) {
      const values: unknown[] = [...constants];
      for (const end = row + count; row < end; row += 1) addRow(values, row);
      insert.run(...values);
    }
  }
}
