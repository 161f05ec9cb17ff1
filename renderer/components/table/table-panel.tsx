import type { UseQueryResult } from '@tanstack/react-query';
import type { RowData } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { Loaded } from '../feedback.tsx';
import { Panel } from '../layout.tsx';
import { DataTable, type DataTableProps } from './data-table.tsx';

interface TablePanelProps<Row extends RowData> extends DataTableProps<Row> {
  title?: string;
  /** The call that the rows wait for. */
  query?: UseQueryResult;
}

/** A table in a panel that takes the room that is left. */
export function TablePanel<Row extends RowData>({ title, query, ...props }: TablePanelProps<Row>): ReactNode {
  const table = <DataTable {...props} />;
  return (
    <Panel fill title={title}>
      {query ? <Loaded query={query}>{table}</Loaded> : table}
    </Panel>
  );
}
