import {
  type CellContext,
  type ColumnDef,
  createSortedRowModel,
  metaHelper,
  type RowData,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { ReactNode } from 'react';

interface ColumnStyle {
  /** `number` is aligned right. `prose` takes the spare width and is cut short when there is none. */
  kind?: 'number' | 'prose';
  /** In pixels. A column is never too narrow for its figures. */
  width?: number;
  strong?: boolean;
  /** Draws a line down the left side, where a group of columns starts. */
  ruled?: boolean;
  /** Left out in a small window, to make room for the `prose` column. The row's detail must have it too. */
  minor?: boolean;
}

export const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnMeta: metaHelper<ColumnStyle>(),
});

export type Features = typeof features;
export type Column<Row extends RowData> = ColumnDef<Features, Row>;

export interface ColumnSpec<Row> extends ColumnStyle {
  /** In a paged table, a sortable column's id is the service's sort key. */
  id: string;
  header: string;
  cell(row: Row): ReactNode;
  /** Makes the column sortable. */
  sortBy?(row: Row): string | number | null;
}

/** A missing value sorts below every other. */
function compare(a: string | number | null, b: string | number | null): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}

export function column<Row extends RowData>({ id, header, cell, sortBy, ...meta }: ColumnSpec<Row>): Column<Row> {
  const shown = { id, header, meta, cell: ({ row }: CellContext<Features, Row>) => cell(row.original) };
  if (!sortBy) return shown;
  return {
    ...shown,
    accessorFn: sortBy,
    sortDescFirst: meta.kind === 'number',
    sortFn: (a, b) => compare(sortBy(a.original), sortBy(b.original)),
  };
}

export function columnsOf<Row extends RowData>(specs: ColumnSpec<Row>[]): Column<Row>[] {
  return specs.map(column);
}

/** Columns under a heading of their own. */
export function columnGroup<Row extends RowData>(header: string, specs: ColumnSpec<Row>[]): Column<Row> {
  const columns = specs.map((spec, index) => column({ ...spec, ruled: index === 0 }));
  return { id: `group-${header}`, header, meta: { ruled: true }, columns };
}

export function cellClass({ kind, strong, ruled, minor }: ColumnStyle = {}): string {
  return [kind && `cell-${kind}`, strong && 'cell-strong', ruled && 'cell-ruled', minor && 'cell-minor']
    .filter(Boolean)
    .join(' ');
}
