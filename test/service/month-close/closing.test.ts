import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { delivery, FIRST, overpaidMonth, receipt, SECOND } from '../../support/review-month.ts';
import { message, RATES, ROAD_MONTH } from '../../support/scratch.ts';

async function closedMonth() {
  const month = await overpaidMonth();
  await month.decide('accept', [FIRST, SECOND]);
  await month.call('closeMonth', ROAD_MONTH);
  return month;
}

test("the summary gives a paid month's dollars, and the date 70 days after March", async () => {
  const month = await overpaidMonth();
  const summary = await month.call('summary', ROAD_MONTH);
  expect(summary).toMatchObject({ payables: { totalCents: 17_000 }, findings: { recoverCents: 2890 }, closing: null });
  expect(summary.deadlines).toMatchObject([
    { kind: 'findings', date: '2026-06-09', count: 2, cents: 2890, direction: 'recover' },
    { kind: 'month', date: '2026-06-09' },
  ]);
  expect((await month.findings({ deadline: '2026-06-09' })).count).toBe(2);
  expect((await month.findings({ deadline: '2026-06-10' })).count).toBe(0);
});

test('what stands in the way is named, and only a reason closes the month in spite of it', async () => {
  const month = await overpaidMonth({ today: '2026-04-03' });
  await month.gather([FIRST]);
  const { blockers } = await month.call('summary', ROAD_MONTH);
  expect(blockers.map(({ kind, count }) => [kind, count])).toEqual([
    ['provisional', 1],
    ['open', 1],
    ['drafts', 1],
  ]);
  await expect(month.call('closeMonth', ROAD_MONTH)).rejects.toThrow('No decision has been made on 1 finding');
  const { closing } = await month.call('closeMonth', { ...ROAD_MONTH, reason: 'Quarter end' });
  expect(closing).toMatchObject({ on: '2026-04-03', reason: 'Quarter end', blockers });
  await expect(month.call('closeMonth', { ...ROAD_MONTH, reason: 'Again' })).rejects.toThrow('already closed');
});

test('closing warns of each earlier month with hire that is still open, and needs no reason for it', async () => {
  const month = await overpaidMonth();
  // Car 3 is on line from December 30 to February 2, so January has hire and no record. PVRR 9 is at home and earns none.
  const earlier = [receipt(3).replace('260302', '251230'), delivery(3, '2602021000')];
  const home = receipt(9).replace('GOEM', 'PVRR').replace('2603', '2511');
  await month.importFiles({ 'earlier.txt': message('TRAIN62', 2, [...earlier, home]) });
  await month.call('closeMonth', { ...ROAD_MONTH, month: '2025-12', reason: 'Year end' });
  await month.decide('accept', [FIRST, SECOND]);
  const warnings = [expect.stringContaining('still open: 2026-01 and 2026-02.')];
  expect(await month.call('closingWarnings', ROAD_MONTH)).toEqual({ warnings });
  expect((await month.call('closeMonth', ROAD_MONTH)).warnings).toEqual(warnings);
  expect(await month.call('closingWarnings', { ...ROAD_MONTH, month: '2026-01' })).toEqual({ warnings: [] });
});

test('a month cannot be closed before it has ended', async () => {
  const month = await overpaidMonth({ today: '2026-03-31' });
  await expect(month.call('closeMonth', { ...ROAD_MONTH, reason: 'Early' })).rejects.toThrow('before 2026-04-01');
});

test('late data leaves the closed figures as they were, and shows as an adjustment', async () => {
  const month = await closedMonth();
  const { lines } = await month.call('payables', ROAD_MONTH);
  await month.importFiles({
    'late.txt': message('TRAIN62', 2, [receipt(3), delivery(3, '2603031000')]),
    'new-rate.csv': 'mark,from_number,to_number,loaded_hour_rate,empty_hour_rate\nGOEM,2,2,1.00,1.00\n',
  });
  await month.call('rebuild', {});
  const adjustment = { count: 2, hours: 24, cents: 2040 + 1500 };
  expect(await month.call('payables', ROAD_MONTH)).toMatchObject({ totalCents: 17_000, lines, closed: { adjustment } });
  expect((await month.call('payables', { ...ROAD_MONTH, current: true })).totalCents).toBe(17_000 + adjustment.cents);
  expect((await month.call('adjustments', ROAD_MONTH)).lines).toMatchObject([
    { car: 'GOEM 3', closedHours: 0, currentHours: 24, cents: 2040 },
    { car: 'GOEM 2', closedCents: 8500, currentCents: 10_000, hours: 0, cents: 1500 },
  ]);
  expect((await month.call('trend', { ...ROAD_MONTH, month: '2026-04' })).months).toMatchObject([
    { month: '2026-03', payableCents: 17_000, adjustments: { payables: adjustment } },
    { month: '2026-04', adjustments: null },
  ]);
});

test('a month with only a stray record is left out of the trend', async () => {
  const month = await overpaidMonth();
  const cars = Array.from({ length: 20 }, (_, index) => receipt(index + 10));
  await month.importFiles({ 'more.txt': message('TRAIN62', 2, [...cars, receipt(9).replace('2603', '2601')]) });
  expect((await month.call('trend', { ...ROAD_MONTH, month: '2026-04' })).months.map((one) => one.month)).toEqual([
    '2026-03',
    '2026-04',
  ]);
});

test('a late statement line and a removed import are adjustments too', async () => {
  const month = await closedMonth();
  await month.adjust(1, -24, '-20.40');
  expect((await month.call('adjustments', ROAD_MONTH)).payables).toEqual({
    count: 1,
    hours: 0,
    cents: 0,
    statementCents: -2040,
  });
  await month.call('removeImport', { id: 1 });
  expect((await month.call('adjustments', ROAD_MONTH)).payables).toMatchObject({
    count: 2,
    hours: -200,
    cents: -17_000,
  });
  expect((await month.call('payables', ROAD_MONTH)).totalCents).toBe(17_000);
});

test('reopening needs a reason, takes in the late data and voids the signature', async () => {
  const month = await closedMonth();
  const signed = await month.call('signOff', { ...ROAD_MONTH, name: 'Audit' });
  expect(signed.closing.signatures).toMatchObject([{ name: 'Audit', on: '2026-04-10' }]);
  await month.importFiles({ 'new-rate.csv': RATES.replaceAll('0.85', '1.00') });
  await expect(month.call('reopenMonth', { ...ROAD_MONTH, reason: ' ' })).rejects.toThrow('Give the reason');
  const reopened = await month.call('reopenMonth', { ...ROAD_MONTH, reason: 'New rate' });
  expect(reopened).toMatchObject({ closing: null, payables: { totalCents: 20_000 } });
  await expect(month.call('signOff', { ...ROAD_MONTH, name: 'Audit' })).rejects.toThrow('is not closed');
  expect((await month.call('closeMonth', { ...ROAD_MONTH, reason: 'Again' })).closing.signatures).toEqual([]);
  const actions = (await month.call('log', {})).entries.map(({ action }) => action);
  expect(actions).toEqual(expect.arrayContaining(['month closed', 'month signed off', 'month reopened']));
});

test('verify notices a frozen figure that was altered', async () => {
  const month = await closedMonth();
  new Sqlite(month.ledgerPath).exec('UPDATE closing_line SET cents = cents + 1').close();
  expect(await month.call('verify', {})).toEqual({ ok: false, problems: [expect.stringContaining('closed 2026-03')] });
});

test('the lines that differ are those paid wrongly and those that the statement leaves out', async () => {
  const month = await overpaidMonth();
  await month.adjust(2, -10, '-8.50');
  await month.importFiles({ 'more.txt': message('TRAIN62', 2, [receipt(3), delivery(3)]) });
  const { lines } = await month.call('payables', { ...ROAD_MONTH, differingOnly: true, sort: 'statementDifference' });
  expect(lines.map(({ car, statementCents }) => [car, statementCents])).toEqual([
    ['GOEM 3', null],
    ['GOEM 1', 10_540],
  ]);
});
