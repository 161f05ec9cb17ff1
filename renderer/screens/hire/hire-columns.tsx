import type { ReactNode } from 'react';
import { formatUnconfirmed, reasonsOf } from '../../../core/doubts/words.ts';
import { addDifferences } from '../../../core/hire/differences.ts';
import type { HireLine, HireReply, HireSort, PartyTotal } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { isInDoubt, totalOf } from '../../components/hire/amounts.ts';
import type { Side } from '../../components/hire/sides.ts';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { MONTH_COLUMN } from '../../components/table/month-column.ts';
import { Blank, CarLink } from '../../components/values.tsx';
import { formatCount } from '../../format/numbers.ts';
import { type Figure, type FigureGroups, type Omissions, omissionsOf } from './figures.tsx';

export function sortKeys(groups: FigureGroups): HireSort[] {
  const figures = Object.values(groups).flat();
  return ['car', 'party', 'month', ...figures.flatMap(({ id, sortBy }) => (sortBy && id !== 'earnedCents' ? id : []))];
}

function figureColumns<Row extends HireLine | PartyTotal>(
  groups: FigureGroups,
  omissionsIn: (row: Row) => Omissions,
  lacksStatement: (row: Row) => boolean = () => false,
): Columns<Row> {
  const specOf = ({ show, sortBy, ...figure }: Figure): Column<Row> => ({
    ...figure,
    kind: 'number',
    cell: (row) => (figure.id.startsWith('statement') && lacksStatement(row) ? <Blank /> : show(row, omissionsIn(row))),
    sortBy: sortBy && ((row) => sortBy(row, omissionsIn(row).unpriced)),
  });
  return Object.entries(groups).map(([header, figures]) => ({ header, columns: figures.map(specOf) }));
}

export function partyColumns(side: Side, groups: FigureGroups, isRange: boolean): Columns<PartyTotal> {
  return [
    { id: 'party', header: side.partyTitle, strong: true, sortBy: ({ party }) => party },
    { id: 'car', header: isRange ? 'Lines' : 'Cars', kind: 'number', sortBy: ({ cars }) => cars },
    ...figureColumns<PartyTotal>(groups, omissionsOf),
  ];
}

function showCar(line: HireLine): ReactNode {
  return (
    <>
      <CarLink car={line.car} month={line.month} />{' '}
      {isInDoubt(line) && (
        <Badge tone="warning" title={`${formatUnconfirmed(line)}. ${reasonsOf(line.doubts)}`}>
          <span aria-hidden="true">?</span>
          <span className="visually-hidden">{formatUnconfirmed(line)}</span>
        </Badge>
      )}
    </>
  );
}

export function lineColumns(
  { party, partyTitle }: Side,
  groups: FigureGroups,
  months: HireReply['months'],
): Columns<HireLine> {
  const lacksStatement = (line: HireLine): boolean =>
    months?.find(({ month }) => month === line.month)?.hasStatements === false;
  return [
    { id: 'car', header: 'Car', cell: showCar, sortBy: ({ car }) => car },
    { id: 'party', header: partyTitle, width: 72, sortBy: (line) => line[party] },
    ...(months ? [MONTH_COLUMN] : []),
    ...figureColumns<HireLine>(groups, (line) => line, lacksStatement),
  ];
}

/** The totals of every line that passes the filters, by column id. */
export function totalCells(reply: HireReply, groups: FigureGroups, byCar: boolean): Record<string, ReactNode> {
  const total = { ...totalOf(reply.parties), earnedCents: reply.earnedCents, ...addDifferences(reply.parties) };
  const names = byCar ? { car: 'Total' } : { party: 'Total', car: formatCount(reply.lineCount) };
  const figures = Object.values(groups).flat();
  return { ...names, ...Object.fromEntries(figures.map(({ id, show }) => [id, show(total, omissionsOf(reply))])) };
}
