import {
  functionalUpdate,
  type ReactTable,
  type RowData,
  type SortingState,
  type Row as TableRow,
  useTable,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import type { PagedRows } from '../../client/use-paged-call.ts';
import { type Columns, definitionsOf, type Features, features } from './columns.tsx';

export interface Sort {
  id: string;
  desc: boolean;
}

export interface Sorting {
  sort: Sort;
  onSort(sort: Sort): void;
}

interface Rows<Row extends RowData> {
  table: ReactTable<Features, Row>;
  count: number;
  /** Undefined while the row's page is on its way. */
  rowAt(index: number): TableRow<Features, Row> | undefined;
}

/** One view of a whole list, which the table sorts, and of a paged one, which the service sorts. */
export function useRows<Row extends RowData>(
  rows: readonly Row[] | PagedRows<Row>,
  columns: Columns<Row>,
  columnVisibility: Record<string, boolean>,
  sorting?: Sorting,
): Rows<Row> {
  const paged = 'loaded' in rows;
  const { data, positions } = useMemo(
    () =>
      paged ? { data: [...rows.loaded.values()], positions: [...rows.loaded.keys()] } : { data: rows, positions: [] },
    [rows, paged],
  );
  const { id, desc = false } = sorting?.sort ?? {};
  const order = useMemo((): SortingState => (id ? [{ id, desc }] : []), [id, desc]);
  const definitions = useMemo(() => definitionsOf(columns), [columns]);
  const table = useTable({
    features,
    columns: definitions,
    data,
    state: { sorting: order, columnVisibility },
    getRowId: (_, index) => String(positions[index] ?? index),
    manualSorting: paged,
    enableSorting: sorting !== undefined,
    enableMultiSort: false,
    enableSortingRemoval: false,
    onSortingChange: (update) => {
      const [next] = functionalUpdate(update, order);
      if (next) sorting?.onSort(next);
    },
  });
  const model = table.getRowModel();
  return {
    table,
    count: paged ? rows.count : rows.length,
    rowAt: (index) => (paged ? model.rowsById[index] : model.rows[index]),
  };
}
