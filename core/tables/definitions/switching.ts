import type { SwitchingRow } from '../../records/rows.ts';
import { choice, DAY, MARK, orAny, wholeNumber } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS } from '../codes.ts';
import { defineTable, optional, required } from '../definition.ts';
import { rowKey } from '../keys.ts';

const SERVICE = choice({
  T: ['terminal', 'terminal switch', 'terminal switching'],
  I: ['intermediate', 'intermediate switch', 'intermediate switching'],
});
const MOST_HOURS = 9999;

export const SWITCHING = defineTable({
  name: 'switching',
  columns: {
    switch_road: required(MARK, 'switching road', 'switcher'),
    service: required(SERVICE, 'service type', 'switch type', 'switching type', 'switch service'),
    splc: optional(orAny(SPLC), ...SPLC_SYNONYMS),
    connecting_road: optional(orAny(MARK), 'connection', 'line haul road'),
    hours: optional(wholeNumber(MOST_HOURS), 'hour limit', 'limit', 'agreed hours', 'max hours', 'maximum hours'),
    from_date: optional(DAY, 'effective', 'effective date', 'effective from'),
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
    of: (row: SwitchingRow) => rowKey(row),
  },
  deliver: (row, sink) => sink.row(row),
});
