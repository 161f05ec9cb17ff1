import type { ReactNode } from 'react';
import type { PeriodView } from '../../../service/api/index.ts';
import { Hours } from '../../components/hire/figures.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { AsWritten, Blank, Money, UnconfirmedBadge } from '../../components/values.tsx';
import { shortTime } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import { basisOf, LOAD_NAMES } from '../../format/terms.ts';
import type { ComparedPeriod, PeriodTotals } from './compared-periods.ts';

type Spec = Column<ComparedPeriod>;

function showLiability(period: PeriodView | null): ReactNode {
  if (!period) return <span className="muted">Not known</span>;
  return (
    <span title={period.why}>
      <strong>{period.liable}</strong> {basisOf(period)}, {LOAD_NAMES[period.status].toLowerCase()}{' '}
      <UnconfirmedBadge of={period} />
    </span>
  );
}

function timelineSpecs(id: 'official' | 'replayed', showHours: (row: ComparedPeriod) => ReactNode): Spec[] {
  return [
    { id, header: 'Liable', cell: (row) => !row.statement && showLiability(row[id]) },
    { id: `${id}Hours`, header: 'Hours', kind: 'number', width: 64, cell: (row) => !row.statement && showHours(row) },
  ];
}

function showLine({ statement }: ComparedPeriod): ReactNode {
  if (!statement) return null;
  const text = `${statement.type === 'hire' ? 'Hire' : 'Adjustment'} ${statement.reference}`;
  return <AsWritten text={text} />;
}

const STATEMENT_SPECS: Spec[] = [
  { id: 'line', header: 'Line', kind: 'prose', width: 120, minor: true, cell: showLine },
  {
    id: 'statementHours',
    header: 'Hours',
    kind: 'number',
    width: 64,
    cell: ({ statement }) => statement && formatCount(statement.hours),
  },
  {
    id: 'statementCents',
    header: 'Amount',
    kind: 'number',
    width: 88,
    cell: ({ statement }) => statement && <Money cents={statement.cents} />,
  },
];

export const COMPARED_PERIOD_COLUMNS: Columns<ComparedPeriod> = [
  { id: 'start', header: 'From', cell: ({ start }) => (start ? shortTime(start) : <Blank />) },
  { id: 'end', header: 'To', cell: ({ end }) => (end ? shortTime(end) : <Blank />) },
  { header: 'Official', columns: timelineSpecs('official', (row) => formatCount(row.officialHours)) },
  {
    header: 'Replayed',
    columns: timelineSpecs('replayed', (row) => <Hours hours={row.replayedHours} against={row.officialHours} />),
  },
  { header: 'Statement', columns: STATEMENT_SPECS },
];

export function periodTotalCells(totals: PeriodTotals): Record<string, ReactNode> {
  const { hours, replayedHours, statementHours, statementCents } = totals;
  return {
    start: 'Total',
    officialHours: formatCount(hours),
    replayedHours: <Hours hours={replayedHours} against={hours} />,
    statementHours: statementHours === null ? <Blank /> : <Hours hours={statementHours} against={hours} />,
    statementCents: statementCents === null ? <Blank /> : <Money cents={statementCents} />,
  };
}
