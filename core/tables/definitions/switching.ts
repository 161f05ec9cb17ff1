import { groupBy } from '../../common/lists.ts';
import { formatDate } from '../../common/time.ts';
import { sentences } from '../../common/words.ts';
import type { SwitchingRow } from '../../records/rows.ts';
import { choice, DAY, MARK, orAny, wholeNumber } from '../cell-types.ts';
import { SPLC, SPLC_SYNONYMS } from '../codes.ts';
import { FROM_DATE_NOTE, figure, note } from '../column-notes.ts';
import { optional, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameTerm, orBlank } from '../row-text.ts';

const SERVICE = choice({
  T: ['terminal', 'terminal switch', 'terminal switching'],
  I: ['intermediate', 'intermediate switch', 'intermediate switching'],
});
const MOST_HOURS = 9999;

declare module '../../records/table-rows.ts' {
  interface TableRows {
    switching: SwitchingRow;
  }
}

export const SWITCHING = defineReferenceTable({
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
    of: (row) =>
      joinKey(row.table, row.switchRoad, row.service, row.splc, row.connectingRoad, orBlank(row.fromDate, formatDate)),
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
});
