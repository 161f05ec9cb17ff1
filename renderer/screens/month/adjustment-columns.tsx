import type { ReactNode } from 'react';
import type { AdjustmentLine, AdjustmentTotal } from '../../../service/api/index.ts';
import { Change } from '../../components/hire/figures.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { Blank, CarLink, Money } from '../../components/values.tsx';
import { formatCount } from '../../format/numbers.ts';

type Spec = Column<AdjustmentLine>;

function figure(id: string, header: string, cell: (line: AdjustmentLine) => ReactNode): Spec {
  return { id, header, cell, kind: 'number', width: 88 };
}

function showHoursChange(hours: number): ReactNode {
  if (hours === 0) return <span className="muted">0</span>;
  return <strong className="fault">{`${hours > 0 ? '+' : ''}${formatCount(hours)}`}</strong>;
}

function showStatement(cents: number | null): ReactNode {
  return cents === null ? <Blank /> : <Money cents={cents} />;
}

export const ADJUSTMENT_COLUMNS: Columns<AdjustmentLine> = [
  { id: 'car', header: 'Car', cell: ({ car }) => <CarLink car={car} /> },
  {
    id: 'party',
    header: 'Line',
    cell: ({ side, party }) => `${side === 'payables' ? 'Payable to' : 'Receivable from'} ${party}`,
  },
  {
    header: 'Hours',
    columns: [
      figure('closedHours', 'Closed', (line) => formatCount(line.closedHours)),
      figure('currentHours', 'Now', (line) => formatCount(line.currentHours)),
      figure('hours', 'Change', (line) => showHoursChange(line.hours)),
    ],
  },
  {
    header: 'Hire',
    columns: [
      figure('closedCents', 'Closed', (line) => <Money cents={line.closedCents} />),
      figure('currentCents', 'Now', (line) => <Money cents={line.currentCents} />),
      figure('cents', 'Change', (line) => <Change cents={line.cents} />),
    ],
  },
  {
    header: 'Statement',
    columns: [
      figure('closedStatement', 'Closed', (line) => showStatement(line.closedStatementCents)),
      figure('currentStatement', 'Now', (line) => showStatement(line.currentStatementCents)),
      figure('statementCents', 'Change', (line) => (
        <Change cents={(line.currentStatementCents ?? 0) - (line.closedStatementCents ?? 0)} />
      )),
    ],
  },
];

export function adjustmentTotalCells(total: AdjustmentTotal): Record<string, ReactNode> {
  return {
    car: 'Total',
    hours: showHoursChange(total.hours),
    cents: <Change cents={total.cents} />,
    statementCents: <Change cents={total.statementCents} />,
  };
}
