import { Banknote } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { RUN_LINE_TYPES, type RunLineType } from '../../../core/records/facts.ts';
import type { RunParty, RunView } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { go, hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { EmptyState } from '../../components/feedback.tsx';
import { amountColumn, type Column } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { AsWritten, Blank, Money, RowButton } from '../../components/values.tsx';
import { americanDate } from '../../format/calendar.ts';
import { formatCount, formatDifference, formatMoney } from '../../format/numbers.ts';
import { PaymentDialog } from './run-dialogs.tsx';
import { StatementButton } from './run-files.tsx';
import { LINE_TYPE_NAMES } from './words.ts';

type Spec = Column<RunParty>;

function figure(id: string, header: string, centsOf: (row: RunParty) => number): Spec {
  return amountColumn(id, header, centsOf, { width: 104 });
}

function changeOf({ cents, previousCents }: RunParty): number {
  return cents - (previousCents ?? 0);
}

/** The rarer types get a column only when the run has them. */
function typesIn({ parties }: RunView): RunLineType[] {
  const isUsed = (type: RunLineType): boolean => parties.some((party) => party[`${type}Cents`] !== 0);
  return RUN_LINE_TYPES.filter((type) => type === 'hire' || type === 'adjustment' || isUsed(type));
}

const PREVIOUS_COLUMNS: Spec[] = [
  { ...figure('previous', 'Last month', (row) => row.previousCents ?? 0), ruled: true },
  {
    ...figure('change', 'Change', changeOf),
    cell: (row) => (changeOf(row) === 0 ? <Blank /> : formatDifference(changeOf(row))),
  },
];

function paymentColumn(onRecord: ((row: RunParty) => void) | null): Spec {
  const cell = (row: RunParty): ReactNode => {
    const { party, cents, payment } = row;
    if (!payment && cents <= 0) return <span className="muted">Nothing to pay</span>;
    const text = payment && [americanDate(payment.on), payment.reference].filter(Boolean).join(' · ');
    if (!onRecord) return text ? <AsWritten text={text} /> : <Blank />;
    return (
      <RowButton
        label={text ? `Paid to ${party}: ${text}` : `Record payment to ${party}`}
        onClick={() => onRecord(row)}
      >
        {text ?? 'Record payment'}
      </RowButton>
    );
  };
  return { id: 'payment', header: 'Payment', width: 190, ruled: true, cell };
}

function statementColumn(run: RunView, number: number): Spec {
  const cell = ({ party }: RunParty): ReactNode => <StatementButton number={number} run={run} party={party} />;
  return { id: 'statement', header: 'Statement', width: 80, cell };
}

function columnsFor(run: RunView, onRecord: ((row: RunParty) => void) | null): Spec[] {
  const previous = run.previousCents === null ? [] : PREVIOUS_COLUMNS;
  return [
    { id: 'party', header: 'Party', width: 72, strong: true, sortBy: (row) => row.party },
    { id: 'lineCount', header: 'Lines', kind: 'number', width: 56 },
    ...typesIn(run).map((type) => figure(type, LINE_TYPE_NAMES[type].many, (row) => row[`${type}Cents`])),
    { ...figure('total', 'Total', (row) => row.cents), strong: true, cell: (row) => <Money cents={row.cents} /> },
    ...(run.number === null ? previous : [paymentColumn(onRecord), statementColumn(run, run.number)]),
  ];
}

export function PartyTable({ run }: { run: RunView }): ReactNode {
  const { readOnly } = useStatus();
  const { params } = useRoute();
  const [paying, setPaying] = useState<RunParty | null>(null);
  const columns = useMemo(() => columnsFor(run, readOnly || run.void ? null : setPaying), [run, readOnly]);
  const { parties, totalCents } = run;
  const previousCents = sum(parties, (party) => party.previousCents ?? 0);
  const othersCents = (run.previousCents ?? 0) - previousCents;
  const totals = {
    party: 'Total',
    lineCount: formatCount(run.lineCount),
    ...Object.fromEntries(
      RUN_LINE_TYPES.map((type) => [type, formatMoney(sum(parties, (one) => one[`${type}Cents`]))]),
    ),
    total: formatMoney(totalCents),
    previous: formatMoney(previousCents),
    change: formatDifference(totalCents - previousCents),
  };
  return (
    <>
      <TablePanel
        main
        label="Run by party"
        columns={columns}
        rows={parties}
        totals={totals}
        onOpen={({ party }) => go(hrefTo('pay', { run: params.run, view: 'lines', party }))}
        empty={
          <EmptyState icon={Banknote} title="Nothing to pay">
            A run takes unpaid hire, adjustments, and the reclaims that are marked for deduction.
          </EmptyState>
        }
      />
      {othersCents !== 0 && parties.length > 0 && (
        <p className="muted">Last month also paid {formatMoney(othersCents)} to parties that are not in this run.</p>
      )}
      {paying && run.number !== null && (
        <PaymentDialog number={run.number} amounts={paying} onClose={() => setPaying(null)} />
      )}
    </>
  );
}
