import { ChartGantt, Search } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { groupBy } from '../../../core/common/lists.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { openSearch } from '../../client/search.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { ExportMenu, fleetReports } from '../../components/export-button.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { SUGGESTION_COLUMNS } from './car-columns.tsx';

const MOST_FINDINGS = 50;

export const FIND_A_CAR = (
  <Button variant="primary" icon={Search} onClick={openSearch}>
    Find a car
  </Button>
);

/** Each car is listed by its largest finding: findings can share hours, so their sum would overstate. */
export function SuggestedCars(): ReactNode {
  const roadMonth = useRoadMonth();
  const query = useCall('findings', { ...roadMonth, state: 'live', routine: false, limit: MOST_FINDINGS });
  const largest = useMemo(() => {
    const byCar = groupBy(query.data?.findings ?? [], ({ car }) => car);
    return [...byCar].flatMap(([car, findings]) => (car ? findings.slice(0, 1) : []));
  }, [query.data]);
  return (
    <Page
      title="Car"
      summary="Who had a car, who was liable for each hour, and why"
      actions={
        <>
          <ExportMenu label="Export all cars" others={fleetReports(roadMonth)} />
          {FIND_A_CAR}
        </>
      }
    >
      <TablePanel
        title="Cars with the largest findings still to settle"
        query={query}
        label="Cars with the largest findings"
        columns={SUGGESTION_COLUMNS}
        rows={largest}
        onOpen={({ car }) => car && go(hrefTo('car', { car }))}
        main
        empty={
          <EmptyState icon={ChartGantt} title="No car has a finding to settle this month">
            Press Ctrl+K to find any car, or follow one from payables or receivables.
          </EmptyState>
        }
      />
    </Page>
  );
}
