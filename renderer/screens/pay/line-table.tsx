import { type ReactNode, useMemo, useState } from 'react';
import { RUN_LINE_TYPES } from '../../../core/records/facts.ts';
import type { RunLineView, RunView } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Checkbox, Select } from '../../components/controls.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { Panel, Toolbar } from '../../components/layout.tsx';
import { NoMatches } from '../../components/no-matches.tsx';
import { type ColumnSpec, columnsOf } from '../../components/table/columns.ts';
import { DataTable } from '../../components/table/data-table.tsx';
import { countOf } from '../../format/numbers.ts';
import { carHref, LINE_COLUMNS } from './line-columns.tsx';
import { RowButton } from './row-button.tsx';
import { HoldDialog } from './run-dialogs.tsx';
import { LINE_TYPE_NAMES } from './words.ts';

const TYPE_CHOICES = [
  { value: '', label: 'All types' },
  ...RUN_LINE_TYPES.map((value) => ({ value, label: LINE_TYPE_NAMES[value].many })),
];

function holdColumn(onHold: (line: RunLineView) => void): ColumnSpec<RunLineView> {
  const cell = (line: RunLineView): ReactNode => (
    <RowButton label={`Hold ${line.car}`} onClick={() => onHold(line)}>
      Hold
    </RowButton>
  );
  return { id: 'hold', header: 'Action', width: 60, cell };
}

export function LineTable({ run }: { run: RunView }): ReactNode {
  const { params } = useRoute();
  const { number, road, month } = run;
  const canHold = !useStatus().readOnly && number === null;
  const [holding, setHolding] = useState<RunLineView | null>(null);
  const columns = useMemo(() => columnsOf([...LINE_COLUMNS, ...(canHold ? [holdColumn(setHolding)] : [])]), [canHold]);
  const filter = { party: params.party, type: oneOf(params.type, RUN_LINE_TYPES) };
  const unconfirmedOnly = Boolean(params.unconfirmed);
  const { query, rows } = usePagedCall(
    number === null ? 'draftRun' : 'run',
    number === null ? { road, month, ...filter, unconfirmedOnly } : { number, ...filter },
    'lines',
    'lineCount',
  );
  const parties = run.parties.map(({ party }) => ({ value: party, label: party }));
  return (
    <>
      <Toolbar>
        <Select
          label="Party"
          value={filter.party ?? ''}
          choices={[{ value: '', label: 'All parties' }, ...parties]}
          onChange={(party) => setFilters({ party })}
        />
        <Select
          label="Type"
          value={filter.type ?? ''}
          choices={TYPE_CHOICES}
          onChange={(type) => setFilters({ type })}
        />
        {number === null && (
          <Checkbox
            label="Unconfirmed only"
            checked={unconfirmedOnly}
            onChange={(isOn) => setFilters({ unconfirmed: isOn ? 'only' : undefined })}
          />
        )}
        {query.data && <span className="push muted">{countOf(rows.count, 'line')}</span>}
      </Toolbar>
      <Panel fill>
        <Loaded query={query}>
          <DataTable
            main
            label="Lines of the run"
            columns={columns}
            rows={rows}
            onOpen={(line) => go(carHref(line))}
            empty={
              <NoMatches href={hrefTo('pay', { run: params.run, view: 'lines' })}>
                {`The run has ${countOf(run.lineCount, 'line')} in all.`}
              </NoMatches>
            }
          />
        </Loaded>
      </Panel>
      {holding && <HoldDialog line={holding} onClose={() => setHolding(null)} />}
    </>
  );
}
