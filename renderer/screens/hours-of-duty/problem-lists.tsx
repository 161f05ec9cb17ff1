import { CircleCheck, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { fullTime } from '../../../core/common/words.ts';
import type { DutyProblem } from '../../../core/hours-of-duty/tour.ts';
import { PROBLEM_TITLES } from '../../../core/hours-of-duty/words.ts';
import type { DutyFileProblem, DutyTour } from '../../../service/api/index.ts';
import { Badge, EmptyState } from '../../components/feedback.tsx';
import { Panel, PanelBody } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';

type Found = DutyProblem & { tour: DutyTour };

const TOUR_COLUMNS: Columns<Found> = [
  { id: 'employee', header: 'Employee', strong: true, cell: ({ tour }) => tour.employee },
  { id: 'start', header: 'Tour', cell: ({ tour }) => fullTime(tour.start) },
  { id: 'kind', header: 'Problem', cell: ({ kind }) => <Badge tone="danger">{PROBLEM_TITLES[kind]}</Badge> },
  { id: 'message', header: 'What was found', kind: 'prose' },
];

const FILE_COLUMNS: Columns<DutyFileProblem> = [
  { id: 'line', header: 'Line', kind: 'number', cell: ({ line }) => line || 'File' },
  {
    id: 'effect',
    header: 'Effect',
    cell: ({ rejected }) =>
      rejected > 0 ? <Badge tone="danger">Rejected</Badge> : <Badge tone="warning">Warning</Badge>,
  },
  { id: 'employee', header: 'Affects', cell: ({ rejected, employee }) => rejected > 0 && (employee ?? 'Any employee') },
  { id: 'message', header: 'Cause', kind: 'prose' },
];

interface TourProblemsProps {
  tours: DutyTour[];
  incomplete: boolean;
  onOpen(tour: DutyTour): void;
}

export function TourProblems({ tours, incomplete, onOpen }: TourProblemsProps): ReactNode {
  const rows = useMemo(() => tours.flatMap((tour) => tour.problems.map((one) => ({ ...one, tour }))), [tours]);
  return (
    <TablePanel
      main
      label="Problems"
      columns={TOUR_COLUMNS}
      rows={rows}
      onOpen={({ tour }) => onOpen(tour)}
      empty={
        <EmptyState icon={incomplete ? TriangleAlert : CircleCheck} title="No problems in the rows that were read">
          {incomplete ? 'Fix the rejected rows and choose the file again.' : 'Export the results to keep them.'}
        </EmptyState>
      }
    />
  );
}

export function FileProblems({ problems }: { problems: DutyFileProblem[] }): ReactNode {
  const [index, setIndex] = useState(0);
  const chosen = problems[index];
  return (
    <>
      <TablePanel
        main
        label="Rejected rows and warnings"
        columns={FILE_COLUMNS}
        rows={problems}
        choice={{ index, onChoose: (_, at) => setIndex(at) }}
        empty={
          <EmptyState icon={CircleCheck} title="Every row was read">
            Go to Tours or Problems for the results.
          </EmptyState>
        }
      />
      {chosen && (
        <Panel title={chosen.line > 0 ? `Line ${chosen.line}` : 'The whole file'}>
          <PanelBody>{chosen.message}</PanelBody>
        </Panel>
      )}
    </>
  );
}
