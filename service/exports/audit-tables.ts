import { capitalized } from '../../core/common/words.ts';
import { reclaimsInMonth } from '../../db/decisions/reclaims.ts';
import { type Fields, type Table, tableOf, withSum } from '../files/writers/table.ts';
import type { DoubtView } from '../month-close/types.ts';
import type { ReclaimView } from '../reclaims/types.ts';
import { reclaimsReply } from '../reclaims/views.ts';
import type { ExportedMonth } from './month.ts';

const wasAskedFor = ({ status }: ReclaimView): boolean => status !== 'draft' && status !== 'withdrawn';

const RECLAIM_FIELDS: Fields<ReclaimView> = [
  ['reclaim', 'text', (view) => view.title],
  ['counterparty', 'text', (view) => view.counterparty, { title: 'To' }],
  ['status', 'text', (view) => capitalized(view.status)],
  ['sent', 'date', (view) => view.sentOn],
  ['answer_due', 'date', (view) => view.answerDue],
  ['items', 'whole', (view) => view.itemCount],
  ['in_draft', 'money', (view) => (view.status === 'draft' ? view.cents : null)],
  ['claimed', 'money', (view) => (wasAskedFor(view) ? view.cents : null)],
  ['received', 'money', (view) => (wasAskedFor(view) ? view.paidCents : null)],
  ['outstanding', 'money', (view) => (wasAskedFor(view) ? view.outstandingCents : null)],
];

export function reclaimsTable({ ledger, roadMonth }: ExportedMonth): Table {
  const numbers = reclaimsInMonth(ledger.db, roadMonth.month);
  const { reclaims } = reclaimsReply(ledger, { road: roadMonth.road });
  const views = reclaims.filter(({ number }) => numbers.includes(number));
  const spansMonths = views.some(({ firstMonth, lastMonth }) => firstMonth !== lastMonth);
  const table = tableOf('Reclaims', RECLAIM_FIELDS, views.toReversed());
  const notes = spansMonths ? ['A reclaim that also covers other months is shown in full.'] : [];
  return { ...withSum(table, ['in_draft', 'claimed', 'received', 'outstanding']), notes };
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
