import { z } from 'zod';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import { snapshot } from '../../db/database.ts';
import type { TableCalls } from '../api/index.ts';
import { car, id, paging, text } from '../arguments.ts';
import { importHistory } from '../importing/history.ts';
import { editTable } from '../tables/edit-table.ts';
import { tableRows } from '../tables/table-rows.ts';
import { change, type Handlers, query } from './define.ts';

const which = { table: z.enum(TABLE_NAMES), car: car.optional() };

export const TABLE_CALLS: Handlers<keyof TableCalls> = {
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
