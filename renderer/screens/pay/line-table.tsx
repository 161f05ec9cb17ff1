import { type ReactNode, useMemo, useState } from 'react';
import { RUN_LINE_TYPES } from '../../../core/records/facts.ts';
import type { RunLineView, RunView } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { go, hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { FilterCheckbox, FilterSelect, NoMatches } from '../../components/filters.tsx';
import { Toolbar } from '../../components/layout.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { RowButton } from '../../components/values.tsx';
import { countOf } from '../../format/numbers.ts';
import { carHref, LINE_COLUMNS } from './line-columns.tsx';
import { HoldDialog } from './run-dialogs.tsx';
import { LINE_TYPE_NAMES } from './words.ts';

const TYPE_CHOICES = RUN_LINE_TYPES.map((value) => ({ value, label: LINE_TYPE_NAMES[value].many }));

function holdColumn(onHold: (line: RunLineView) => void): Column<RunLineView> {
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
  const columns = useMemo(() => [...LINE_COLUMNS, ...(canHold ? [holdColumn(setHolding)] : [])], [canHold]);
  const filter = { party: params.party, type: oneOf(params.type, RUN_LINE_TYPES) };
  const unconfirmedOnly = Boolean(params.unconfirmed);
  const { query, rows } = usePagedCall(
    number === null ? 'draftRun' : 'run',
    number === null ? { road, month, ...filter, unconfirmedOnly } : { number, ...filter },
    'lines',
    'lineCount',
  );

  return (
    <>
      <Toolbar>
        <FilterSelect label="Party" param="party" all="All parties" choices={run.parties.map(({ party }) => party)} />
        <FilterSelect label="Type" param="type" value={filter.type ?? ''} all="All types" choices={TYPE_CHOICES} />
        {number === null && <FilterCheckbox label="Unconfirmed only" param="unconfirmed" />}
        {query.data && <span className="push muted">{countOf(rows.count, 'line')}</span>}
      </Toolbar>
      <TablePanel
        query={query}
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
      {holding && <HoldDialog line={holding} onClose={() => setHolding(null)} />}
    </>
  );
}
