import { ChartGantt, Clock, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { HireLine } from '../../../service/api/index.ts';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { IconButton, LinkButton } from '../../components/controls.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { go, hrefTo, setFilters } from '../../routing/navigation.ts';
import { periodId } from '../car/marks.ts';
import { EXPLAINED_PERIOD_COLUMNS } from '../car/period-columns.tsx';

/** The periods that make up a line's hours. */
export function LinePeriods({ line: { car, payer } }: { line: HireLine }): ReactNode {
  const query = useCall('timeline', { car, month: useBook().month });
  const periods = useMemo(
    () => query.data?.periods.filter(({ liable }) => liable === payer) ?? [],
    [query.data, payer],
  );
  return (
    <Panel
      className="line-periods"
      title={`${car}: periods for which ${payer} is liable`}
      actions={
        <>
          <LinkButton href={hrefTo('car', { car })} icon={ChartGantt}>
            Open timeline
          </LinkButton>
          <IconButton icon={X} label="Close the periods" onClick={() => setFilters({}, { replace: true })} />
        </>
      }
    >
      <Loaded query={query}>
        {() => (
          <DataTable
            label="Periods"
            columns={EXPLAINED_PERIOD_COLUMNS}
            rows={periods}
            onOpen={(period) => go(hrefTo('car', { car, chosen: periodId(period) }))}
            empty={
              <EmptyState icon={Clock} title={`${payer} is liable for none of this car’s hours`}>
                Open the timeline to see who is.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Panel>
  );
}
