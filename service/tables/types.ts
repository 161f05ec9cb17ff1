import type { TableName } from '../../core/records/rows.ts';
import type { RowCells } from '../../core/tables/row-cells.ts';
import type { StoredImport } from '../imports/types.ts';
import type { Evidence, Paging } from '../runtime/types.ts';

/** A row that counts, with the file and line that it came from. */
export interface EffectiveRow extends Evidence {
  cells: RowCells;
}

export interface TableArgs {
  table: TableName;
  /** Required for mileage, waybills, ddct and statement, which are read one car at a time. */
  car?: string;
}

export interface TableEdit extends TableArgs {
  /** The row to change or remove. Without it, a row is added. */
  row?: { source: number; line: number };
  /** What the row is to say. Without it, the row is removed. */
  cells?: RowCells;
}

export interface TableCalls {
  /** In the order of their keys. `search` is words that a row must all hold, or a car in its range. */
  tableRows: { args: TableArgs & Paging & { search?: string }; reply: { count: number; rows: EffectiveRow[] } };
  /**
   * Stores the edit as a small file in an import of its own, so that `removeImport` undoes it. The reply says where
   * the row now stands, and is null when it said the same already.
   */
  editTable: { args: TableEdit; reply: (Evidence & { importId: number }) | null };
  /** The imports of files, or else the edits, newest first. `editCount` counts the edits either way. */
  importHistory: {
    args: Paging & { edits: boolean };
    reply: { count: number; editCount: number; imports: StoredImport[] };
  };
}
