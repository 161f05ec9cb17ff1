import type { EquipmentRow } from '../../records/rows.ts';
import { SERIES_COLUMNS, seriesIn } from '../car-columns.ts';
import { choice, DATE, MARK, YES_OR_NO } from '../cell-types.ts';
import { defineTable, optional, RowFault, required } from '../definition.ts';
import { rowKey } from '../keys.ts';

const KIND = choice({ car: ['railcar', 'freight car'], trailer: ['trlr'], container: ['cont'] });

export const EQUIPMENT = defineTable({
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
    of: (row: EquipmentRow) => rowKey(row),
  },
  deliver: (row, sink) => sink.row(row),
});
