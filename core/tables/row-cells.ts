import type { TableRow } from '../records/rows.ts';
import { CAR_TABLES, TABLES } from './definitions/index.ts';
import type { LedgerTable } from './ledger-table.ts';

/** A row as text, by column. A blank cell is ''. */
export type RowCells = Record<string, string>;

export function tableOf(row: TableRow): LedgerTable {
  return 'table' in row ? TABLES[row.table] : (CAR_TABLES.get(row.kind) as LedgerTable);
}

export function cellsOf(row: TableRow): RowCells {
  return tableOf(row).cells(row);
}

export function nameRow(row: TableRow): string {
  return tableOf(row).describe(row);
}

export function saysTheSame(a: TableRow, b: TableRow): boolean {
  return JSON.stringify(cellsOf(a)) === JSON.stringify(cellsOf(b));
}
