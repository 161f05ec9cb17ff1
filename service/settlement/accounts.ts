// Each counterparty's account: what is due comes from the official timeline, and what is paid from statements and runs.

import { z } from 'zod';
import { type Car, carName } from '../../core/common/car.ts';
import { compareText, groupBy, sum } from '../../core/common/lists.ts';
import { formatMonth, MINUTES_PER_DAY, type Month, monthSpan } from '../../core/common/time.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { reclaimsOf } from '../../db/decisions/reclaims.ts';
import { hasImportedPayment, paidCars, runsOfRoad } from '../../db/decisions/runs.ts';
import { monthsWithStatements } from '../../db/imports/months.ts';
import { type AccountSums, accountRows, accountSums } from '../../db/results/balances.ts';
import { claimsOutstanding, monthsClaimed } from '../../db/results/claims.ts';
import type { Side } from '../../db/results/hire.ts';
import type { RoadMonthName } from '../../db/results/road-months.ts';
import { AGING_BOUNDS } from '../reclaims/views.ts';
import { rangeView } from '../results/ranges.ts';
import { reclaimState, withReclaimMonths } from '../results/reclaim-state.ts';
import { withRoadMonths } from '../results/road-months.ts';
import { months as monthsAsked, paging, type RoadMonths, road as roadArg, roadMonth } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Account, AccountCar, AccountSide, AccountsReply } from './types.ts';

/** What one item of a reclaim or claim has brought in, apart from the statements' own lines. */
interface Recovered {
  side: Side;
  party: string;
  car: Car;
  month: Month;
  recoveredCents: number;
  writtenOffCents: number;
  outstandingCents: number;
}

/** A reclaim of relief is between the road and a third one, and so leaves the hire that is due and paid as it is. */
function recoveries({ db }: Ledger, road: string): Recovered[] {
  return reclaimsOf(db, road).flatMap(({ number, kind, counterparty: party }) => {
    const { status, items } = reclaimState(db, number);
    return (status === 'draft' ? [] : items).map(({ car, month, outstandingCents, ...item }): Recovered => {
      const isHire = FINDING_KINDS[item.kind].family === 'statement';
      const recoveredCents = isHire ? item.paidCents - item.onStatementCents : 0;
      const side = kind === 'claim' ? 'receivables' : 'payables';
      return {
        side,
        party,
        car,
        month,
        recoveredCents,
        writtenOffCents: isHire ? item.writtenOffCents : 0,
        outstandingCents,
      };
    });
  });
}

/** An account begins with the first month that has a statement line or a run on its side. */
function firstMonths(ledger: Ledger, { road, month: last }: RoadMonthName): Record<Side, Month | null> {
  const { db } = ledger;
  const reference = ledger.reference();
  const months = [...new Set([...monthsWithStatements(db), ...runsOfRoad(db, null).map((run) => run.month)])]
    .filter((month) => month <= last)
    .sort((a, b) => a - b);
  const first = Math.min(
    months.find((month) => hasImportedPayment(db, { road, month }, false)) ?? Infinity,
    ...runsOfRoad(db, road).flatMap((run) => (run.isVoid ? [] : run.month)),
  );
  const received = months.find((month) =>
    paidCars(db, month).some((car) => equipmentOf(car, reference).owner === road),
  );
  return { payables: first <= last ? first : null, receivables: received ?? null };
}

function balanceOf(side: Side, dueCents: number, paidCents: number, recoveredCents: number): number {
  return dueCents - paidCents + (side === 'payables' ? recoveredCents : -recoveredCents);
}

function sideOf(side: Side, sums: readonly AccountSums[], recovered: readonly Recovered[]): AccountSide {
  const total = (key: keyof AccountSums): number => sum(sums, (one) => one[key]);
  const recoveredCents = sum(recovered, (one) => one.recoveredCents);
  return {
    dueCents: total('dueCents'),
    paidCents: total('paidCents'),
    unconfirmedCents: total('unconfirmedCents'),
    unpricedCars: total('unpricedCars'),
    milesUnknownCars: total('milesUnknownCars'),
    recoveredCents,
    writtenOffCents: sum(recovered, (one) => one.writtenOffCents),
    balanceCents: balanceOf(side, total('dueCents'), total('paidCents'), recoveredCents),
  };
}

/** One month stands for every month through it. A range counts only what was earned in its own months. */
export function queryAccounts(ledger: Ledger, args: RoadMonths, task: Task): Promise<AccountsReply> {
  const { db } = ledger;
  const { road, month: last } = monthsAsked(args).at(-1) as RoadMonthName;
  const { from = -Infinity } = args;
  const isAsked = (month: Month): boolean => month >= from && month <= last;
  const since = firstMonths(ledger, { road, month: last });
  const first = Math.max(from, Math.min(since.payables ?? last, since.receivables ?? last));
  const months = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  const names = withReclaimMonths(db, road, [...months, ...monthsClaimed(db, road).filter(isAsked)]);
  const counts = ({ side, month }: { side: Side; month: Month }): boolean =>
    month >= (since[side] ?? Infinity) && isAsked(month);
  return withRoadMonths(ledger, names, task, (roadMonths) => {
    const sums = roadMonths.flatMap(({ id, month }) =>
      month > last || month < first ? [] : accountSums(db, id).map((one) => ({ ...one, month })),
    );
    const [sumsByParty, recoveredByParty] = [
      groupBy(sums, ({ party }) => party),
      groupBy(
        recoveries(ledger, road).filter(({ month }) => isAsked(month)),
        ({ party }) => party,
      ),
    ];
    const claimsByParty = groupBy(
      roadMonths.flatMap(({ id, month }) => (isAsked(month) ? claimsOutstanding(db, id) : [])),
      ({ party }) => party,
    );
    const parties = [...new Set([...sumsByParty.keys(), ...recoveredByParty.keys(), ...claimsByParty.keys()])].sort(
      compareText,
    );
    const accounts = parties.map((party): Account => {
      const [own, recovered] = [sumsByParty.get(party) ?? [], recoveredByParty.get(party) ?? []];
      const within = (side: Side, includes: (month: Month) => boolean): AccountSide => {
        const isIn = (one: { side: Side; month: Month }): boolean =>
          one.side === side && counts(one) && includes(one.month);
        return sideOf(side, own.filter(isIn), recovered.filter(isIn));
      };
      const payables = within('payables', () => true);
      const receivables = within('receivables', () => true);
      const ageOf = (month: Month): number =>
        Math.max(0, (ledger.today() - monthSpan(month).end) / MINUTES_PER_DAY + 1);
      const ofMonth = (side: Side, month: Month): AccountSide | null =>
        counts({ side, month }) ? within(side, (one) => one === month) : null;
      return {
        party,
        openCents: payables.balanceCents,
        uncollectedCents: receivables.balanceCents,
        outstandingCents: sum(recovered, (one) => one.outstandingCents),
        unansweredCents: sum(claimsByParty.get(party) ?? [], (one) => one.unansweredCents),
        agreedCents: sum(claimsByParty.get(party) ?? [], (one) => one.agreedCents),
        payables,
        receivables,
        aging: AGING_BOUNDS.map(([fromDays, toDays]) => {
          const isAged = (month: Month): boolean => ageOf(month) >= fromDays && ageOf(month) <= (toDays ?? Infinity);
          return {
            fromDays,
            toDays,
            openCents: within('payables', isAged).balanceCents,
            uncollectedCents: within('receivables', isAged).balanceCents,
          };
        }),
        months: months
          .filter((month) => own.some((one) => one.month === month && counts(one)))
          .map((month) => ({
            month: formatMonth(month),
            payables: ofMonth('payables', month),
            receivables: ofMonth('receivables', month),
          })),
      };
    });
    const named = (month: Month | null): string | null => (month === null ? null : formatMonth(month));
    return {
      ...rangeView(args),
      since: { payables: named(since.payables), receivables: named(since.receivables) },
      openCents: sum(accounts, (one) => one.openCents),
      uncollectedCents: sum(accounts, (one) => one.uncollectedCents),
      outstandingCents: sum(accounts, (one) => one.outstandingCents),
      unansweredCents: sum(accounts, (one) => one.unansweredCents),
      agreedCents: sum(accounts, (one) => one.agreedCents),
      accounts,
    };
  });
}

export const accountCarsArgs = z.strictObject({
  ...roadMonth,
  ...paging,
  party: roadArg,
  side: z.enum(['payables', 'receivables']),
  /** Only the cars on which something is left open. */
  openOnly: z.boolean().optional(),
});

/** One month of one side of an account, by car. A car's timeline has the statement and run lines behind its figures. */
export function queryAccountCars(
  ledger: Ledger,
  args: z.output<typeof accountCarsArgs>,
  task: Task,
): Promise<{ carCount: number; cars: AccountCar[] }> {
  const { road, month, party, side, openOnly = false, offset = 0, limit = Infinity } = args;
  const names = withReclaimMonths(ledger.db, road, [month]);
  return withRoadMonths(ledger, names, task, ([own]) => {
    const items = recoveries(ledger, road).filter(
      (one) => one.side === side && one.party === party && one.month === month,
    );
    const byCar = groupBy(items, ({ car }) => car);
    const cars = accountRows(ledger.db, { roadMonth: own?.id ?? 0, side, party, openOnly, alsoCars: [...byCar.keys()] })
      .map((row) => {
        const recoveredCents = sum(byCar.get(row.car) ?? [], (one) => one.recoveredCents);
        const balanceCents =
          row.dueCents === null ? null : balanceOf(side, row.dueCents, row.paidCents, recoveredCents);
        return { ...row, recoveredCents, balanceCents };
      })
      .filter(({ balanceCents }) => !openOnly || balanceCents !== 0);
    return {
      carCount: cars.length,
      cars: cars.slice(offset, offset + limit).map((row) => ({ ...row, car: carName(row.car) })),
    };
  });
}
