import { groupBy } from '../../common/lists.ts';
import type { JunctionRow } from '../../records/rows.ts';
import type { Cell } from '../cell.ts';
import { type CellType, MARK, TEXT, yesOrNo } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS, ZONE } from '../codes.ts';
import { note, SPLC_NOTE } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, orBlank } from '../row-text.ts';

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

declare module '../../records/table-rows.ts' {
  interface TableRows {
    junctions: JunctionRow;
  }
}

export const JUNCTIONS = defineReferenceTable({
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
});
