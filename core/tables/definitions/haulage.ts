import { groupBy } from '../../common/lists.ts';
import { formatDate } from '../../common/time.ts';
import type { HaulageRow } from '../../records/rows.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, DAY, MARK } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS } from '../codes.ts';
import { FROM_DATE_NOTE, note, SPLC_NOTE } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameTerm, orBlank } from '../row-text.ts';

const INDICATOR: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const letter = String(cell).toUpperCase();
    return /^[A-J]$/.test(letter) ? letter : new CellFault('is not a haulage action code. Write a letter from A to J');
  },
};

declare module '../../records/table-rows.ts' {
  interface TableRows {
    haulage: HaulageRow;
  }
}

export const HAULAGE = defineReferenceTable({
  name: 'haulage',
  columns: {
    from_road: required(MARK, 'delivering road'),
    to_road: required(MARK, 'receiving road'),
    splc: required(SPLC, ...SPLC_SYNONYMS),
    responsible_road: required(MARK, 'responsible', 'liable road', 'haulage rights road'),
    indicator: optional(INDICATOR, 'haulage indicator', 'haulage code', 'action code'),
    from_date: optional(DAY, 'effective', 'effective date', 'effective from'),
    to_date: optional(DAY, 'expires', 'expiry', 'expiration', 'expiration date', 'effective to'),
  },
  example: { from_road: 'GOEM', to_road: 'PVRR', splc: '380000', responsible_road: 'GOEM' },
  build(values, at): HaulageRow | RowFault {
    const { from_road: fromRoad, to_road: toRoad, from_date: fromDate, to_date: toDate } = values;
    if (fromRoad === toRoad) return new RowFault('to_road', 'is also from_road. Name the road that receives the car');
    if (fromDate !== null && toDate !== null && fromDate > toDate) {
      return new RowFault('to_date', `is before from_date ${formatDate(fromDate)}. Put the earlier day first`);
    }
    return {
      table: 'haulage',
      ...at,
      fromRoad,
      toRoad,
      splc: values.splc,
      responsibleRoad: values.responsible_road,
      indicator: values.indicator ?? 'A',
      fromDate,
      toDate,
    };
  },
  key: {
    columns: ['from_road', 'to_road', 'splc', 'indicator', 'from_date', 'to_date'],
    words: 'roads, SPLC, indicator and dates',
    of: (row) =>
      joinKey(
        row.table,
        row.fromRoad,
        row.toRoad,
        row.splc,
        row.indicator,
        orBlank(row.fromDate, formatDate),
        orBlank(row.toDate, formatDate),
      ),
  },
  guide: {
    title: 'Haulage',
    about: 'Agreements under which one road moves cars while another stays liable.',
    columns: {
      from_road: note('From road', 'The road that delivers'),
      to_road: note('To road', 'The road that receives'),
      splc: SPLC_NOTE,
      responsible_road: note('Responsible road', 'The road that is liable'),
      indicator: note('Indicator', 'The action code; blank for A', [...'ABCDEFGHIJ']),
      from_date: FROM_DATE_NOTE,
      to_date: note('To date', 'The last day; blank for no end'),
    },
  },
  cells: (row) => ({
    from_road: row.fromRoad,
    to_road: row.toRoad,
    splc: row.splc,
    responsible_road: row.responsibleRoad,
    indicator: row.indicator,
    from_date: orBlank(row.fromDate, formatDate),
    to_date: orBlank(row.toDate, formatDate),
  }),
  describe: (row) =>
    `haulage ${row.indicator} for cars that ${row.fromRoad} delivers to ${row.toRoad} at SPLC ${row.splc}${nameTerm(row.fromDate, row.toDate, formatDate)}`,
  index: (rows) => groupBy(rows, (row) => row.splc),
});
