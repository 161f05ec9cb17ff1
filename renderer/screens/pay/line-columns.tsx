import type { ReactNode } from 'react';
import type { HeldLineView, RunLineView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Badge } from '../../components/feedback.tsx';
import { amountColumn, type Column } from '../../components/table/columns.tsx';
import { AsWritten, RowLink } from '../../components/values.tsx';
import { LINE_TYPE_NAMES } from './words.ts';

type AnyLine = RunLineView | HeldLineView;

/** The car in the month in which the hire was earned, which may not be the run's. */
export function carHref({ car, month }: AnyLine): string {
  return hrefTo('car', { car, month });
}

/** The claim received that a line pays. A void run's answer may since have been withdrawn, so every claim is listed. */
function ClaimLink({ line: { answer, claimReference, car } }: { line: RunLineView }): ReactNode {
  if (answer === null) return null;
  const href = hrefTo('claims', { status: 'all', search: car, answer: String(answer) });
  return (
    <RowLink href={href}>
      <AsWritten text={claimReference || `Answer ${answer}`} />
    </RowLink>
  );
}

export const NAME_COLUMNS: Column<AnyLine>[] = [
  { id: 'party', header: 'Party' },
  { id: 'car', header: 'Car', cell: (line) => <RowLink href={carHref(line)}>{line.car}</RowLink> },
  { id: 'month', header: 'Earned' },
  { id: 'type', header: 'Type', cell: (line) => LINE_TYPE_NAMES[line.type].one },
  { id: 'hours', header: 'Hours', kind: 'number' },
];

export const AMOUNT_COLUMN: Column<AnyLine> = { id: 'cents', header: 'Amount', kind: 'money', strong: true };

function Note({ line }: { line: RunLineView }): ReactNode {
  const { doubt, reclaim, penaltyPercent } = line;
  return (
    <span title={doubt ?? undefined}>
      {doubt && <Badge tone="warning">Unconfirmed</Badge>} <ClaimLink line={line} />{' '}
      {reclaim !== null && <RowLink href={hrefTo('reclaims', { number: String(reclaim) })}>No. {reclaim}</RowLink>}
      {penaltyPercent !== null && `${penaltyPercent}%`} <span className="muted">{doubt}</span>
    </span>
  );
}

export const LINE_COLUMNS: Column<RunLineView>[] = [
  ...NAME_COLUMNS,
  amountColumn('timeCents', 'Time', (line) => line.timeCents, { minor: true }),
  amountColumn('mileageCents', 'Mileage', (line) => line.mileageCents, { minor: true }),
  amountColumn('appurtenanceCents', 'Appurtenance', (line) => line.appurtenanceCents, { minor: true }),
  AMOUNT_COLUMN,
  {
    id: 'note',
    header: 'Note',
    ruled: true,
    kind: 'prose',
    width: 120,
    cell: (line) => <Note line={line} />,
  },
];
