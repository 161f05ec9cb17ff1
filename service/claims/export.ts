import type { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { formatDate } from '../../core/common/time.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, tableOf, withSum } from '../files/writers/table.ts';
import type { Export } from '../files/writers/write-export.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { type claimsArgs, queryClaims } from './queue.ts';
import type { ClaimView } from './types.ts';

const FIELDS: Fields<ClaimView> = [
  ['reference', 'text', (claim) => claim.reference, { width: 18 }],
  ['claimant', 'text', (claim) => claim.claimant],
  ['type', 'text', (claim) => claim.type],
  ['car', 'text', (claim) => claim.car, { width: 15 }],
  ['month', 'text', (claim) => claim.month],
  ['received', 'date', (claim) => claim.received],
  ['claimed_hours', 'whole', (claim) => claim.hours, { title: 'Hours' }],
  ['claimed_amount', 'money', (claim) => claim.cents, { title: 'Claimed' }],
  ['deducted_amount', 'money', (claim) => claim.deductedCents],
  ['verdict', 'text', (claim) => claim.verdict],
  ['valid_hours', 'whole', (claim) => claim.validHours],
  ['valid_amount', 'money', (claim) => claim.validCents, { title: 'Found valid' }],
  ['unconfirmed', 'text', (claim) => (claim.unconfirmed ? 'Y' : 'N')],
  ['answer_by', 'date', (claim) => claim.answerBy],
  ['answered', 'date', ({ answer }) => answer?.on ?? null],
  ['answered_by', 'text', ({ answer }) => answer?.user ?? null],
  ['agreed_amount', 'money', ({ answer }) => answer?.agreedCents ?? null, { title: 'Agreed' }],
  ['to_pay', 'money', ({ answer }) => answer?.toPayCents ?? null],
  ['reason', 'text', (claim) => claim.reason, { width: 90 }],
  ['note', 'text', ({ answer }) => answer?.note ?? null, { width: 40 }],
];

const UNPRINTED = ['type', 'deducted_amount', 'valid_hours', 'answered_by', 'reason', 'note'];
const SUMMED = FIELDS.flatMap(([name, type]) => (type === 'money' || type === 'whole' ? name : []));

export async function claimsExport(ledger: Ledger, args: z.output<typeof claimsArgs>, task: Task): Promise<Export> {
  const { claims } = await queryClaims(ledger, args, task);
  return listExport({
    table: withSum(tableOf('Claims received', FIELDS, claims), SUMMED),
    subtitle: `${args.road}, all months`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, {
      car: (car) => `Car: ${carName(car)}`,
      verdict: (verdict) => `Verdict: ${verdict.replace('-', ' ')}`,
      search: 'Car or reference',
    }),
    printed: FIELDS.flatMap(([name]) => (UNPRINTED.includes(name) ? [] : name)),
  });
}
