// The terms under which a road reclaims hire that Railinc leaves with it.
import { groupBy } from '../../common/lists.ts';
import { formatDate } from '../../common/time.ts';
import { listed, sentences } from '../../common/words.ts';
import type { AgreementRow, AssignmentRow } from '../../records/rows.ts';
import { SeriesIndex } from '../../records/series-index.ts';
import { SERIES_COLUMNS, seriesIn } from '../car-columns.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, MARK, orAny, TEXT, wholeNumber, YES_OR_NO } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS } from '../codes.ts';
import { figure, note, SERIES_NOTES } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { meaning } from '../header-words.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameSeries, nameTerm, orBlank, seriesCells, seriesKey } from '../row-text.ts';
import { TERM_COLUMNS, TERM_NOTES, termCells, termIn } from '../term-columns.ts';

const MOST_FREE_HOURS = 9999;
/** A list of events, hire or miles may name a car, a road and an SPLC too. Read as assignments, it would invent relief. */
const OTHER_LIST = /\b(?:amount|event|hour|mile|rate)\b|^(?:date|date time|month|time)$/;

/** Sorted, so that the same marks in another order make the same key. */
const MARKS: CellType<string[]> = {
  read(cell: Cell): string[] | CellFault {
    const text = String(cell).toUpperCase();
    const marks = [...new Set(text.match(/[^\s,;/|]+/g))].sort();
    // "ALL BUT TTX" is three well-formed marks, and would mean the opposite of what it says.
    const isList = marks.every(
      (mark) => /^(?:[A-Z]{1,4}|[A-Z]{1,3}\*)$/.test(mark) && !/^(?:ALL|BUT|NOT|NO)$/.test(mark),
    );
    return isList && marks.length > 0
      ? marks
      : new CellFault('is not a list of reporting marks. Write it like GOEM NS TT*, or leave it blank for all cars');
  },
};

declare module '../../records/table-rows.ts' {
  interface TableRows {
    agreements: AgreementRow;
    assignments: AssignmentRow;
  }
}

export const RELIEF_TABLES = {
  agreements: defineReferenceTable({
    name: 'agreements',
    columns: {
      road: required(MARK, 'receiving road'),
      counterparty: required(MARK, 'connection', 'connecting road', 'delivering road'),
      free_hours: required(wholeNumber(MOST_FREE_HOURS), 'free time', 'free time hours'),
      splc: optional(orAny(SPLC), ...SPLC_SYNONYMS),
      marks: optional(orAny(MARKS), 'car marks', 'reporting marks'),
      loaded: optional(orAny(YES_OR_NO), 'loaded only', 'loaded cars only'),
      ...TERM_COLUMNS,
      reference: optional(TEXT, 'agreement', 'agreement number', 'contract', 'contract number'),
    },
    mayHaveHeader: (found) => found.has('counterparty') || found.has('free_hours'),
    example: {
      road: 'PVRR',
      counterparty: 'NS',
      free_hours: '72',
      splc: '471974',
      marks: 'GOEM TT*',
      loaded: 'Y',
      from_date: '2026-01-01',
      to_date: '2026-12-31',
      reference: 'IA-17',
    },
    build(values, at): AgreementRow | RowFault {
      const { road, counterparty, splc, marks, reference } = values;
      if (road === counterparty) {
        return new RowFault('counterparty', 'is also the road. Name the connection that allows the free time');
      }
      const term = termIn(values);
      if (term instanceof RowFault) return term;
      const terms = { freeHours: values.free_hours, splc, marks, loadedOnly: values.loaded === 'Y', ...term };
      return { table: 'agreements', ...at, road, counterparty, ...terms, reference };
    },
    // The last day is not in the key, so that a row which gives one ends the agreement and does not stand beside it.
    key: {
      columns: ['road', 'counterparty', 'splc', 'marks', 'loaded', 'from_date'],
      words: 'roads, SPLC, marks, loaded and first day',
      of: (row) =>
        joinKey(
          row.table,
          row.road,
          row.counterparty,
          row.splc,
          row.marks?.join() ?? null,
          row.loadedOnly ? 'Y' : null,
          orBlank(row.fromDate, formatDate),
        ),
    },
    guide: {
      title: 'Free time',
      about:
        'Agreements under which a connection bears the first hours of each car that it delivers. Of the rows that fit a car, the most specific wins.',
      columns: {
        road: note('Road', 'The road that receives the cars and reclaims'),
        counterparty: note('Counterparty', 'The connection that allows the free time'),
        free_hours: figure('Free hours', 'From each interchange; 0 for an exception'),
        splc: note('SPLC', 'Where the cars are received; blank for anywhere'),
        marks: note('Marks', 'Like GOEM NS TT*; blank for all cars'),
        loaded: note('Loaded only', 'Y for only cars loaded one way or both', ['Y', 'N']),
        ...TERM_NOTES,
        reference: note('Reference', 'The agreement’s name or number'),
      },
    },
    cells: (row) => ({
      road: row.road,
      counterparty: row.counterparty,
      free_hours: String(row.freeHours),
      splc: orBlank(row.splc),
      marks: row.marks?.join(' ') ?? '',
      loaded: row.loadedOnly ? 'Y' : 'N',
      ...termCells(row),
      reference: orBlank(row.reference),
    }),
    describe: (row) =>
      sentences(
        `free time on ${row.loadedOnly ? 'loaded ' : ''}cars`,
        row.marks && `marked ${listed(row.marks, 'or')}`,
        `that ${row.counterparty} delivers to ${row.road}`,
        row.splc && `at SPLC ${row.splc}`,
      ) + nameTerm(row.fromDate, null, formatDate),
    index: (rows) => groupBy(rows, (row) => row.road),
  }),

  assignments: defineReferenceTable({
    name: 'assignments',
    columns: {
      ...SERIES_COLUMNS,
      road: required(MARK, 'loading road', 'serving road'),
      splc: required(SPLC, ...SPLC_SYNONYMS, 'loading point', 'loading point splc', 'loading splc'),
      pool: optional(TEXT, 'pool number', 'pool id', 'pool code'),
      ...TERM_COLUMNS,
    },
    mayHaveHeader: (found, titles) =>
      found.has('pool') || (found.has('splc') && !titles.some((title) => OTHER_LIST.test(meaning(title)))),
    example: {
      mark: 'GOEM',
      from_number: '1000',
      to_number: '1999',
      road: 'PVRR',
      splc: '472000',
      pool: 'P-204',
      from_date: '2026-01-01',
      to_date: '2026-12-31',
    },
    build(values, at): AssignmentRow | RowFault {
      const series = seriesIn(values);
      if (series instanceof RowFault) return series;
      const term = termIn(values);
      if (term instanceof RowFault) return term;
      const { road, splc, pool } = values;
      return { table: 'assignments', ...at, ...series, road, splc, pool, ...term };
    },
    key: {
      columns: ['mark', 'from_number', 'to_number', 'car', 'road', 'splc', 'from_date'],
      words: 'mark, range, road, SPLC and first day',
      of: (row) => joinKey(row.table, seriesKey(row), row.road, row.splc, orBlank(row.fromDate, formatDate)),
    },
    guide: {
      title: 'Assignments',
      about:
        'Cars assigned to a shipper under Rule 22, and where they load. Their owner bears the hours that they wait empty.',
      columns: {
        ...SERIES_NOTES,
        road: note('Road', 'The road that serves the shipper'),
        splc: note('SPLC', 'The loading point’s six or nine digits'),
        pool: note('Pool', 'The pool’s name or number'),
        ...TERM_NOTES,
      },
    },
    cells: (row) => ({
      ...seriesCells(row),
      road: row.road,
      splc: row.splc,
      pool: orBlank(row.pool),
      ...termCells(row),
    }),
    describe: (row) =>
      `assignment of ${nameSeries(row)} to SPLC ${row.splc} on ${row.road}${nameTerm(row.fromDate, null, formatDate)}`,
    index: (rows) => new SeriesIndex(rows),
  }),
};
