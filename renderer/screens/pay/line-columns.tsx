import type { HeldLineView, RunLineView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Badge } from '../../components/feedback.tsx';
import type { ColumnSpec } from '../../components/table/columns.ts';
import { Blank, Money } from '../../components/values.tsx';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { LINE_TYPE_NAMES } from './words.ts';

type AnyLine = RunLineView | HeldLineView;

/** The car in the month in which the hire was earned, which may not be the run's. */
export function carHref({ car, month }: AnyLine): string {
  return hrefTo('car', { car, month });
}

export const NAME_COLUMNS: ColumnSpec<AnyLine>[] = [
  { id: 'party', header: 'Party', cell: (line) => line.party },
  {
    id: 'car',
    header: 'Car',
    cell: (line) => (
      <a href={carHref(line)} tabIndex={-1}>
        {line.car}
      </a>
    ),
  },
  { id: 'month', header: 'Earned', cell: (line) => line.month },
  { id: 'type', header: 'Type', cell: (line) => LINE_TYPE_NAMES[line.type].one },
  { id: 'hours', header: 'Hours', kind: 'number', cell: (line) => formatCount(line.hours) },
];

export const AMOUNT_COLUMN: ColumnSpec<AnyLine> = {
  id: 'cents',
  header: 'Amount',
  kind: 'number',
  strong: true,
  cell: (line) => <Money cents={line.cents} />,
};

function part(id: 'timeCents' | 'mileageCents' | 'appurtenanceCents', header: string): ColumnSpec<RunLineView> {
  return {
    id,
    header,
    kind: 'number',
    cell: (line) => (line[id] === 0 ? <Blank /> : formatMoney(line[id])),
  };
}

export const LINE_COLUMNS: ColumnSpec<RunLineView>[] = [
  ...NAME_COLUMNS,
  part('timeCents', 'Time'),
  part('mileageCents', 'Mileage'),
  part('appurtenanceCents', 'Appurtenance'),
  AMOUNT_COLUMN,
  {
    id: 'note',
    header: 'Note',
    ruled: true,
    kind: 'prose',
    cell: ({ doubt, reclaim, penaltyPercent }) => (
      <span title={doubt ?? undefined}>
        {doubt && <Badge tone="warning">Unconfirmed</Badge>}{' '}
        {reclaim !== null && (
          <a href={hrefTo('reclaims', { number: String(reclaim) })} tabIndex={-1}>
            No. {reclaim}
          </a>
        )}
        {penaltyPercent !== null && `${penaltyPercent}%`} <span className="muted">{doubt}</span>
      </span>
    ),
  },
];
