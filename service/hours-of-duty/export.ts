import { duration } from '../../core/common/time.ts';
import { grouped } from '../../core/common/words.ts';
import type { DutyProblem } from '../../core/hours-of-duty/tour.ts';
import { CAUTION, PROBLEM_TITLES, TOUR_TITLES } from '../../core/hours-of-duty/words.ts';
import { type Document, section, withoutBlankColumns } from '../files/writers/document.ts';
import { type Fields, type Table, tableOf, withColumns } from '../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import type { DutyFileProblem, DutyMonth, DutyResult, DutyTour } from './types.ts';

/** A spreadsheet gets whole minutes, which it can add up, and paper gets hours and minutes. */
type Medium = 'sheet' | 'paper';
type Field<Item> = Fields<Item>[number];

const PRINTED_TOUR_COLUMNS = (
  'employee kind start relieved released on_duty limbo prior_off consecutive_days month_total month_capped_limbo ' +
  'incomplete problem_kinds'
).split(' ');

const EMPLOYEE: Field<{ employee: string | null }> = ['employee', 'text', ({ employee }) => employee];
const INCOMPLETE: Field<{ incomplete: boolean }> = ['incomplete', 'text', ({ incomplete }) => (incomplete ? 'Y' : '')];

function time<Item>(medium: Medium, name: string, minutesOf: (item: Item) => number | null): Field<Item> {
  if (medium === 'sheet') return [`${name}_minutes`, 'whole', minutesOf];
  const format = (minutes: number | null): string => (minutes === null ? 'unknown' : duration(minutes));
  return [name, 'decimal', (item) => format(minutesOf(item))];
}

function toursTable({ tours }: DutyResult, medium: Medium): Table {
  const kindsOf = ({ problems }: DutyTour): string[] =>
    problems.map(({ kind }) => (medium === 'paper' ? PROBLEM_TITLES[kind] : kind));
  const fields: Fields<DutyTour> = [
    EMPLOYEE,
    ['kind', 'text', ({ kind }) => (medium === 'paper' ? TOUR_TITLES[kind] : kind), { width: 16 }],
    ['start', 'time', (tour) => tour.start],
    ['relieved', 'time', (tour) => tour.relieved],
    ['released', 'time', (tour) => tour.released],
    time(medium, 'on_duty', (tour) => tour.onDutyMinutes),
    time(medium, 'limbo', (tour) => tour.limboMinutes),
    time(medium, 'capped_limbo', (tour) => tour.cappedLimboMinutes),
    time(medium, 'prior_off', (tour) => tour.priorOffMinutes),
    ['consecutive_days', 'whole', (tour) => tour.consecutiveDays, { title: 'Days in a row' }],
    time(medium, 'month_total', (tour) => tour.monthTotalMinutes),
    time(medium, 'month_capped_limbo', (tour) => tour.monthCappedLimboMinutes),
    INCOMPLETE,
    ['problem_kinds', 'text', (tour) => [...new Set(kindsOf(tour))].join('; '), { width: 30, title: 'Problems' }],
    ['problems', 'text', (tour) => tour.problems.map(({ message }) => message).join(' '), { width: 80 }],
    ['notes', 'text', (tour) => tour.notes.join(' '), { width: 60 }],
    ['lines', 'text', (tour) => tour.rows.map(({ line }) => line).join('; ')],
  ];
  return tableOf('Tours', fields, tours);
}

function monthsTable({ months }: DutyResult, medium: Medium): Table {
  const fields: Fields<DutyMonth> = [
    EMPLOYEE,
    ['month', 'text', (month) => month.month],
    time(medium, 'on_duty', (month) => month.onDutyMinutes),
    time(medium, 'limbo', (month) => month.limboMinutes),
    time(medium, 'total', (month) => month.totalMinutes),
    time(medium, 'limit', (month) => month.limitMinutes),
    time(medium, 'capped_limbo', (month) => month.cappedLimboMinutes),
    time(medium, 'limbo_limit', (month) => month.limboLimitMinutes),
    INCOMPLETE,
  ];
  return { ...tableOf('Months', fields, months), notes: ["Capped limbo is what falls after a tour's twelfth hour."] };
}

function problemsTable({ tours }: DutyResult, medium: Medium): Table {
  const fields: Fields<Omit<DutyTour, 'kind'> & DutyProblem> = [
    EMPLOYEE,
    ['tour_start', 'time', ({ start }) => start],
    ['kind', 'text', ({ kind }) => (medium === 'paper' ? PROBLEM_TITLES[kind] : kind), { width: 18 }],
    ['message', 'text', ({ message }) => message, { width: 110 }],
    INCOMPLETE,
  ];
  const problems = tours.flatMap((tour) => tour.problems.map((problem) => ({ ...tour, ...problem })));
  return tableOf('Problems', fields, problems);
}

function fileTable({ problems }: DutyResult): Table {
  const fields: Fields<DutyFileProblem> = [
    ['line', 'whole', ({ line }) => line || null],
    ['effect', 'text', ({ rejected }) => (rejected > 0 ? 'rejected' : 'warning')],
    EMPLOYEE,
    ['message', 'text', ({ message }) => message, { width: 110 }],
  ];
  return tableOf('Rejected rows and warnings', fields, problems);
}

function printed(result: DutyResult, date: string): Document {
  const { file, employees, tours, problemCount, rejected, doubt } = result;
  const counts = {
    Employees: employees.length,
    Tours: tours.length,
    Problems: problemCount,
    'Rejected rows': rejected,
  };
  const noteFields: Fields<DutyTour> = [
    EMPLOYEE,
    ['tour_start', 'time', ({ start }) => start],
    ['note', 'text', ({ notes }) => notes.join(' ')],
  ];
  const noted = tours.filter(({ notes }) => notes.length > 0);
  const tables = [
    fileTable(result),
    monthsTable(result, 'paper'),
    withColumns(toursTable(result, 'paper'), PRINTED_TOUR_COLUMNS),
    tableOf('Assumptions', noteFields, noted),
  ];
  return {
    title: 'Hours of duty',
    subtitle: file,
    date,
    isLandscape: true,
    stamp: doubt ? { text: 'INCOMPLETE', isWarning: true } : undefined,
    blocks: [
      { figures: Object.entries(counts).map(([label, count]) => ({ label, value: grouped(count) })) },
      ...[doubt, CAUTION].flatMap((text) => (text ? { text } : [])),
      ...section(withoutBlankColumns(problemsTable(result, 'paper')), 'None in the rows that were read.'),
      ...tables.filter(({ rowCount }) => rowCount > 0).flatMap((table) => section(withoutBlankColumns(table))),
    ],
  };
}

export function dutyExport(result: DutyResult, date: string): Export {
  const facts = knownFacts({ File: result.file, Prepared: date, Incomplete: result.doubt, Caution: CAUTION });
  return {
    name: 'hours-of-duty report',
    rowCount: result.tours.length,
    csv: () => toursTable(result, 'sheet'),
    xlsx: () => [
      ...[toursTable, monthsTable, problemsTable].map((table) => table(result, 'sheet')),
      fileTable(result),
      aboutSheet(facts),
    ],
    pdf: () => printed(result, date),
  };
}
