import type { ReactNode } from 'react';
import type { HireAmounts, HireLine, HireReply, HireSort, PartyTotal } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { type Column, type ColumnSpec, column, columnGroup } from '../../components/table/columns.ts';
import { Blank, CarLink, Money } from '../../components/values.tsx';
import { countOf, formatCount, formatDifference, sumOf } from '../../format/numbers.ts';
import { statementDifference, totalOf } from './amounts.ts';
import type { Side } from './sides.ts';

interface Figure {
  id: string;
  header: string;
  show(amounts: HireAmounts, unpriced: boolean): ReactNode;
  sortBy?(amounts: HireAmounts): number | null;
  strong?: boolean;
  width: number;
}

function count(id: keyof HireAmounts, header: string): Figure {
  return {
    id,
    header,
    width: 60,
    sortBy: (row) => row[id],
    show: ({ [id]: value }) => (value === null ? <Blank /> : formatCount(value)),
  };
}

function money(id: keyof HireAmounts, header: string): Figure {
  return { id, header, width: 88, sortBy: (row) => row[id], show: (row) => <Money cents={row[id]} /> };
}

function showTotal({ cents }: HireAmounts, unpriced: boolean): ReactNode {
  if (!unpriced || cents === null) return <Money cents={cents} />;
  return (
    <>
      <Badge tone="warning" title="Leaves out hours or miles that have no rate">
        Partial
      </Badge>{' '}
      <Money cents={cents} />
    </>
  );
}

function showDifference(amounts: HireAmounts, unpriced: boolean): ReactNode {
  const cents = statementDifference(amounts, unpriced);
  if (cents === null) return <Blank />;
  return cents === 0 ? <Money cents={0} /> : <span className="differs">{formatDifference(cents)}</span>;
}

const GROUPS: Record<string, Figure[]> = {
  Use: [
    count('loadedHours', 'Loaded h'),
    count('emptyHours', 'Empty h'),
    { ...count('hours', 'Hours'), strong: true },
    { id: 'miles', header: 'Miles', width: 60, show: (row) => formatCount(row.loadedMiles + row.emptyMiles) },
  ],
  'Hire due': [
    money('timeCents', 'Time'),
    money('mileageCents', 'Mileage'),
    money('appurtenanceCents', 'Appurtenance'),
    { ...money('cents', 'Total'), strong: true, show: showTotal },
  ],
  Statement: [
    count('statementHours', 'Hours'),
    {
      ...money('statementCents', 'Amount'),
      show: ({ statementCents }) => (statementCents === null ? <Blank /> : <Money cents={statementCents} />),
    },
    { id: 'difference', header: 'Difference', width: 88, show: showDifference },
  ],
};

const FIGURES = Object.values(GROUPS).flat();

export const HIRE_SORTS = [
  'car',
  'party',
  ...FIGURES.filter((figure) => figure.sortBy).map(({ id }) => id),
] as HireSort[];

function figureColumns<Row extends HireAmounts>(isUnpriced: (row: Row) => boolean): Column<Row>[] {
  const specOf = ({ show, ...figure }: Figure): ColumnSpec<Row> => ({
    ...figure,
    kind: 'number',
    cell: (row) => show(row, isUnpriced(row)),
  });
  return Object.entries(GROUPS).map(([header, figures]) => columnGroup(header, figures.map(specOf)));
}

export function partyColumns(side: Side): Column<PartyTotal>[] {
  return [
    column<PartyTotal>({
      id: 'party',
      header: side.partyTitle,
      strong: true,
      cell: ({ party }) => party,
      sortBy: ({ party }) => party,
    }),
    column<PartyTotal>({
      id: 'car',
      header: 'Cars',
      kind: 'number',
      cell: ({ cars }) => formatCount(cars),
      sortBy: ({ cars }) => cars,
    }),
    ...figureColumns<PartyTotal>((party) => party.unpricedCars > 0),
  ];
}

function showCar({ car, unconfirmedHours }: HireLine): ReactNode {
  const doubt = `${countOf(unconfirmedHours, 'hour')} unconfirmed`;
  return (
    <>
      <CarLink car={car} />{' '}
      {unconfirmedHours > 0 && (
        <Badge title={doubt}>
          <span aria-hidden="true">?</span>
          <span className="visually-hidden">{doubt}</span>
        </Badge>
      )}
    </>
  );
}

export function lineColumns({ party, partyTitle }: Side): Column<HireLine>[] {
  return [
    column<HireLine>({ id: 'car', header: 'Car', cell: showCar, sortBy: ({ car }) => car }),
    column<HireLine>({
      id: 'party',
      header: partyTitle,
      width: 60,
      cell: (line) => line[party],
      sortBy: (line) => line[party],
    }),
    ...figureColumns<HireLine>((line) => line.unpriced),
  ];
}

/** The totals of every line that passes the filters, by column id. */
export function totalCells(reply: HireReply, byCar: boolean): Record<string, ReactNode> {
  const total = totalOf(reply.parties);
  const names = byCar
    ? { car: 'Total' }
    : { party: 'Total', car: formatCount(sumOf(reply.parties, ({ cars }) => cars)) };
  return { ...names, ...Object.fromEntries(FIGURES.map(({ id, show }) => [id, show(total, reply.unpricedCars > 0)])) };
}
