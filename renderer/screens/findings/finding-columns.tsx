import type { ReactNode } from 'react';
import type { Direction } from '../../../core/findings/finding.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { FindingSort, FindingView } from '../../../service/api/index.ts';
import { Badge, type Tone } from '../../components/feedback.tsx';
import { type ColumnSpec, column } from '../../components/table/columns.ts';
import { Blank, CarLink, Money } from '../../components/values.tsx';
import { formatCount } from '../../format/numbers.ts';
import { DIRECTION_NAMES } from '../../format/terms.ts';

const DIRECTION_TONES: Record<Direction, Tone | undefined> = { recover: 'good', owe: 'danger', none: undefined };

export function DirectionBadge({ direction }: { direction: Direction }): ReactNode {
  return <Badge tone={DIRECTION_TONES[direction]}>{DIRECTION_NAMES[direction]}</Badge>;
}

/** A finding that moves no money has no amount, which is not an amount of $0. */
export function FindingAmount({ finding: { cents, direction } }: { finding: FindingView }): ReactNode {
  return cents === 0 && direction === 'none' ? <Blank /> : <Money cents={cents} />;
}

function showKind({ kind, unconfirmed }: FindingView): ReactNode {
  return (
    <>
      {FINDING_KINDS[kind].title} {unconfirmed && <Badge tone="warning">Unconfirmed</Badge>}
    </>
  );
}

const SPECS: (ColumnSpec<FindingView> & { id: FindingSort })[] = [
  { id: 'kind', header: 'Finding', kind: 'prose', cell: showKind },
  { id: 'car', header: 'Car', width: 112, cell: ({ car }) => (car ? <CarLink car={car} /> : <Blank />) },
  { id: 'counterparty', header: 'Party', width: 60, cell: ({ counterparty }) => counterparty ?? <Blank /> },
  { id: 'direction', header: 'Action', width: 76, cell: ({ direction }) => <DirectionBadge direction={direction} /> },
  { id: 'hours', header: 'Hours', kind: 'number', cell: ({ hours }) => (hours > 0 ? formatCount(hours) : <Blank />) },
  {
    id: 'cents',
    header: 'Amount',
    width: 88,
    kind: 'number',
    strong: true,
    cell: (finding) => <FindingAmount finding={finding} />,
  },
  { id: 'deadline', header: 'Deadline', width: 100, cell: ({ deadline }) => deadline ?? <Blank /> },
];

export const FINDING_SORTS = SPECS.map(({ id }) => id);
export const FINDING_COLUMNS = SPECS.map((spec) =>
  column<FindingView>({ ...spec, sortBy: (finding) => finding[spec.id] }),
);

/** For a table with no detail pane beside it: the explanation takes the spare width. */
export const FINDING_SUMMARY_COLUMNS = [
  ...SPECS.map((spec) => column<FindingView>(spec.kind === 'prose' ? { ...spec, kind: undefined } : spec)),
  column<FindingView>({
    id: 'explanation',
    header: 'Explanation',
    kind: 'prose',
    cell: ({ explanation }) => <span className="muted">{explanation}</span>,
  }),
];
