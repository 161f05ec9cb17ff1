import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { HeldLineView, RunView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { EmptyState, Notice } from '../../components/feedback.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { AsWritten, RowButton } from '../../components/values.tsx';
import { AMOUNT_COLUMN, carHref, NAME_COLUMNS } from './line-columns.tsx';

function Remedy({ line: { cause, car, month } }: { line: HeldLineView }): ReactNode {
  const { road } = useRoadMonth();
  const { readOnly } = useStatus();
  const change = useChangeInPlace('holdLines', () => toast({ text: `${car} is released.` }));
  if (cause === 'no-rate') return <a href={hrefTo('tables', { table: 'rates' })}>Add a rate</a>;
  if (cause === 'imported-lines') return <a href={hrefTo('findings', { month, state: 'all', search: car })}>Decide</a>;
  const release = (): void => change.mutate({ road, month, car, held: false }, { onError: toastError });
  return (
    !readOnly && (
      <RowButton label={`Release ${car}`} onClick={() => change.isPending || release()}>
        Release
      </RowButton>
    )
  );
}

const POSTED_COLUMNS: Column<HeldLineView>[] = [
  ...NAME_COLUMNS,
  AMOUNT_COLUMN,
  { id: 'reason', header: 'Reason', kind: 'prose', cell: ({ reason }) => <AsWritten text={reason} /> },
];

const DRAFT_COLUMNS: Columns<HeldLineView> = [
  ...POSTED_COLUMNS,
  { id: 'remedy', header: 'Action', width: 88, cell: (line) => <Remedy line={line} /> },
];

/** A posted run lists what was held when it was posted. Those lines are released from the draft. */
export function HeldTable({ run }: { run: RunView }): ReactNode {
  const isDraft = run.number === null;
  return (
    <>
      <TablePanel
        main
        label="Held lines"
        columns={isDraft ? DRAFT_COLUMNS : POSTED_COLUMNS}
        rows={run.held}
        onOpen={(line) => go(carHref(line))}
        empty={
          <EmptyState icon={CircleCheck} title="No line is held">
            A car with no rate waits here for a later run, and so does any line that you hold.
          </EmptyState>
        }
      />
      {!isDraft && run.held.length > 0 && (
        <Notice tone="info" action={<a href={hrefTo('pay', { run: 'draft', view: 'held' })}>Show what is held now</a>}>
          These lines were held when the run was posted.
        </Notice>
      )}
    </>
  );
}
