import { z } from 'zod';
import { formatDate } from '../../core/common/time.ts';
import { type LogRecord, logPage } from '../../db/settings/log.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, tableOf } from '../files/writers/table.ts';
import type { Export } from '../files/writers/write-export.ts';
import { paging, text } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';

export const logArgs = z.strictObject({ ...paging, search: text.optional(), action: text.optional() });

const FIELDS: Fields<LogRecord & { id: number }> = [
  ['number', 'whole', ({ id }) => id, { title: 'No.' }],
  ['time_utc', 'time', ({ at }) => at.slice(0, 16), { title: 'When (UTC)' }],
  ['user', 'text', ({ user }) => user, { title: 'Who' }],
  ['action', 'text', ({ action }) => action, { width: 22 }],
  ['detail', 'text', ({ detail }) => detail, { width: 110 }],
];

export function logExport(ledger: Ledger, args: z.output<typeof logArgs>): Export {
  return listExport({
    table: tableOf('Audit log', FIELDS, logPage(ledger.db, args).entries),
    subtitle: 'All months, newest first',
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, { search: 'With the words' }),
  });
}
