import type { TableName } from '../records/rows.ts';
import type { ColumnNote } from './column-notes.ts';
import { TABLES } from './definitions/index.ts';

export interface GuidedColumn extends ColumnNote {
  name: string;
  required: boolean;
  /** It is among the columns that say what a row applies to. */
  isKey: boolean;
}

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Whether each of the table's rows is about one car. */
export function isCarTable(table: TableName): boolean {
  return 'kind' in TABLES[table];
}

export function guidedColumns(table: TableName): GuidedColumn[] {
  const { columns, key, guide } = TABLES[table];
  return Object.entries(columns).flatMap(([name, { required }]) => {
    const found = guide.columns[name];
    return found ? [{ ...found, name, required, isKey: key?.columns.includes(name) ?? false }] : [];
  });
}
