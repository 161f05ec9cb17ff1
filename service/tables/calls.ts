import { z } from 'zod';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import { snapshot } from '../../db/file/database.ts';
import { car, id, paging, text } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { editTable } from './edit-table.ts';
import { importHistory, importHistoryArgs } from './history.ts';
import { tableRows } from './table-rows.ts';

/** `car` is required for the tables that are read one car at a time. */
const which = { table: z.enum(TABLE_NAMES), car: car.optional() };

export const TABLE_CALLS = {
  /** In the order of their keys. A row must contain every word of `search`, or cover the car that it names. */
  tableRows: query(z.strictObject({ ...which, ...paging, search: text.optional() }), (ledger, args) =>
    snapshot(ledger.db, () => tableRows(ledger, args)),
  ),
  /**
   * Stores the edit as a small file in an import of its own, so that `removeImport` undoes it. The reply says where
   * the row is now stored, and is null if nothing changed.
   */
  editTable: change(
    z.strictObject({
      ...which,
      /** The row to change or remove. Without it, a row is added. */
      row: z.strictObject({ source: id, line: id }).optional(),
      /** The row's new values. Without them, the row is removed. */
      cells: z.record(text, text).optional(),
    }),
    editTable,
  ),
  /** The imports of files, or else the edits, newest first. `editCount` counts the edits either way. */
  importHistory: query(importHistoryArgs, importHistory),
};
