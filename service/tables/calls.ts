import { z } from 'zod';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import { snapshot } from '../../db/file/database.ts';
import { car, id, paging, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { editTable } from './edit-table.ts';
import { importHistory } from './history.ts';
import { tableRows } from './table-rows.ts';
import type { TableCalls } from './types.ts';

const which = { table: z.enum(TABLE_NAMES), car: car.optional() };

export const TABLE_CALLS: Handlers<TableCalls> = {
  tableRows: query(z.strictObject({ ...which, ...paging, search: text.optional() }), (ledger, args) =>
    snapshot(ledger.db, () => tableRows(ledger, args)),
  ),
  editTable: change(
    z.strictObject({
      ...which,
      row: z.strictObject({ source: id, line: id }).optional(),
      cells: z.record(text, text).optional(),
    }),
    editTable,
  ),
  importHistory: query(z.strictObject({ ...paging, edits: z.boolean() }), importHistory),
};
