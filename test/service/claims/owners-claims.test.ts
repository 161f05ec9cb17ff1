// Every route by which an owner's claim can be paid. Each figure is worked out from $0.85 an hour.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROAD_MONTH as MARCH, RATES } from '../../support/scratch.ts';
import { alter, SOUND } from '../backup/ledgers.ts';
import { APRIL, brief } from '../settlement/paying.ts';
import { answering, claims, ownersClaim, paid, shortMonth } from './answering.ts';

const UNDERPAID = 'PVRR/2026-03/underpaid/GOEM1/PVRR';
const claimLine = (cents) => `claim GOEM 1 2026-03 ${cents}`;
const adjustment = (cents) => `adjustment GOEM 1 2026-03 ${cents}`;
const rate = (dollars) => ({ [`rate-${dollars}.csv`]: RATES.replaceAll('0.85', dollars) });
const ofFirstCar = (lines) => lines.filter((line) => line.includes('GOEM 1 '));

describe('a shortage of $34.00 in a month paid elsewhere', () => {
  test.each([
    [['answer'], [claimLine(3400)]],
    [['accept', 'answer'], [claimLine(3400)]],
    [['answer', 'accept'], [claimLine(3400)]],
    [['dismiss', 'answer'], [claimLine(3400)]],
    [['accept', 'post', 'answer'], []],
    [['answer', 'accept', 'post'], []],
    [['answer', 'adjust'], []],
  ])('is paid once after %j', async (steps, lines) => {
    const ledger = await shortMonth();
    for (const step of steps) {
      if (step === 'answer') await ledger.answer('C-1');
      else if (step === 'post') expect((await ledger.post(APRIL)).totalCents).toBe(3400);
      else if (step === 'adjust') await ledger.adjust(1, 40, '34.00');
      else await ledger.decide(step, [UNDERPAID], 'Checked');
    }
    expect(await ledger.next()).toEqual(lines);
    if (!steps.includes('dismiss')) expect(await ledger.owed()).toEqual(Array(4).fill(lines.length * 3400));
  });

  test('is not paid again by a later month’s run, when nothing has read March in between', async () => {
    const ledger = await shortMonth();
    await ledger.answer('C-1');
    expect((await ledger.post(APRIL)).totalCents).toBe(3400);
    expect(await ledger.draft({ ...APRIL, month: '2026-05' })).toEqual([]);
  });

  test('stands in the account as unanswered, then as agreed, and is due again when its run is void', async () => {
    const ledger = await shortMonth();
    expect(await ledger.accountOf('GOEM')).toMatchObject({ unansweredCents: 5950, agreedCents: 0 });
    const answer = { agreedHours: 40, agreedCents: 3400, toPayCents: 3400, run: null };
    expect((await ledger.answer('c-1')).claims).toMatchObject([{ verdict: 'partly-valid', answer }]);
    expect(await ledger.accountOf('GOEM')).toMatchObject({ unansweredCents: 0, agreedCents: 3400 });
    expect((await ledger.post(APRIL)).lines).toMatchObject([{ hours: 40, answer: 1, claimReference: 'C-1' }]);
    expect((await ledger.call('claims', { road: 'PVRR' })).claims).toMatchObject([
      { verdict: 'partly-valid', answer: { toPayCents: 0, run: 1, validCentsNow: null } },
    ]);
    await expect(ledger.withdraw('C-1')).rejects.toThrow('Run 1 has paid');
    await ledger.call('voidRun', { number: 1, reason: 'Wrong' });
    expect(await ledger.next()).toEqual([claimLine(3400)]);
    expect((await ledger.withdraw('C-1')).claims).toMatchObject([{ answer: null }]);
    expect(await ledger.next()).toEqual([]);
    await ledger.answer('C-1', { cents: 1700 });
    expect(await ledger.next()).toEqual([claimLine(1700)]);
    expect(await ledger.call('verify', {})).toEqual(SOUND);
    alter(ledger.ledgerPath, 'DELETE FROM answer_withdrawal');
    expect((await ledger.call('verify', {})).problems).toContainEqual(expect.stringContaining('record of answers'));
  });

  test('is partly met by an imported adjustment, and the rest of the finding is paid when it is accepted', async () => {
    const ledger = await shortMonth();
    await ledger.answer('C-1', { cents: 1700 });
    await ledger.adjust(1, 10, '8.50');
    expect(await ledger.next()).toEqual([claimLine(850)]);
    await ledger.decide('accept', [UNDERPAID]);
    expect((await ledger.post(APRIL)).lines).toMatchObject([
      { type: 'adjustment', hours: 20, cents: 1700 },
      { type: 'claim', hours: 10, cents: 850 },
    ]);
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
  });

  test('waits under a hold, and bears a penalty of 15% when it is late', async () => {
    const ledger = await shortMonth();
    await ledger.call('saveSettings', { changes: { firstPenaltyAfterDays: 30 } });
    await ledger.answer('C-1');
    await ledger.call('holdLines', { ...MARCH, car: 'GOEM 1', held: true, reason: 'Wait' });
    expect(await ledger.post(APRIL)).toMatchObject({ lines: [], held: [{ type: 'claim', cents: 3400 }] });
    await ledger.call('holdLines', { ...MARCH, car: 'GOEM 1', held: false });
    expect(brief(await ledger.post(APRIL))).toEqual([claimLine(3400), 'penalty GOEM 1 2026-03 510']);
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
  });

  test("has the claimant's reference in the run's files, which add nothing, and nor do the books", async () => {
    const ledger = await shortMonth();
    await ledger.answer('C-1');
    await ledger.post(APRIL);
    const paths = ['run.csv', 'run.edi'].map((name) => `${ledger.folder}/${name}`);
    for (const path of paths) await ledger.call('exportRun', { number: 1, path, accountType: '01' });
    expect(readFileSync(paths[0], 'utf8')).toContain('adjustment,Your claim C-1,40,');
    expect(readFileSync(paths[1], 'utf8')).toContain('*2026*03*3~\nCIC*GOEM*1~\nREF*D9*C-1~\n');
    expect(await ledger.call('import', { paths })).toMatchObject({ added: 0, rejected: 0 });
    await ledger.adjust(1, 40, '34.00');
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
  });

  test('leaves the rest of a shortage valid for a second claim, after the first is paid', async () => {
    const ledger = await answering({ 'paid.csv': paid('60,51.00'), 'a.csv': claims(ownersClaim(10, '8.50')) });
    await ledger.answer('C-1');
    await ledger.post(APRIL);
    await ledger.importFiles({ 'b.csv': claims(ownersClaim(30, '25.50', 'C-2')) });
    expect((await ledger.answer('C-2')).claims).toMatchObject([{ verdict: 'valid' }]);
    expect(await ledger.next()).toEqual([claimLine(2550)]);
  });
});

describe('a month paid here at $0.80, whose rate rose to $0.85', () => {
  async function repriced(amount) {
    const ledger = await answering(rate('0.80'));
    await ledger.post(MARCH);
    await ledger.importFiles({ ...rate('0.850'), 'claims.csv': claims(ownersClaim(100, amount)) });
    return { ...ledger, next: async () => ofFirstCar(await ledger.next()) };
  }

  test('pays the $5.00 as the claim, in place of the adjustment, and adjusts a later fall', async () => {
    const ledger = await repriced('5.00');
    expect(await ledger.next()).toEqual([adjustment(500)]);
    await ledger.answer('C-1');
    expect(ofFirstCar(brief(await ledger.post(APRIL)))).toEqual([claimLine(500)]);
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
    await ledger.importFiles(rate('0.82'));
    expect(ofFirstCar(brief(await ledger.post(APRIL)))).toEqual([adjustment(-300)]);
    expect(await ledger.next()).toEqual([]);
  });

  test('does not owe a claim again that the books paid, once a fall is adjusted', async () => {
    const ledger = await repriced('5.00');
    await ledger.answer('C-1');
    await ledger.adjust(1, 0, '5.00');
    await ledger.importFiles(rate('0.82'));
    await ledger.decide('accept', ['PVRR/2026-03/wrong-rate/GOEM1/PVRR']);
    expect(ofFirstCar(brief(await ledger.post(APRIL)))).toEqual([adjustment(-300)]);
    expect(await ledger.next()).toEqual([]);
  });

  // $92.00 is paid in all, which is $7.00 beyond the record.
  test.each([
    ['0.8500', []],
    ['0.90', []],
    ['0.95', [adjustment(300)]],
    ['0.83', [adjustment(-200)]],
  ])('does not take back $12.00 that was agreed, at a later rate of $%s', async (dollars, lines) => {
    const ledger = await repriced('12.00');
    await ledger.answer('C-1', { cents: 1200 });
    expect(ofFirstCar(brief(await ledger.post(APRIL)))).toEqual([claimLine(1200)]);
    expect([await ledger.amounts('GOEM'), (await ledger.accountOf('GOEM')).openCents]).toEqual([[], 0]);
    await ledger.importFiles(rate(dollars));
    expect(await ledger.next()).toEqual(lines);
  });
});

test('hours agreed beyond the record make no overpayment', async () => {
  const ledger = await shortMonth();
  await ledger.answer('C-1', { cents: 5950 });
  expect((await ledger.post(APRIL)).lines).toMatchObject([{ type: 'claim', hours: 70, cents: 5950 }]);
  expect([(await ledger.findings()).findings, (await ledger.accountOf('GOEM')).openCents]).toEqual([[], 0]);
});

describe('a claim for a month that nothing has paid', () => {
  async function agreed() {
    const ledger = await answering({ 'claims.csv': claims(ownersClaim(40, '34.00')) });
    await expect(ledger.answer('C-1')).rejects.toThrow('is unproven, so its answer needs an amount');
    await ledger.answer('C-1', { cents: 3400 });
    return ledger;
  }

  test("comes off the month's hire", async () => {
    const ledger = await agreed();
    expect(ofFirstCar(brief(await ledger.post(MARCH)))).toEqual(['hire GOEM 1 2026-03 5100', claimLine(3400)]);
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
  });

  test.each([
    ['60,51.00', [claimLine(3400)]],
    ['100,85.00', []],
  ])('is left as far as a statement of %s leaves it', async (first, lines) => {
    const ledger = await agreed();
    await ledger.importFiles({ 'paid.csv': paid(first) });
    expect(await ledger.next()).toEqual(lines);
  });
});

test('an amount agreed for a car with no record is paid once and stays paid', async () => {
  const ledger = await answering({ 'claims.csv': claims(ownersClaim(10, '8.50', 'C-1', 9)) });
  await ledger.post(MARCH);
  await ledger.answer('C-1', { cents: 850 });
  expect(brief(await ledger.post(APRIL))).toEqual(['claim GOEM 9 2026-03 850']);
  expect([await ledger.next(), await ledger.amounts('GOEM')]).toEqual([[], []]);
});

describe('answering several', () => {
  const short = { 'paid.csv': paid('60,51.00', '90,76.50') };

  test('agrees to no hour twice, and skips what is answered or unproven', async () => {
    const rows = [ownersClaim(30, '25.50'), ownersClaim(30, '25.50', 'C-2'), ownersClaim(30, '25.50', 'C-3')];
    const ledger = await answering({ ...short, 'claims.csv': claims(...rows, ownersClaim(5, '4.25', 'C-4', 9)) });
    await ledger.answer('C-1');
    const { claims: answered, skipped } = await ledger.answer([], { claimant: 'GOEM' });
    expect(answered.map(({ answer }) => answer.agreedCents)).toEqual([850, 0]);
    expect(skipped.map(({ reference }) => reference)).toEqual(['C-1', 'C-4']);
    expect(await ledger.next()).toEqual([claimLine(2550), claimLine(850)]);
  });

  test('shares an amount among the cars of a reference, the valid parts first', async () => {
    const rows = [ownersClaim(70, '59.50'), ownersClaim(20, '17.00', 'C-1', 2)];
    const ledger = await answering({ ...short, 'claims.csv': claims(...rows) });
    await ledger.answer('C-1', { cents: 4500 });
    expect(await ledger.next()).toEqual([claimLine(3650), 'claim GOEM 2 2026-03 850']);
  });

  test('pays only the second of two agreed copies once the first answer is withdrawn', async () => {
    const ledger = await answering({
      ...short,
      'claims.csv': claims(ownersClaim(40, '34.00'), ownersClaim(40, '34.00', 'C-2')),
    });
    await ledger.answer('C-1');
    await ledger.answer('C-2', { cents: 3400 });
    await ledger.withdraw('C-1');
    await ledger.decide('accept', [UNDERPAID]);
    expect(await ledger.next()).toEqual([claimLine(3400)]);
  });

  test('refuses what is unknown, ambiguous, too much or already answered', async () => {
    const other = 'CSXT,PVRR,GOEM 1,2026-03,10,8.50,C-1,2026-05-04,reclaim';
    const ledger = await answering({
      ...short,
      'claims.csv': claims(ownersClaim(40, '34.00'), other, ownersClaim(1, '0.85', 'C-2', 2)),
    });
    const goem = { claimant: 'GOEM' };
    await expect(ledger.answer([])).rejects.toThrow('Name the claims');
    await expect(ledger.answer(['C-2', 'C-9'])).rejects.toThrow('PVRR has received no claim "C-9".');
    await expect(ledger.answer('C-1')).rejects.toThrow('each sent a claim "C-1"');
    await expect(ledger.answer('C-1', { ...goem, cents: 3401 })).rejects.toThrow('$34.01 is more than the $34.00');
    await expect(ledger.answer(['C-1', 'C-2'], { ...goem, cents: 100 })).rejects.toThrow(
      'An amount answers one reference',
    );
    await expect(ledger.withdraw('C-2')).rejects.toThrow('no answer to withdraw');
    await ledger.answer('C-1', goem);
    await expect(ledger.answer('C-1', goem)).rejects.toThrow('was answered on 2026-05-08');
    expect(await ledger.next()).toEqual([claimLine(3400)]);
  });
});
