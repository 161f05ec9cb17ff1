import type { HeldLineView, RunLineView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Badge } from '../../components/feedback.tsx';
import { amountColumn, type Column } from '../../components/table/columns.tsx';
import { RowLink } from '../../components/values.tsx';
import { LINE_TYPE_NAMES } from './words.ts';

type AnyLine = RunLineView | HeldLineView;

/** The car in the month in which the hire was earned, which may not be the run's. */
export function carHref({ car, month }: AnyLine): string {
  return hrefTo('car', { car, month });
}

export const NAME_COLUMNS: Column<AnyLine>[] = [
  { id: 'party', header: 'Party' },
  { id: 'car', header: 'Car', cell: (line) => <RowLink href={carHref(line)}>{line.car}</RowLink> },
  { id: 'month', header: 'Earned' },
  { id: 'type', header: 'Type', cell: (line) => LINE_TYPE_NAMES[line.type].one },
  { id: 'hours', header: 'Hours', kind: 'number' },
];

export const AMOUNT_COLUMN: Column<AnyLine> = { id: 'cents', header: 'Amount', kind: 'money', strong: true };

export const LINE_COLUMNS: Column<RunLineView>[] = [
  ...NAME_COLUMNS,
  amountColumn('timeCents', 'Time', (line) => line.timeCents),
  amountColumn('mileageCents', 'Mileage', (line) => line.mileageCents),
  amountColumn('appurtenanceCents', 'Appurtenance', (line) => line.appurtenanceCents),
  AMOUNT_COLUMN,
  {
    id: 'note',
    header: 'Note',
    ruled: true,
    kind: 'prose',
    cell: ({ doubt, reclaim, penaltyPercent }) => (
      <span title={doubt ?? undefined}>
        {doubt && <Badge tone="warning">Unconfirmed</Badge>}{' '}
        {reclaim !== null && <RowLink href={hrefTo('reclaims', { number: String(reclaim) })}>No. {reclaim}</RowLink>}
        {penaltyPercent !== null && `${penaltyPercent}%`} <span className="muted">{doubt}</span>
      </span>
    ),
  },
];
