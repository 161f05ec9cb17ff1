import { stringify } from 'csv-stringify/sync';
import type { TableName, TableRow } from '../../core/records/rows.ts';
import { REMOVE_COLUMN } from '../../core/tables/definition.ts';
import { isRemoval } from '../../core/tables/effective-rows.ts';
import { guidedColumns } from '../../core/tables/guide.ts';
import { cellsOf } from '../../core/tables/row-cells.ts';
import { EDIT_PATH } from '../../db/imports/reference-rows.ts';
import { fileOf } from '../files/input/input-file.ts';
import { Intake } from '../imports/intake.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Evidence } from '../runtime/types.ts';

/** The title, then the header. */
const LINES_ABOVE_ROWS = 2;

function csvOf(title: string, table: TableName, rows: readonly TableRow[]): Buffer {
  const columns = [...guidedColumns(table).map(({ name }) => name), ...(rows.some(isRemoval) ? [REMOVE_COLUMN] : [])];
  const records = rows.map((row) => ({ ...cellsOf(row), [REMOVE_COLUMN]: isRemoval(row) ? 'Y' : '' }));
  return Buffer.from(`${title}\n${stringify(records, { header: true, columns })}`);
}

/** Imports typed rows as a file of their own, inside the caller's transaction. Returns the last row's file and line. */
export async function storeEdit(
  ledger: Ledger,
  table: TableName,
  rows: readonly TableRow[],
  task: Task,
): Promise<Evidence & { importId: number }> {
  const at = ledger.now();
  const intake = new Intake(ledger, task);
  const { importId } = intake;
  // The title keeps an edit that is made a second time from counting as a file already imported.
  const bytes = csvOf(`# Edit ${importId} made at ${at}`, table, rows);
  const name = `edit-${importId}-${table}.csv`;
  const { writer } = await intake.take(fileOf(EDIT_PATH, name, bytes));
  await intake.settle();
  if (writer?.counts.added !== rows.length || writer.counts.problemCount > 0) {
    throw new Refusal(
      'invalid',
      'The row would not read back as it was typed, so nothing was changed. Reword its text.',
    );
  }
  return { importId, file: name, source: writer.source, line: LINES_ABOVE_ROWS + rows.length };
}
