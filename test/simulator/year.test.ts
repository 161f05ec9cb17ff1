import { expect, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { formatMonth, monthSpan } from '../../core/common/time.ts';
import { DAY } from './calendar.ts';
import { type Amount, type CashEntry, Clerk, centsOf, keyOf } from './clerk.ts';
import { OUR_ROAD as road } from './network.ts';
import { seededRandom, seeds } from './random.ts';
import { ALL_ARRIVED, LAST_MONTH, MONTHS, simulateYear } from './year.ts';

const EVERY_MONTH = [
  'sendReclaim',
  'sendReclaim',
  'takeRepayment',
  'importAgain',
  'importAgain',
  'postDueRuns',
  'answerClaim',
] as const;
const SOME_MONTHS = [
  'deduct',
  'takeRepayment',
  'withdraw',
  'voidLatest',
  'voidLatest',
  'sendReclaim',
  'refuseDeduction',
] as const;

function totals(amounts: Amount[]): Record<string, number> {
  const sums = [...Map.groupBy(amounts, keyOf)].map(([key, own]) => [key, centsOf(own)]);
  return Object.fromEntries(sums.filter(([, cents]) => cents !== 0));
}

async function expectReclaimsToFollowCash(clerk: Clerk): Promise<void> {
  for (const { number, outstandingCents } of (await clerk.call('reclaims', { road })).reclaims) {
    const cents = centsOf(clerk.outstanding(number));
    expect(outstandingCents, `reclaim ${number}`).toBe(cents);
  }
}

async function settleUp(clerk: Clerk, month: string): Promise<void> {
  for (const number of clerk.openReclaims) await clerk.call('markDeduction', { number, deduct: true });
  expect((await clerk.post(month)).held).toEqual([]);
}

const cashBooks: CashEntry[][] = [];

test.each(seeds(3))(
  'after a year of late data, claims, reclaims and voids, each car and month is paid once and recovered once (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    const { hires, freeTime, arrivals } = simulateYear(random);
    const clerk = new Clerk(random, hires);
    const arrivedBy = (day: number) => arrivals.splice(0, arrivals.filter(({ at }) => at <= day).length);

    for (const month of MONTHS) {
      const day = monthSpan(month).end + random.between(1, 25) * DAY;
      await clerk.startDay(day);
      // The files come in two lots, one of them at any point in the day's work.
      await clerk.receive(arrivedBy(day - random.between(0, 20) * DAY));
      const chores = random.shuffle([
        ...EVERY_MONTH,
        ...SOME_MONTHS.filter(() => random.chance(25)),
        'receive' as const,
      ]);
      for (const chore of chores) await (chore === 'receive' ? clerk.receive(arrivedBy(day)) : clerk[chore]());
      await clerk.reclaimFreeTime(arrivals, 2);
      await expectReclaimsToFollowCash(clerk);
    }

    const month = formatMonth(LAST_MONTH);
    await clerk.startDay(ALL_ARRIVED);
    await clerk.receive(arrivals);
    await clerk.postDueRuns();
    await settleUp(clerk, month);
    await clerk.reclaimFreeTime([], MONTHS.length);
    await settleUp(clerk, month);

    const owed = [
      ...hires.map((hire) => ({ ...hire, party: hire.owner })),
      ...freeTime.map((free) => ({ ...free, cents: -free.cents })),
    ].map(({ party, car, month, cents }) => ({
      party,
      car: carName(car),
      month: formatMonth(month),
      cents,
    }));
    expect(totals(clerk.cashBook)).toEqual(totals(owed));
    cashBooks.push(clerk.cashBook);
    const hireLines = clerk.cashBook.filter(({ type }) => type === 'hire').map(keyOf);
    expect(hireLines).toEqual([...new Set(hireLines)]);
    expect(clerk.openReclaims).toEqual([]);
    await expectReclaimsToFollowCash(clerk);
    const { accounts } = await clerk.call('accounts', { road, month });
    const open = accounts.flatMap(({ party, months }) =>
      months.flatMap(({ month, payables }) => (payables?.balanceCents ? { party, month, ...payables } : [])),
    );
    expect(open).toEqual([]);
    expect(
      accounts.filter(
        (one) =>
          one.openCents || one.uncollectedCents || one.outstandingCents || one.unansweredCents || one.agreedCents,
      ),
    ).toEqual([]);

    await clerk.importAgain();
    await clerk.call('rebuild', {});
    expect(await clerk.call('draftRun', { road, month })).toMatchObject({ lines: [], held: [] });
  },
);

test('and those years had claims that runs paid, and wrong deductions', () => {
  const types = cashBooks.flat().map(({ type }) => type);
  expect(types).toEqual(expect.arrayContaining(['claim', 'deduction']));
});
