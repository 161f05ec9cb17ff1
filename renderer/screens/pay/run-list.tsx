import { Banknote } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { RunHeading } from '../../../service/api/index.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { Badge, EmptyState } from '../../components/feedback.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { AsWritten } from '../../components/values.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

export function RunStatus({ run }: { run: RunHeading }): ReactNode {
  if (run.void) return <Badge tone="danger">Void</Badge>;
  if (run.unpaidParties === 0) return <Badge tone="good">Paid</Badge>;
  return <Badge tone="warning">{countOf(run.unpaidParties, 'payment')} to record</Badge>;
}

const COLUMNS: Columns<RunHeading> = [
  { id: 'number', header: 'Run', strong: true, width: 56, cell: (run) => run.number },
  { id: 'month', header: 'Month', width: 130, cell: (run) => monthTitle(run.month) },
  { id: 'postedOn', header: 'Posted', width: 100 },
  { id: 'user', header: 'By', width: 100 },
  {
    id: 'total',
    header: 'Total',
    kind: 'number',
    width: 110,
    cell: (run) => (run.void ? <s className="muted">{formatMoney(run.totalCents)}</s> : formatMoney(run.totalCents)),
  },
  { id: 'status', header: 'Status', width: 160, cell: (run) => <RunStatus run={run} /> },
  { id: 'note', header: 'Note', kind: 'prose', cell: (run) => <AsWritten text={run.voidReason ?? run.reason} /> },
];

/** Every run of the road, latest first. */
export function RunList({ runs }: { runs: RunHeading[] }): ReactNode {
  const rows = useMemo(() => runs.toReversed(), [runs]);
  return (
    <TablePanel
      main
      label="Runs"
      columns={COLUMNS}
      rows={rows}
      onOpen={({ month, number }) => go(hrefTo('pay', { month, run: String(number) }))}
      empty={
        <EmptyState icon={Banknote} title="No run has been posted">
          Look over the draft, and then post it.
        </EmptyState>
      }
    />
  );
}
