import { FileText, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import { isLive } from '../../../core/findings/status.ts';
import type { FindingSort, FindingView } from '../../../service/api/index.ts';
import { DueDate } from '../../components/due-date.tsx';
import { Badge } from '../../components/feedback.tsx';
import { DirectionBadge, FindingAmount, StateBadge } from '../../components/finding-detail.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { MONTH_COLUMN } from '../../components/table/month-column.ts';
import { Blank, CarLink, Count, UnconfirmedBadge } from '../../components/values.tsx';
import { isInNextRun } from './next-run.tsx';

type Spec = Column<FindingView> & { id: FindingSort };

function showKind(finding: FindingView): ReactNode {
  const { kind, changed, note, written } = finding;
  const { title } = FINDING_KINDS[kind];
  return (
    <span className="titled inline">
      <span className="clipped" title={title}>
        {title}
      </span>{' '}
      <UnconfirmedBadge of={finding} />
      {isInNextRun(finding) && finding.cents !== null && <Badge tone="info">Next run</Badge>}
      {changed && (
        <Badge tone="warning" title="The amount has changed since the decision">
          Changed
        </Badge>
      )}
      {written !== null && (
        <span className="inline muted" title={`A message was written, in file ${written}`}>
          <FileText role="img" aria-label="Has a message written" />
        </span>
      )}
      {note && (
        <span className="inline muted" translate="no" title={note}>
          <MessageSquareText role="img" aria-label="Has a note" />
        </span>
      )}
    </span>
  );
}

function showDeadline(finding: FindingView): ReactNode {
  if (!finding.deadline) return <Blank />;
  return isLive(finding) ? <DueDate date={finding.deadline} /> : <span className="due muted">{finding.deadline}</span>;
}

const SPECS: Spec[] = [
  { id: 'kind', header: 'Finding', kind: 'prose', width: 205, cell: showKind },
  {
    id: 'car',
    header: 'Car',
    width: 104,
    cell: ({ car, month }) => (car ? <CarLink car={car} month={month} /> : <Blank />),
  },
  { id: 'counterparty', header: 'Party', width: 56, minor: true },
  {
    id: 'direction',
    header: 'Action',
    width: 76,
    spare: true,
    cell: ({ direction }) => <DirectionBadge direction={direction} />,
  },
  { id: 'hours', header: 'Hours', kind: 'number', minor: true, cell: ({ hours }) => <Count of={hours} /> },
  {
    id: 'cents',
    header: 'Amount',
    width: 80,
    kind: 'number',
    strong: true,
    cell: (finding) => <FindingAmount finding={finding} />,
  },
  { id: 'deadline', header: 'Deadline', width: 112, minor: true, cell: showDeadline },
];

const STATE_SPEC: Spec = {
  id: 'state',
  header: 'State',
  width: 84,
  spare: true,
  cell: ({ state }) => <StateBadge state={state} />,
};

function sortable(spec: Spec): Column<FindingView> {
  return { ...spec, sortBy: (finding) => finding[spec.id] ?? null };
}

export const FINDING_SORTS = [...SPECS, STATE_SPEC, MONTH_COLUMN].map(({ id }) => id);
const FINDING_COLUMNS = SPECS.map(sortable);

/** For a list of several states. The hours, which the detail pane has too, make room for the state. */
const MIXED_STATE_COLUMNS = [...SPECS.filter(({ id }) => id !== 'hours'), STATE_SPEC].map(sortable);

/** Over several months the month and the deadline matter most, so other columns give way to them. */
function withMonth(columns: readonly Column<FindingView>[]): Column<FindingView>[] {
  return columns.flatMap<Column<FindingView>>((column) => {
    if (column.id === 'car' || column.id === 'direction') return { ...column, minor: true };
    if (column.id === 'counterparty') return [column, MONTH_COLUMN];
    return column.id === 'deadline' ? { ...column, minor: false, spare: true } : column;
  });
}

const RANGE_COLUMNS = withMonth(FINDING_COLUMNS);
const MIXED_RANGE_COLUMNS = withMonth(MIXED_STATE_COLUMNS);

export function findingColumns(isMixed: boolean, isRange: boolean): Column<FindingView>[] {
  if (isRange) return isMixed ? MIXED_RANGE_COLUMNS : RANGE_COLUMNS;
  return isMixed ? MIXED_STATE_COLUMNS : FINDING_COLUMNS;
}
