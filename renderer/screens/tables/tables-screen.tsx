import { FilterSearch } from '../../components/filters.tsx';
import './tables.css';
import type { ReactNode } from 'react';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { isCarTable, TABLE_NAMES } from '../../../core/tables/guide.ts';
import { setFilters, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { Segmented } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { Page, Toolbar } from '../../components/layout.tsx';
import { ColumnsButton } from './columns-dialog.tsx';
import { TableView } from './table-view.tsx';

const CHOICES = TABLE_NAMES.map((value) => ({ value, label: TABLES[value].guide.title }));

export function TablesScreen(): ReactNode {
  const { params } = useRoute();
  const table = oneOf(params.table, TABLE_NAMES) ?? 'rates';
  const [filter, label] = isCarTable(table) ? ['car', 'Car'] : ['search', 'Search rows'];
  const actions = (
    <>
      <ColumnsButton table={table} />
      <ExportButton label="Template" request={{ report: 'template', table }} formats={['xlsx', 'csv']} />
    </>
  );
  return (
    <Page title="Tables" actions={actions}>
      <Toolbar>
        <Segmented
          label="Table"
          value={table}
          choices={CHOICES}
          onChange={(next) => setFilters({ table: next, search: undefined })}
        />
        <FilterSearch key={filter} label={label} param={filter} />
      </Toolbar>
      <p className="muted">{TABLES[table].guide.about}</p>
      <TableView key={table} table={table} />
    </Page>
  );
}
