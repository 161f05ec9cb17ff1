// What roads have agreed with each other about interchange.
import { groupBy } from '../../common/lists.ts';
import { formatDate } from '../../common/time.ts';
import { sentences } from '../../common/words.ts';
import type { HaulageRow, JunctionRow, SwitchingRow } from '../../records/rows.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, choice, MARK, orAny, TEXT, wholeNumber, yesOrNo } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS, ZONE } from '../codes.ts';
import { FROM_DATE_NOTE, figure, note, SPLC_NOTE } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameTerm, orBlank } from '../row-text.ts';
import { TERM_COLUMNS, TERM_NOTES, termCells, termIn } from '../term-columns.ts';

const SERVICE = choice({
  T: ['terminal', 'terminal switch', 'terminal switching'],
  I: ['intermediate', 'intermediate switch', 'intermediate switching'],
});
const MOST_HOURS = 9999;

/** Only the row's own roads can tell a mark from a word. */
const ANSWER: CellType<string> = { read: (cell: Cell) => String(cell).toUpperCase() };

/** The road that a cell names, `*` for a bare yes, or null for no. */
function roadIn(column: string, answer: string | null, roads: string[]): string | null | RowFault {
  if (answer === null || roads.includes(answer)) return answer;
  const word = yesOrNo(answer);
  if (word === 'Y') return '*';
  return word === 'N' ? null : new RowFault(column, `is not known. Write Y, N, ${roads.join(' or ')}`);
}

const roadOrYes = (road: string | null): string => (road === '*' ? 'Y' : orBlank(road));

const INDICATOR: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const letter = String(cell).toUpperCase();
    return /^[A-J]$/.test(letter) ? letter : new CellFault('is not a haulage action code. Write a letter from A to J');
  },
};

declare module '../../records/table-rows.ts' {
  interface TableRows {
    switching: SwitchingRow;
    junctions: JunctionRow;
    haulage: HaulageRow;
  }
}

export const AGREEMENT_TABLES = {
  switching: defineReferenceTable({
    name: 'switching',
    columns: {
      switch_road: required(MARK, 'switching road', 'switcher'),
      service: required(SERVICE, 'service type', 'switch type', 'switching type', 'switch service'),
      splc: optional(orAny(SPLC), ...SPLC_SYNONYMS),
      connecting_road: optional(orAny(MARK), 'connection', 'line haul road'),
      hours: optional(wholeNumber(MOST_HOURS), 'hour limit', 'limit', 'agreed hours', 'max hours', 'maximum hours'),
      from_date: TERM_COLUMNS.from_date,
    },
    example: { switch_road: 'PVRR', service: 'T' },
    build: (values, at): SwitchingRow => ({
      table: 'switching',
      ...at,
      switchRoad: values.switch_road,
      service: values.service,
      splc: values.splc,
      connectingRoad: values.connecting_road,
      hours: values.hours,
      fromDate: values.from_date,
    }),
    key: {
      columns: ['switch_road', 'service', 'splc', 'connecting_road', 'from_date'],
      words: 'switch road, service, SPLC, connecting road and date',
      of: (row) =>
        joinKey(
          row.table,
          row.switchRoad,
          row.service,
          row.splc,
          row.connectingRoad,
          orBlank(row.fromDate, formatDate),
        ),
    },
    guide: {
      title: 'Switching',
      about: 'Which roads switch cars, and for how many hours. Rule 5 relief is worked out only where a row says so.',
      columns: {
        switch_road: note('Switch road', 'The road that does the switching'),
        service: note('Service', 'T for terminal, I for intermediate', ['T', 'I']),
        splc: note('SPLC', 'Six or nine digits; blank for anywhere'),
        connecting_road: note('Connecting road', 'The road served; blank for any'),
        hours: figure('Hours', 'The agreed limit; blank for the setting'),
        from_date: FROM_DATE_NOTE,
      },
    },
    cells: (row) => ({
      switch_road: row.switchRoad,
      service: row.service,
      splc: orBlank(row.splc),
      connecting_road: orBlank(row.connectingRoad),
      hours: orBlank(row.hours),
      from_date: orBlank(row.fromDate, formatDate),
    }),
    describe: (row) =>
      sentences(
        `${row.service === 'T' ? 'terminal' : 'intermediate'} switching by ${row.switchRoad}`,
        row.connectingRoad && `for ${row.connectingRoad}`,
        row.splc && `at SPLC ${row.splc}`,
      ) + nameTerm(row.fromDate, null, formatDate),
    index: (rows) => groupBy(rows, (row) => row.switchRoad),
  }),

  junctions: defineReferenceTable({
    name: 'junctions',
    columns: {
      splc: required(SPLC, ...SPLC_SYNONYMS),
      road_1: required(MARK, 'road a', 'mark 1', 'scac 1'),
      road_2: required(MARK, 'road b', 'mark 2', 'scac 2'),
      name: optional(TEXT, 'junction', 'junction name', 'station', 'station name', 'location', 'city'),
      zone: optional(ZONE, 'time zone', 'tz', 'time zone indicator'),
      one_road: optional(ANSWER, 'one road reporting'),
      inhibited: optional(ANSWER, 'inhibit', 'inhibited junction', 'inhibit junction advices'),
    },
    example: { splc: '380000', road_1: 'GOEM', road_2: 'PVRR' },
    build(values, at): JunctionRow | RowFault {
      const { splc, name, zone } = values;
      const roads = [values.road_1, values.road_2].sort() as [string, string];
      const [road1, road2] = roads;
      if (road1 === road2) return new RowFault('road_2', 'is also road_1. Name the two roads that meet here');
      const oneRoad = roadIn('one_road', values.one_road, roads);
      if (oneRoad instanceof RowFault) return oneRoad;
      const inhibited = roadIn('inhibited', values.inhibited, roads);
      if (inhibited instanceof RowFault) return inhibited;
      return { table: 'junctions', ...at, splc, road1, road2, name, zone, oneRoad, inhibited };
    },
    key: {
      columns: ['splc', 'road_1', 'road_2'],
      words: 'SPLC and roads',
      of: (row) => joinKey(row.table, row.splc, row.road1, row.road2),
    },
    guide: {
      title: 'Junctions',
      about: 'Where two roads interchange, with the clock and the reporting that apply there.',
      columns: {
        splc: SPLC_NOTE,
        road_1: note('Road 1', 'One of the roads that meet'),
        road_2: note('Road 2', 'The other road'),
        name: note('Name', 'What the place is called'),
        zone: note('Time zone', 'Like Central, or CST for a fixed clock'),
        one_road: note('One road', 'The only road that reports, or Y'),
        inhibited: note('Inhibited', 'The road that keeps liability, or Y'),
      },
    },
    cells: (row) => ({
      splc: row.splc,
      road_1: row.road1,
      road_2: row.road2,
      name: orBlank(row.name),
      zone: orBlank(row.zone),
      one_road: roadOrYes(row.oneRoad),
      inhibited: roadOrYes(row.inhibited),
    }),
    describe: (row) => `junction of ${row.road1} and ${row.road2} at SPLC ${row.splc}`,
    index: (rows) => groupBy(rows, (row) => row.splc),
  }),

  haulage: defineReferenceTable({
    name: 'haulage',
    columns: {
      from_road: required(MARK, 'delivering road'),
      to_road: required(MARK, 'receiving road'),
      splc: required(SPLC, ...SPLC_SYNONYMS),
      responsible_road: required(MARK, 'responsible', 'liable road', 'haulage rights road'),
      indicator: optional(INDICATOR, 'haulage indicator', 'haulage code', 'action code'),
      ...TERM_COLUMNS,
    },
    example: { from_road: 'GOEM', to_road: 'PVRR', splc: '380000', responsible_road: 'GOEM' },
    build(values, at): HaulageRow | RowFault {
      const { from_road: fromRoad, to_road: toRoad } = values;
      if (fromRoad === toRoad) return new RowFault('to_road', 'is also from_road. Name the road that receives the car');
      const term = termIn(values);
      if (term instanceof RowFault) return term;
      return {
        table: 'haulage',
        ...at,
        fromRoad,
        toRoad,
        splc: values.splc,
        responsibleRoad: values.responsible_road,
        indicator: values.indicator ?? 'A',
        ...term,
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
        ...TERM_NOTES,
      },
    },
    cells: (row) => ({
      from_road: row.fromRoad,
      to_road: row.toRoad,
      splc: row.splc,
      responsible_road: row.responsibleRoad,
      indicator: row.indicator,
      ...termCells(row),
    }),
    describe: (row) =>
      `haulage ${row.indicator} for cars that ${row.fromRoad} delivers to ${row.toRoad} at SPLC ${row.splc}${nameTerm(row.fromDate, row.toDate, formatDate)}`,
    index: (rows) => groupBy(rows, (row) => row.splc),
  }),
};
