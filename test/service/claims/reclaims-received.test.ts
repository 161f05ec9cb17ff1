// Every route by which a reclaim received is paid, or a wrong deduction comes back.
import { describe, expect, test } from 'vitest';
import { ROAD_MONTH as MARCH } from '../../support/scratch.ts';
import { SOUND } from '../backup/ledgers.ts';
import { APRIL, brief } from '../settlement/paying.ts';
import { answering, claims, paid } from './answering.ts';

const line = (payer, figures, type, party = '', reference = 'R-1') =>
  `car,payer,month,hours,amount,type,party,reference\nGOEM 1,${payer},2026-03,${figures},${type},${party},${reference}`;

describe('CSXT reclaims 20 hours and $17.00 of relief from PVRR', () => {
  const letter = { 'claims.csv': claims('CSXT,PVRR,GOEM 1,2026-03,20,17.00,R-1,2026-05-04,reclaim') };
  const taken = { 'taken.csv': line('CSXT', '-20,-17.00', 'reclaim', 'PVRR') };

  test('and what is agreed is paid once, outside the balance with the owner', async () => {
    const ledger = await answering(letter);
    await ledger.post(MARCH);
    await ledger.answer('R-1', { cents: 850 });
    expect((await ledger.post(APRIL)).lines).toMatchObject([{ type: 'claim', party: 'CSXT', hours: 10, cents: 850 }]);
    await ledger.importFiles({ 'books.csv': line('PVRR', '10,8.50', 'reclaim', 'CSXT') });
    expect([await ledger.next(), await ledger.owed()]).toEqual([[], [0, 0, 0, 0]]);
    expect((await ledger.findings()).findings).toEqual([]);
  });

  test.each([
    ['deducts it', taken],
    ['is paid in the books', { 'books.csv': line('PVRR', '20,17.00', 'reclaim', 'CSXT') }],
  ])('and no run pays it if CSXT then %s', async (_, files) => {
    const ledger = await answering({ ...letter, 'paid.csv': paid('100,85.00') });
    await ledger.answer('R-1', { cents: 1700 });
    await ledger.importFiles(files);
    expect([await ledger.next(), await ledger.amounts('CSXT')]).toEqual([[], []]);
  });

  test('and owes it back if it deducts what a run has paid', async () => {
    const ledger = await answering({ ...letter, 'paid.csv': paid('100,85.00') });
    await ledger.answer('R-1', { cents: 1700 });
    await ledger.post(APRIL);
    await ledger.importFiles(taken);
    expect(await ledger.amounts('CSXT')).toEqual(['wrong-deduction 1700']);
  });

  async function countered() {
    const ledger = await answering({ ...letter, ...taken, 'paid.csv': paid('100,85.00') });
    await ledger.call('saveSettings', { changes: { counterWithinDays: 30 } });
    expect(await ledger.answer('R-1', { cents: 425 })).toMatchObject({
      claims: [{ answer: { toPayCents: 0, counterReclaim: 1 } }],
      counterReclaims: [{ title: 'Counter-reclaim 1', counterparty: 'CSXT', status: 'draft', hours: 15, cents: 1275 }],
    });
    return ledger;
  }

  test.each([
    ['a statement line', (ledger) => ledger.importFiles({ 'back.csv': line('CSXT', '15,12.75', 'reclaim', 'PVRR') })],
    ['hand', (ledger) => ledger.advance('paid')],
    [
      'deduction',
      async (ledger) => {
        await ledger.call('markDeduction', { number: 1, deduct: true });
        expect(brief(await ledger.post(APRIL))).toEqual(['reclaim GOEM 1 2026-03 -1275']);
      },
    ],
  ])('and the $12.75 that it deducted beyond the answer comes back by %s', async (_, pay) => {
    const ledger = await countered();
    expect(await ledger.findings()).toMatchObject({
      recoverCents: 1275,
      findings: [{ kind: 'wrong-deduction', state: 'claimed', deadline: '2026-06-03' }],
    });
    await ledger.advance('sent');
    await expect(ledger.withdraw('R-1')).rejects.toThrow('Counter-reclaim 1 has been sent');
    expect((await ledger.accountOf('CSXT')).outstandingCents).toBe(1275);
    await pay(ledger);
    expect(await ledger.call('reclaim', { number: 1 })).toMatchObject({ status: 'paid', paidCents: 1275 });
    expect([(await ledger.findings()).recoverCents, await ledger.next(), await ledger.owed()]).toEqual([
      0,
      [],
      [0, 0, 0, 0],
    ]);
    expect(await ledger.call('verify', {})).toEqual(SOUND);
  });

  test('and withdrawing the answer withdraws the draft', async () => {
    const ledger = await countered();
    await ledger.withdraw('R-1');
    expect(await ledger.call('reclaim', { number: 1 })).toMatchObject({ status: 'withdrawn' });
    expect((await ledger.findings()).recoverCents).toBe(0);
    expect((await ledger.answer('R-1', { cents: 0 })).counterReclaims).toMatchObject([{ number: 2, cents: 1700 }]);
  });
});

describe("on GOEM's own car", () => {
  const letter = { 'claims.csv': claims('PVRR,GOEM,GOEM 1,2026-03,24,20.40,R-1,2026-05-04,reclaim') };
  const position = async (ledger) => [await ledger.amounts('PVRR'), (await ledger.accountOf('PVRR')).uncollectedCents];

  test('a run that repays an overpayment of $20.40 settles the finding and the account', async () => {
    const ledger = await answering({ ...letter, 'paid.csv': paid('124,105.40') }, 'GOEM');
    await ledger.answer('R-1', { cents: 2040 });
    expect(await position(ledger)).toEqual([['overpaid 2040'], -2040]);
    expect(brief(await ledger.post({ ...APRIL, road: 'GOEM' }))).toEqual(['claim GOEM 1 2026-03 2040']);
    expect([await ledger.next(), await position(ledger)]).toEqual([[], [[], 0]]);
  });

  test('no run repays an overpayment that the payer has since adjusted', async () => {
    const ledger = await answering({ ...letter, 'paid.csv': paid('124,105.40') }, 'GOEM');
    await ledger.answer('R-1', { cents: 2040 });
    await ledger.adjust(1, -24, '-20.40');
    expect([await ledger.next(), await position(ledger)]).toEqual([[], [[], 0]]);
  });

  async function countered(first) {
    const ledger = await answering(
      { 'paid.csv': paid(first), 'taken.csv': line('PVRR', '-24,-20.40', 'reclaim') },
      'GOEM',
    );
    expect((await ledger.answer('R-1', { cents: 0 })).counterReclaims).toMatchObject([
      { kind: 'counter-reclaim', cents: 2040 },
    ]);
    await ledger.advance('sent');
    return ledger;
  }

  test.each(['reclaim', 'adjustment'])('a wrong deduction counts once, and a later %s line repays it', async (type) => {
    const ledger = await countered('100,85.00');
    expect(await position(ledger)).toEqual([['wrong-deduction 2040'], 0]);
    await ledger.importFiles({ 'back.csv': line('PVRR', '24,20.40', type, '', 'S-2') });
    expect(await ledger.call('reclaim', { number: 1 })).toMatchObject({ status: 'paid' });
    expect(await position(ledger)).toEqual([[], 0]);
  });

  test('an adjustment that makes up a shortage repays no wrong deduction', async () => {
    const ledger = await countered('60,51.00');
    await ledger.adjust(1, 40, '34.00');
    expect(await ledger.call('reclaim', { number: 1 })).toMatchObject({ outstandingCents: 2040 });
    expect(await position(ledger)).toEqual([['wrong-deduction 2040'], 0]);
  });
});
