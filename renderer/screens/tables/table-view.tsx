import { FileText, Pencil, Plus, Search, SearchX, Table2, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { carName, parseCar } from '../../../core/common/car.ts';
import type { TableName } from '../../../core/records/rows.ts';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { isCarTable } from '../../../core/tables/guide.ts';
import type { EffectiveRow, TableArgs } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Button, LinkButton } from '../../components/controls.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice } from '../../components/table/routed.ts';
import { countOf } from '../../format/numbers.ts';
import { rowColumns } from './row-columns.tsx';
import { ConfirmRowRemoval, RowDialog, RowSource, rowId } from './row-dialogs.tsx';

type Open = { dialog: 'form'; row?: EffectiveRow } | { dialog: 'removal' | 'source'; row: EffectiveRow };

function NoRows({ which: { table, car }, search }: { which: TableArgs; search?: string }): ReactNode {
  const { readOnly } = useStatus();
  if (search) {
    return (
      <EmptyState
        icon={SearchX}
        title="No row matches"
        action={<LinkButton href={hrefTo('tables', { table })}>Clear the search</LinkButton>}
      >
        Search for a mark, a car or any other value in a row.
      </EmptyState>
    );
  }
  const add = table === 'statement' ? 'Import a statement' : 'Add a row, or import a file';
  return (
    <EmptyState icon={Table2} title={car ? `No rows for ${car}` : 'This table has no rows'}>
      {readOnly ? 'Open the ledger for writing to add some.' : `${add}. The template has the columns ready to fill in.`}
    </EmptyState>
  );
}

function Rows({ which, search }: { which: TableArgs; search?: string }): ReactNode {
  const { table } = which;
  const { readOnly } = useStatus();
  const { query, rows } = usePagedCall('tableRows', { ...which, search }, 'rows', 'count');
  const choice = useRoutedChoice(rows, rowId);
  const columns = useMemo(() => rowColumns(table), [table]);
  const [open, setOpen] = useState<Open | null>(null);
  const close = (): void => setOpen(null);
  const mayChange = !readOnly && table !== 'statement';
  const row = rows.stale ? undefined : choice.row;

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (!(target instanceof HTMLTableElement)) return;
    // Otherwise the Enter that opens the form would go on to submit it.
    if (key === 'Enter') event.preventDefault();
    if (key === 'Delete' && mayChange && row) setOpen({ dialog: 'removal', row });
    if (key === 'Insert' && !readOnly) setOpen({ dialog: 'form', row: mayChange ? undefined : row });
  }

  const actions = (
    <>
      <Button variant="quiet" icon={FileText} disabled={!row} onClick={() => row && setOpen({ dialog: 'source', row })}>
        Source line
      </Button>
      {mayChange && (
        <>
          <Button
            variant="quiet"
            icon={Pencil}
            disabled={!row}
            title="Enter"
            onClick={() => setOpen({ dialog: 'form', row })}
          >
            Change
          </Button>
          <Button
            variant="quiet"
            icon={Trash2}
            disabled={!row}
            title="Delete"
            onClick={() => row && setOpen({ dialog: 'removal', row })}
          >
            Remove
          </Button>
        </>
      )}
      {!readOnly && (
        <Button
          variant="primary"
          icon={Plus}
          title="Insert"
          onClick={() => setOpen({ dialog: 'form', row: mayChange ? undefined : row })}
        >
          {mayChange ? 'Add a row' : 'Add an adjustment'}
        </Button>
      )}
    </>
  );
  const { title } = TABLES[table].guide;
  const heading = (
    <>
      {which.car ? `${title} of ${which.car}` : title}{' '}
      <span className="muted row-count">{query.data && countOf(rows.count, 'row')}</span>
    </>
  );
  return (
    <>
      <Panel fill title={heading} actions={actions}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the grid inside */}
        <div className="contents" onKeyDown={onKeyDown}>
          <Loaded query={query}>
            <DataTable
              main
              label={title}
              columns={columns}
              rows={rows}
              choice={choice}
              onOpen={(opened) => setOpen({ dialog: mayChange ? 'form' : 'source', row: opened })}
              empty={<NoRows which={which} search={search} />}
            />
          </Loaded>
        </div>
      </Panel>
      {open?.dialog === 'form' && <RowDialog which={which} row={open.row} onClose={close} />}
      {open?.dialog === 'removal' && <ConfirmRowRemoval which={which} row={open.row} onClose={close} />}
      {open?.dialog === 'source' && <RowSource row={open.row} onClose={close} />}
    </>
  );
}

export function TableView({ table }: { table: TableName }): ReactNode {
  const { car: typed = '', search } = useRoute().params;
  if (!isCarTable(table)) return <Rows which={{ table }} search={search} />;
  const car = parseCar(typed);
  if (car !== null) return <Rows key={car} which={{ table, car: carName(car) }} />;
  return (
    <Panel fill>
      <EmptyState icon={Search} title="Name a car">
        This table is shown one car at a time. Type a mark and number above, like GOEM 1234.
      </EmptyState>
    </Panel>
  );
}
