import { reclaimsInMonth } from '../../db/decisions/reclaims.ts';
import { type Fields, type Table, tableOf } from '../files/writers/table.ts';
import type { DoubtView } from '../month-close/types.ts';
import { reclaimsTable } from '../reclaims/export-list.ts';
import { reclaimsReply } from '../reclaims/views.ts';
import type { ExportedMonth } from './month.ts';

export function auditedReclaims({ ledger, roadMonth }: ExportedMonth): Table {
  const numbers = reclaimsInMonth(ledger.db, roadMonth.month);
  const { reclaims } = reclaimsReply(ledger, { road: roadMonth.road });
  const views = reclaims.filter(({ number }) => numbers.includes(number));
  const spansMonths = views.some(({ firstMonth, lastMonth }) => firstMonth !== lastMonth);
  const notes = spansMonths ? ['A reclaim that also covers other months is shown in full.'] : [];
  return { ...reclaimsTable(views.toReversed()), notes };
}

export function coverageTable({ sources }: ExportedMonth): Table {
  return tableOf(
    'Sources',
    [
      ['source', 'text', ({ title }) => title, { width: 24 }],
      ['in_the_ledger', 'text', ({ reach }) => reach, { width: 40 }],
      ['missing', 'text', ({ missing }) => missing ?? 'Nothing', { width: 60 }],
    ],
    sources,
  );
}

export function doubtsTable({ doubts }: ExportedMonth): Table {
  const fields: Fields<DoubtView> = [
    ['reason', 'text', ({ title }) => title, { width: 36 }],
    ['cars', 'whole', ({ cars }) => cars],
    ['hours', 'whole', ({ hours }) => hours],
    ['amount', 'money', ({ cents }) => cents || null],
  ];
  const notes = [
    'Current payables and receivables together. An hour can have several reasons, so the rows do not add up.',
  ];
  return { ...tableOf('Unconfirmed hire', fields, doubts), notes };
}
