import { z } from 'zod';
import { sortedBy } from '../../core/common/lists.ts';
import { formatDate } from '../../core/common/time.ts';
import { capitalized } from '../../core/common/words.ts';
import { isAged, outstandingOf, RECLAIM_ORDERS, RECLAIM_SORTS } from '../../core/reclaims/reclaim-list.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, type Table, tableOf, withSum } from '../files/writers/table.ts';
import type { Export } from '../files/writers/write-export.ts';
import { sorting } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { ReclaimView } from './types.ts';
import { AGING_BOUNDS, queryReclaims, reclaimsArgs } from './views.ts';

const AGES = AGING_BOUNDS.map(([fromDays]): number => fromDays);

export const reclaimListArgs = reclaimsArgs.extend({
  ...sorting(RECLAIM_SORTS),
  /** The first day of one of the aging groups. */
  age: z
    .int()
    .refine((days) => AGES.includes(days), `An aging group starts at ${AGES.join(', ')} days.`)
    .optional(),
});

const wasAskedFor = (view: ReclaimView): boolean => outstandingOf(view) !== null;

const FIELDS: Fields<ReclaimView> = [
  ['reclaim', 'text', (view) => view.title],
  ['counterparty', 'text', (view) => view.counterparty, { title: 'To' }],
  ['status', 'text', (view) => capitalized(view.status)],
  ['sent', 'date', (view) => view.sentOn],
  ['answer_due', 'date', (view) => view.answerDue],
  ['items', 'whole', (view) => view.itemCount],
  ['in_draft', 'money', (view) => (view.status === 'draft' ? view.cents : null)],
  ['claimed', 'money', (view) => (wasAskedFor(view) ? view.cents : null)],
  ['received', 'money', (view) => (wasAskedFor(view) ? view.paidCents : null)],
  ['outstanding', 'money', outstandingOf],
];

const LIST_FIELDS: Fields<ReclaimView> = [
  ['written_off', 'money', (view) => (wasAskedFor(view) ? view.writtenOffCents : null)],
  ['age_days', 'whole', (view) => view.ageDays, { title: 'Age in days' }],
  ['first_month', 'text', (view) => view.firstMonth],
  ['last_month', 'text', (view) => view.lastMonth],
];

export function reclaimsTable(views: readonly ReclaimView[], more: Fields<ReclaimView> = []): Table {
  const fields = [...FIELDS, ...more];
  const amounts = fields.flatMap(([name, type]) => (type === 'money' ? name : []));
  return withSum(tableOf('Reclaims', fields, views), amounts);
}

export async function reclaimListExport(
  ledger: Ledger,
  args: z.output<typeof reclaimListArgs>,
  task: Task,
): Promise<Export> {
  const { reclaims, ageing } = await queryReclaims(ledger, args, task);
  const group = ageing.find(({ fromDays }) => fromDays === args.age);
  const listed = reclaims.filter((view) => !group || isAged(group, view));
  const days = `${group?.fromDays} ${group?.toDays ? `to ${group.toDays} days` : 'days or more'}`;
  return listExport({
    table: reclaimsTable(
      args.sort ? sortedBy(listed, RECLAIM_ORDERS[args.sort], args.descending) : listed,
      LIST_FIELDS,
    ),
    subtitle: `${args.road}, all months`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, { age: () => `Outstanding ${days}` }),
  });
}
