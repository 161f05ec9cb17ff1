import { formatReadableTime } from '../../common/time.ts';
import type { EquipmentRow } from '../../records/rows.ts';
import { SeriesIndex } from '../../records/series-index.ts';
import { SERIES_COLUMNS, seriesIn } from '../car-columns.ts';
import { choice, DATE, MARK, YES_OR_NO } from '../cell-types.ts';
import { note, SERIES_NOTES } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameSeries, orBlank, seriesCells, seriesKey } from '../row-text.ts';

const KIND = choice({ car: ['railcar', 'freight car'], trailer: ['trlr'], container: ['cont'] });

declare module '../../records/table-rows.ts' {
  interface TableRows {
    equipment: EquipmentRow;
  }
}

export const EQUIPMENT = defineReferenceTable({
  name: 'equipment',
  columns: {
    ...SERIES_COLUMNS,
    owner: required(MARK, 'car owner', 'owner mark', 'owning road', 'owner road', 'owned by'),
    lessee: optional(MARK, 'lessee mark', 'leased to'),
    kind: optional(KIND, 'type', 'equipment kind', 'equipment type', 'unit kind', 'unit type'),
    assigned: optional(YES_OR_NO, 'assigned car', 'pool assigned', 'rule 22'),
    registered: optional(DATE, 'registered on', 'date registered', 'registration date', 'umler date'),
  },
  example: { mark: 'GOEX', owner: 'GOEM' },
  build(values, at): EquipmentRow | RowFault {
    const series = seriesIn(values);
    if (series instanceof RowFault) return series;
    return {
      table: 'equipment',
      ...at,
      ...series,
      owner: values.owner,
      lessee: values.lessee,
      kind: values.kind ?? 'car',
      assigned: values.assigned === 'Y',
      registered: values.registered,
    };
  },
  key: {
    columns: ['mark', 'from_number', 'to_number', 'car'],
    words: 'mark and range',
    of: (row) => joinKey(row.table, seriesKey(row)),
  },
  guide: {
    title: 'Equipment',
    about: 'Who owns a range of cars. A car with no row belongs to its mark.',
    columns: {
      ...SERIES_NOTES,
      owner: note('Owner', 'The mark of the party that is paid'),
      lessee: note('Lessee', 'The mark of the party that leases them'),
      kind: note('Kind', 'Blank for a car', ['car', 'trailer', 'container']),
      assigned: note('Assigned', 'In a shipper’s pool under Rule 22', ['Y', 'N']),
      registered: note('Registered', 'The day of registration in Umler'),
    },
  },
  cells: (row) => ({
    ...seriesCells(row),
    owner: row.owner,
    lessee: orBlank(row.lessee),
    kind: row.kind,
    assigned: row.assigned ? 'Y' : 'N',
    registered: orBlank(row.registered, formatReadableTime).replace(' 00:00', ''),
  }),
  describe: (row) => `equipment of ${nameSeries(row)}`,
  index: (rows) => new SeriesIndex(rows),
});
