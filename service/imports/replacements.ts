import { listed } from '../../core/common/words.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import type { TableRow } from '../../core/records/rows.ts';
import { isRemoval } from '../../core/tables/effective-rows.ts';
import { guidedColumns } from '../../core/tables/guide.ts';
import { cellsOf, nameRow, tableOf } from '../../core/tables/row-cells.ts';
import { findSource } from '../../db/imports/sources.ts';
import type { Ledger } from '../runtime/ledger.ts';

function formatCell(column: string, cell: string | undefined): string {
  if (!cell) return 'blank';
  return /_rate$|^amount$/.test(column) ? cell.replace(/\d/, '$$$&') : cell;
}

/** What a row says beyond what `nameRow` does. */
function formatValues(row: TableRow): string {
  const cells = cellsOf(row);
  const values = guidedColumns(tableOf(row).name)
    .filter(({ name, isKey }) => !isKey && name !== 'car' && cells[name])
    .map(({ name }) => `${name.replaceAll('_', ' ')} ${formatCell(name, cells[name])}`);
  return values.length > 0 ? `${nameRow(row)}: ${listed(values)}` : nameRow(row);
}

function formatChanges(before: TableRow, after: TableRow): string {
  const earlier = cellsOf(before);
  const changes = Object.entries(cellsOf(after))
    .filter(([name, cell]) => cell !== earlier[name])
    .map(
      ([name, cell]) =>
        `${name.replaceAll('_', ' ')} from ${formatCell(name, earlier[name])} to ${formatCell(name, cell)}`,
    );
  return `${nameRow(before)}: ${listed(changes)}`;
}

export function placeOf({ db }: Ledger, { source, line }: SourceLine): string {
  return `${findSource(db, source)?.name} line ${line}`;
}

/** Logs a table row that is added, or that replaces or removes an earlier one. */
export function logRowChange(ledger: Ledger, before: TableRow | undefined, after: TableRow): void {
  const place = placeOf(ledger, after);
  if (!before) ledger.log('row added', `${place} adds ${formatValues(after)}.`);
  else if (isRemoval(after))
    ledger.log('row removed', `${place} removes ${placeOf(ledger, before)}, ${formatValues(before)}.`);
  else ledger.log('row replaced', `${place} replaces ${placeOf(ledger, before)}, ${formatChanges(before, after)}.`);
}
