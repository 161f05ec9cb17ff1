// What other roads ask of us by letter.
import type { ReceivedClaim } from '../../claims/claim.ts';
import { carName } from '../../common/car.ts';
import { compareText } from '../../common/lists.ts';
import { formatDate, formatMonth } from '../../common/time.ts';
import { decimalDollars } from '../../common/words.ts';
import type { Removable, SourceLine } from '../../records/facts.ts';
import { normalizedReference } from '../../records/references.ts';
import { CAR_COLUMNS, carIn, MONTH_COLUMN } from '../car-columns.ts';
import { CENTS, choice, DAY, MARK, TEXT, wholeNumber } from '../cell-types.ts';
import { CAR_NOTE, figure, MONTH_NOTE, note } from '../column-notes.ts';
import { optional, RowFault, required, totaled } from '../definition.ts';
import { defineCarTable } from '../ledger-table.ts';
import { joinKey, orBlank } from '../row-text.ts';
import { MOST_HOURS, SPAN_COLUMNS, SPAN_NOTES, spanFault } from './accounts.ts';

type Asked = Pick<ReceivedClaim, 'claimant' | 'road' | 'car' | 'month' | 'hours' | 'cents' | 'reference' | 'received'>;

export interface ClaimRow extends Asked, SourceLine, Removable {
  kind: 'claimed';
  startHour: number | null;
  endHour: number | null;
  /** Null leaves it to the equipment table: the owner's is a claim, and any other road's a reclaim. */
  type: 'claim' | 'reclaim' | null;
}

declare module '../../records/table-rows.ts' {
  interface TableRows {
    claims: ClaimRow;
  }
}

function claimFault(row: ClaimRow): RowFault | null {
  if (row.claimant === row.road) return new RowFault('claimant', 'is also the road that is asked. Correct one of them');
  if (row.cents < 0) return new RowFault('amount', 'is negative. Write what is asked without a sign');
  return spanFault(row.startHour, row.endHour, row.month);
}

export const CLAIM_TABLES = {
  claims: defineCarTable({
    name: 'claims',
    kind: 'claimed',
    columns: {
      // A claim has most of a statement's columns, and must never count as a payment.
      claimant: {
        ...required(
          MARK,
          'claimed by',
          'claiming road',
          'claimant road',
          'claimant mark',
          'reclaimed by',
          'reclaiming road',
          'reclaimant',
        ),
        identifies: true,
      },
      road: required(MARK, 'against', 'payer', 'claimed from', 'claimed against'),
      ...CAR_COLUMNS,
      month: MONTH_COLUMN,
      hours: totaled(required(wholeNumber(MOST_HOURS), 'hours claimed', 'hours reclaimed', 'claim hours')),
      amount: totaled(required(CENTS, 'amount claimed', 'amount reclaimed', 'claim amount', 'reclaim amount')),
      reference: required(TEXT, 'reference number', 'claim number', 'reclaim number', 'claim reference'),
      received: required(DAY, 'date received', 'received on'),
      ...SPAN_COLUMNS,
      type: optional(choice({ claim: [], reclaim: [] }), 'claim type'),
    },
    example: {
      claimant: 'GOEM',
      road: 'PVRR',
      car: 'GOEM 1234',
      month: '2026-03',
      hours: '40',
      amount: '34.00',
      reference: 'C-1',
      received: '2026-05-04',
      start_hour: '34',
      end_hour: '74',
      type: 'claim',
    },
    build(values, at): ClaimRow | RowFault {
      const car = carIn(values);
      if (car instanceof RowFault) return car;
      const { claimant, road, month, hours, amount: cents, reference, received, type } = values;
      const span = { startHour: values.start_hour, endHour: values.end_hour };
      // biome-ignore format: one row
      const row: ClaimRow = { kind: 'claimed', ...at, claimant, road, car, month, hours, cents, reference, received, ...span, type };
      return claimFault(row) ?? row;
    },
    // One letter may list two trips of a car, which its start hours tell apart.
    key: {
      columns: ['claimant', 'road', 'car', 'mark', 'month', 'reference', 'start_hour'],
      words: 'claimant, road, car, month, reference and start hour',
      of: (row) =>
        joinKey(
          row.claimant,
          row.road,
          carName(row.car),
          formatMonth(row.month),
          orBlank(row.startHour),
          normalizedReference(row.reference),
        ),
    },
    guide: {
      title: 'Claims received',
      about: 'Claims and reclaims that other roads have sent, with a row for each car and month.',
      columns: {
        claimant: note('Claimant', 'The road or owner that asks'),
        road: note('Road', 'Your road, which is asked to pay'),
        car: CAR_NOTE,
        month: MONTH_NOTE,
        hours: figure('Hours', '0 if only money is claimed'),
        amount: figure('Amount', 'Dollars asked for this car'),
        reference: note('Reference', 'The claimant’s number for it'),
        received: note('Received', 'Like 2026-05-04'),
        ...SPAN_NOTES,
        type: note('Type', 'If blank, the owner’s is a claim and any other a reclaim', ['claim', 'reclaim']),
      },
    },
    cells: (row) => ({
      claimant: row.claimant,
      road: row.road,
      car: carName(row.car),
      month: formatMonth(row.month),
      hours: orBlank(row.hours),
      amount: decimalDollars(row.cents),
      reference: row.reference,
      received: formatDate(row.received),
      start_hour: orBlank(row.startHour),
      end_hour: orBlank(row.endHour),
      type: row.type ?? '',
    }),
    describe: (row) => `claim ${row.reference} of ${row.claimant} for ${carName(row.car)}`,
    otherTimes: () => [],
    compare: (a, b) => a.month - b.month || a.received - b.received || compareText(a.reference, b.reference),
  }),
};
