import { formatMonth } from '../../core/common/time.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import type { TableName, TableRow } from '../../core/records/rows.ts';
import { TABLES } from '../../core/tables/definitions/index.ts';
import { keyOf } from '../../core/tables/effective-rows.ts';
import { type RowCells, saysTheSame } from '../../core/tables/row-cells.ts';
import { readTypedRow } from '../../core/tables/typed-row.ts';
import { monthPayment } from '../../db/decisions/runs.ts';
import { transaction } from '../../db/file/database.ts';
import { logRowChange, placeOf } from '../imports/replacements.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Evidence } from '../runtime/types.ts';
import { storeEdit } from './store-edit.ts';
import { rowsOf, type WhichRows } from './table-rows.ts';

interface Edit extends WhichRows {
  row?: SourceLine | undefined;
  cells?: RowCells | undefined;
}

const ONLY_ADJUSTMENTS =
  'A statement line cannot be changed, removed or typed in. Add an adjustment line to correct it.';

function typedRow(table: TableName, cells: RowCells): TableRow {
  const stray = Object.keys(cells).find((name) => !Object.hasOwn(TABLES[table].guide.columns, name));
  if (stray !== undefined) throw new Refusal('invalid', `The ${table} table has no column "${stray}" to fill in.`);
  const read = readTypedRow(table, cells);
  if ('problem' in read) throw new Refusal('invalid', read.problem.message);
  return read.row;
}

function rowAt(ledger: Ledger, which: WhichRows, { source, line }: SourceLine): TableRow {
  if (which.table === 'statement') throw new Refusal('invalid', ONLY_ADJUSTMENTS);
  const row = rowsOf(ledger, which).find((one) => one.source === source && one.line === line);
  if (!row) throw new Refusal('not-found', 'That row has since been replaced or removed. Look at the table again.');
  return row;
}

/** Refuses a row that would silently take another's place, or silently count for nothing. */
function checkPlace(ledger: Ledger, table: TableName, row: TableRow): void {
  const others = rowsOf(ledger, { table, car: 'car' in row ? row.car : undefined });
  const key = keyOf(row);
  const rival = others.find((other) => (key === null ? saysTheSame(other, row) : keyOf(other) === key));
  if (rival) {
    const clash =
      key === null
        ? 'the same line. If this is a second one, give it a reference of its own'
        : `a row with the same ${TABLES[table].key?.words}. Change that row instead`;
    throw new Refusal('invalid', `There is already, at ${placeOf(ledger, rival)}, ${clash}.`);
  }
  if (!('payer' in row)) return;
  if (row.type !== 'adjustment') throw new Refusal('invalid', ONLY_ADJUSTMENTS);
  // One line would count as the payer's whole statement, and every other car would look unpaid.
  if (monthPayment(ledger.db, { road: row.payer, month: row.month }) === 'unpaid') {
    throw new Refusal(
      'invalid',
      `The ledger has no statement from ${row.payer} for ${formatMonth(row.month)} to adjust. Import it first.`,
    );
  }
}

export function editTable(ledger: Ledger, edit: Edit, task: Task): Promise<(Evidence & { importId: number }) | null> {
  return transaction(ledger.db, async () => {
    const before = edit.row && rowAt(ledger, edit, edit.row);
    const after = edit.cells && typedRow(edit.table, edit.cells);
    if (before && after && saysTheSame(before, after)) return null;
    const keepsKey = before && after && keyOf(before) === keyOf(after);
    if (after && !keepsKey) checkPlace(ledger, edit.table, after);
    const removal = before && !keepsKey ? { ...before, removed: true as const } : undefined;
    const written = [removal, after].filter((row) => row !== undefined);
    const last = written.at(-1);
    if (!last) throw new Refusal('invalid', 'Give a row to remove, cells to add, or both.');
    const stored = await storeEdit(ledger, edit.table, written, task);
    logRowChange(ledger, before, { ...last, source: stored.source, line: stored.line });
    return stored;
  });
}
