import { formatDate } from '../../common/time.ts';
import type { HaulageRow } from '../../records/rows.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, DAY, MARK } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS } from '../codes.ts';
import { defineTable, optional, RowFault, required } from '../definition.ts';
import { rowKey } from '../keys.ts';

const INDICATOR: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const letter = String(cell).toUpperCase();
    return /^[A-J]$/.test(letter) ? letter : new CellFault('is not a haulage action code. Write a letter from A to J');
  },
};

export const HAULAGE = defineTable({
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
    of: (row: HaulageRow) => rowKey(row),
  },
  deliver: (row, sink) => sink.row(row),
});
