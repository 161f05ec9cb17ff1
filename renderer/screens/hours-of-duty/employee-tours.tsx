import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { duration } from '../../../core/common/time.ts';
import { PROBLEM_TITLES, TOUR_TITLES } from '../../../core/hours-of-duty/words.ts';
import type { DutyEmployee, DutyResult, DutyTour } from '../../../service/api/index.ts';
import { Select } from '../../components/controls.tsx';
import { Badge, EmptyState } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { monthTitle, shortTime } from '../../format/calendar.ts';
import { MonthChart } from './month-chart.tsx';
import { TourDetail } from './tour-detail.tsx';

function timeColumn(header: string, minutesOf: (tour: DutyTour) => number | null): Column<DutyTour> {
  const format = (minutes: number | null): string => (minutes === null ? 'Unknown' : duration(minutes));
  return { id: header, header, kind: 'number', cell: (tour) => format(minutesOf(tour)) };
}

const COLUMNS: Columns<DutyTour> = [
  { id: 'start', header: 'Start', strong: true, cell: ({ start }) => shortTime(start) },
  { id: 'released', header: 'Released', minor: true, cell: ({ released }) => shortTime(released) },
  timeColumn('Prior off', (tour) => tour.priorOffMinutes),
  timeColumn('On duty', (tour) => tour.onDutyMinutes),
  timeColumn('Limbo', (tour) => tour.limboMinutes),
  { ...timeColumn('Month so far', (tour) => tour.monthTotalMinutes), spare: true },
  { ...timeColumn('Capped limbo so far', (tour) => tour.monthCappedLimboMinutes), minor: true },
  { id: 'consecutiveDays', header: 'Days in a row', kind: 'number', spare: true },
  {
    id: 'remarks',
    header: 'Remarks',
    kind: 'prose',
    cell: ({ kind, problems, notes }) => (
      <span className="duty-badges">
        {[...new Set(problems.map((problem) => PROBLEM_TITLES[problem.kind]))].map((title) => (
          <Badge key={title} tone="danger">
            {title}
          </Badge>
        ))}
        {kind !== 'duty' && <Badge>{TOUR_TITLES[kind]}</Badge>}
        {notes.length > 0 && <Badge tone="info">Assumption</Badge>}
      </span>
    ),
  },
];

interface EmployeeToursProps {
  result: DutyResult;
  employee: DutyEmployee;
  chosen: DutyTour | undefined;
  onChoose(tour: DutyTour): void;
}

/** Every tour of one employee, under the chosen tour's month. It opens at the first that has a problem. */
export function EmployeeTours({
  result,
  employee: { employee, incomplete },
  chosen,
  onChoose,
}: EmployeeToursProps): ReactNode {
  const [tours, months] = useMemo(() => {
    const isOwn = (item: { employee: string }): boolean => item.employee === employee;
    return [result.tours.filter(isOwn), result.months.filter(isOwn)];
  }, [result, employee]);
  // A month may hold only the end of a tour that began in the one before.
  const [picked, setPicked] = useState<{ month: string; tour: DutyTour }>();
  const tour = chosen ?? tours.find(({ problems }) => problems.length > 0) ?? tours[0];
  const shown = picked && picked.tour === tour ? picked.month : tour?.start.slice(0, 7);
  const totals = months.find(({ month }) => month === shown);
  if (!tour || !totals) {
    return (
      <Panel>
        <EmptyState icon={TriangleAlert} title={`Every row of ${employee} was rejected`}>
          Fix the rows and choose the file again.
        </EmptyState>
      </Panel>
    );
  }

  function showMonth(month: string): void {
    const first = tours.find(({ start }) => start.startsWith(month)) ?? tours.find(({ released }) => released >= month);
    if (!first) return;
    setPicked({ month, tour: first });
    onChoose(first);
  }

  const choices = months.map(({ month }) => ({ value: month, label: monthTitle(month) }));
  return (
    <div className="duty-employee stack">
      <Panel
        title={
          <>
            Employee {employee} {incomplete && <Badge tone="warning">Incomplete</Badge>}
          </>
        }
        actions={<Select label="Month of duty" value={totals.month} choices={choices} onChange={showMonth} />}
      >
        <MonthChart totals={totals} tours={tours} chosen={tour} onChoose={onChoose} />
      </Panel>
      <TablePanel
        main={chosen !== undefined}
        label="Tours"
        columns={COLUMNS}
        rows={tours}
        choice={{ index: tours.indexOf(tour), onChoose }}
      />
      <TourDetail tour={tour} />
    </div>
  );
}
