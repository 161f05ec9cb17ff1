import { Clock } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { DutyEmployee, DutyResult, DutyTour } from '../../../service/api/index.ts';
import { Button, SearchField, Segmented } from '../../components/controls.tsx';
import { Badge, EmptyState, Notice } from '../../components/feedback.tsx';
import { Panel, Toolbar } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { formatCount } from '../../format/numbers.ts';
import { EmployeeTours } from './employee-tours.tsx';
import { FileProblems, TourProblems } from './problem-lists.tsx';

const EMPLOYEE_COLUMNS: Columns<DutyEmployee> = [
  { id: 'employee', header: 'Employee', kind: 'prose', width: 100 },
  {
    id: 'problems',
    header: 'Problems',
    kind: 'number',
    cell: ({ problemCount, incomplete }) => (
      <>
        {incomplete && <Badge tone="warning">Incomplete</Badge>}{' '}
        {problemCount > 0 ? <Badge tone="danger">{formatCount(problemCount)}</Badge> : !incomplete && 'None'}
      </>
    ),
  },
];

export function DutyResults({ result }: { result: DutyResult }): ReactNode {
  const [view, setView] = useState('tours');
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<{ employee?: string; tour?: DutyTour }>({});
  const [employees, tours] = useMemo(() => {
    const matches = ({ employee }: { employee: string }): boolean =>
      employee.toLowerCase().includes(search.trim().toLowerCase());
    return [result.employees.filter(matches), result.tours.filter(matches)];
  }, [result, search]);
  const index = Math.max(
    0,
    employees.findIndex(({ employee }) => employee === chosen.employee),
  );
  const employee = employees[index];
  const views = [
    { value: 'tours', label: 'Tours' },
    { value: 'problems', label: `Problems (${formatCount(result.problemCount)})` },
    { value: 'file', label: `Rejected rows and warnings (${formatCount(result.problems.length)})` },
  ];

  function show(tour: DutyTour): void {
    setChosen({ employee: tour.employee, tour });
    setView('tours');
  }

  return (
    <>
      {result.doubt && (
        <Notice
          tone="warning"
          action={view !== 'file' && <Button onClick={() => setView('file')}>Show the rows</Button>}
        >
          {result.doubt}
        </Notice>
      )}
      <Toolbar>
        <Segmented label="View" value={view} choices={views} onChange={setView} />
        {view !== 'file' && <SearchField label="Find an employee" value={search} onChange={setSearch} />}
      </Toolbar>
      {view === 'file' && <FileProblems problems={result.problems} />}
      {view === 'problems' && employee && (
        <TourProblems tours={tours} incomplete={employees.some(({ incomplete }) => incomplete)} onOpen={show} />
      )}
      {view === 'tours' && employee && (
        <div className="duty-layout split">
          <Panel>
            <DataTable
              main={!chosen.tour}
              label="Employees"
              columns={EMPLOYEE_COLUMNS}
              rows={employees}
              choice={{ index, onChoose: (row) => setChosen({ employee: row.employee }) }}
            />
          </Panel>
          <EmployeeTours
            key={employee.employee}
            result={result}
            employee={employee}
            chosen={chosen.tour?.employee === employee.employee ? chosen.tour : undefined}
            onChoose={show}
          />
        </div>
      )}
      {view !== 'file' && !employee && (
        <Panel fill>
          <EmptyState icon={Clock} title={result.employees.length > 0 ? 'No employee matches' : 'No rows were read'}>
            {result.employees.length > 0
              ? 'Change or clear the search.'
              : 'See the rejected rows and warnings for why.'}
          </EmptyState>
        </Panel>
      )}
    </>
  );
}
