import { compareText, groupBy, sum } from '../../core/common/lists.ts';
import { formatMonth, formatTime, type Span } from '../../core/common/time.ts';
import { counted } from '../../core/common/words.ts';
import { type CheckedTour, checkEmployee } from '../../core/hours-of-duty/check.ts';
import { type DutyRecord, employeeKey } from '../../core/hours-of-duty/record.ts';
import { minutesIn } from '../../core/hours-of-duty/tour.ts';
import { formatLines } from '../../core/hours-of-duty/words.ts';
import { firstFew } from '../files/writers/wording.ts';
import type { DutyFileProblem, DutyResult, DutyTour } from './types.ts';

const EMPLOYEES_TO_NAME = 10;

function times({ start, end }: Span): { start: string; end: string } {
  return { start: formatTime(start), end: formatTime(end) };
}

function tourView(tour: CheckedTour, employee: string, incomplete: boolean): DutyTour {
  return {
    employee,
    kind: tour.kind,
    start: formatTime(tour.start),
    relieved: formatTime(tour.relieved),
    released: formatTime(tour.released),
    onDutyMinutes: tour.onDutyMinutes,
    limboMinutes: tour.limboMinutes,
    cappedLimboMinutes: minutesIn(tour.lateLimbo),
    priorOffMinutes: tour.priorOffMinutes,
    sinceServiceMinutes: tour.sinceServiceMinutes,
    consecutiveDays: tour.consecutiveDays,
    monthTotalMinutes: tour.running.totalMinutes,
    monthCappedLimboMinutes: tour.running.cappedLimboMinutes,
    incomplete,
    problems: tour.problems,
    notes: tour.notes,
    periods: tour.periods.map((period) => ({ ...times(period), status: period.status })),
    rows: tour.rows.map((row) => {
      const { line, activity, train, from, to, mode, comments } = row;
      return { line, activity, ...times(row), train, from, to, mode, comments };
    }),
  };
}

/** Each employee's key and one of its spellings, with 999 before 1000. */
function roster(employees: string[]): [key: string, employee: string][] {
  const padded = (key: string): string => key.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  const spellings = [...new Set(employees)].sort(compareText).reverse();
  const byKey = new Map(spellings.map((name) => [employeeKey(name), name]));
  return [...byKey].sort(([a], [b]) => compareText(padded(a), padded(b)) || compareText(a, b));
}

function doubtOf({ rejected, problems, employees }: DutyResult): string | null {
  if (rejected === 0) return null;
  const opening = `${counted(rejected, 'row')} ${rejected === 1 ? 'was' : 'were'} rejected`;
  const effect = 'figures may be wrong, and problems false or missed';
  const unowned = problems.filter((one) => one.rejected > 0 && one.employee === null).map(({ line }) => line);
  if (unowned.length > 0) {
    return `${opening}, and ${formatLines(unowned)} could be anyone's. Every employee's results are incomplete: ${effect}.`;
  }
  const names = employees.filter(({ incomplete }) => incomplete).map(({ employee }) => employee);
  return `${opening}, so the results for ${firstFew(names, EMPLOYEES_TO_NAME, 'other')} are incomplete: ${effect}.`;
}

export function dutyResult(file: string, records: DutyRecord[], problems: DutyFileProblem[]): DutyResult {
  const lost = problems.filter(({ rejected }) => rejected > 0);
  const named = lost.flatMap(({ employee }) => employee ?? []);
  const affected = new Set(named.map(employeeKey));
  const byEmployee = groupBy(records, ({ employee }) => employeeKey(employee));
  const result: DutyResult = {
    file,
    tours: [],
    months: [],
    employees: [],
    problemCount: 0,
    rejected: sum(lost, ({ rejected }) => rejected),
    problems,
    doubt: null,
  };
  for (const [key, employee] of roster([...records.map((record) => record.employee), ...named])) {
    const incomplete = named.length < lost.length || affected.has(key);
    const { tours, months } = checkEmployee(byEmployee.get(key) ?? []);
    const problemCount = sum(tours, (tour) => tour.problems.length);
    for (const tour of tours) result.tours.push(tourView(tour, employee, incomplete));
    for (const [month, totals] of months) {
      result.months.push({ employee, month: formatMonth(month), ...totals, incomplete });
    }
    result.employees.push({ employee, tourCount: tours.length, problemCount, incomplete });
    result.problemCount += problemCount;
  }
  return { ...result, doubt: doubtOf(result) };
}
