import { groupBy } from '../lists.ts';
import type { Settings } from '../settings.ts';
import type {
  EquipmentRow,
  HaulageRow,
  JunctionRow,
  RateRow,
  ReferenceRow,
  ReferenceTable,
  RowOf,
  SwitchingRow,
} from '../tables/rows.ts';
import { SeriesIndex } from './series-index.ts';

/** What applies to every car: the settings and the reference rows that stand. */
export interface Reference {
  settings: Settings;
  rates: SeriesIndex<RateRow>;
  equipment: SeriesIndex<EquipmentRow>;
  /** By switch road. */
  switching: Map<string, SwitchingRow[]>;
  /** Both by SPLC. */
  junctions: Map<string, JunctionRow[]>;
  haulage: Map<string, HaulageRow[]>;
}

/** `rows` holds one row for each key. */
export function buildReference(rows: readonly ReferenceRow[], settings: Settings): Reference {
  const rowsOf = <Table extends ReferenceTable>(table: Table): RowOf<Table>[] =>
    rows.filter((row): row is RowOf<Table> => row.table === table);
  return {
    settings,
    rates: new SeriesIndex(rowsOf('rates')),
    equipment: new SeriesIndex(rowsOf('equipment')),
    switching: groupBy(rowsOf('switching'), (row) => row.switchRoad),
    junctions: groupBy(rowsOf('junctions'), (row) => row.splc),
    haulage: groupBy(rowsOf('haulage'), (row) => row.splc),
  };
}
