import type { JunctionRow } from '../../records/rows.ts';
import type { Cell } from '../cell.ts';
import { type CellType, MARK, TEXT, yesOrNo } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS, ZONE } from '../codes.ts';
import { defineTable, optional, RowFault, required } from '../definition.ts';
import { rowKey } from '../keys.ts';

/** Only the row's own roads can tell a mark from a word. */
const ANSWER: CellType<string> = { read: (cell: Cell) => String(cell).toUpperCase() };

/** The road that a cell names, `*` for a bare yes, or null for no. */
function roadIn(column: string, answer: string | null, roads: string[]): string | null | RowFault {
  if (answer === null || roads.includes(answer)) return answer;
  const word = yesOrNo(answer);
  if (word === 'Y') return '*';
  return word === 'N' ? null : new RowFault(column, `is not known. Write Y, N, ${roads.join(' or ')}`);
}

export const JUNCTIONS = defineTable({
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
  key: { columns: ['splc', 'road_1', 'road_2'], words: 'SPLC and roads', of: (row: JunctionRow) => rowKey(row) },
  deliver: (row, sink) => sink.row(row),
});
