import { groupBy } from '../common/lists.ts';
import type { Settings } from '../common/settings.ts';
import type {
  EquipmentRow,
  HaulageRow,
  JunctionRow,
  RateRow,
  ReferenceRow,
  ReferenceTable,
  RowOf,
  SwitchingRow,
} from '../records/rows.ts';
import { type Coverage, NO_COVERAGE } from './coverage.ts';
import { SeriesIndex } from './series-index.ts';

/** What applies to every car: the settings, what the ledger covers, and the reference rows in force. */
export interface Reference {
  settings: Settings;
  coverage: Coverage;
  rates: SeriesIndex<RateRow>;
  equipment: SeriesIndex<EquipmentRow>;
  /** By switch road. */
  switching: Map<string, SwitchingRow[]>;
  /** Both by SPLC. */
  junctions: Map<string, JunctionRow[]>;
  haulage: Map<string, HaulageRow[]>;
}

/** `rows` holds one row for each key. */
export function buildReference(
  rows: readonly ReferenceRow[],
  settings: Settings,
  coverage: Coverage = NO_COVERAGE,
): Reference {
  const rowsOf = <Table extends ReferenceTable>(table: Table): RowOf<Table>[] =>
    rows.filter((row): row is RowOf<Table> => row.table === table);
  return {
    settings,
    coverage,
    rates: new SeriesIndex(rowsOf('rates')),
    equipment: new SeriesIndex(rowsOf('equipment')),
    switching: groupBy(rowsOf('switching'), (row) => row.switchRoad),
    junctions: groupBy(rowsOf('junctions'), (row) => row.splc),
    haulage: groupBy(rowsOf('haulage'), (row) => row.splc),
  };
}
