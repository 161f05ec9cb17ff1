import { describe, expect, test } from 'vitest';
import { delivery, EVENT, junction, movement, receipt, rejection, reported } from '../../support/reports.ts';
import { advice, equipment } from '../../support/story.ts';
import { on } from './drafting.ts';

/** §2.1.1 and §2.1.4, for a receipt at 471974. */
const record = (time, action, status = 'L', roads = 'AAA BBB') =>
  `    471974000202603${time}41${action}          Z${roads} +GOEM001234${status}`;

describe('a correction', () => {
  const RECEIPT = receipt('03-10 14:00', 'AAA BBB');
  const correct = (answers, today = '03-12', rows = [junction('AAA BBB')], facts = [RECEIPT]) =>
    on(today, facts, { rows }).report(answers);

  test('deletes the report as it was sent, and adds the new one', () => {
    expect(correct({ at: '2026-03-10 16:30', status: 'E' })).toMatchObject({
      records: [record('101400', 1), record('101630', 2, 'E')],
      warnings: [],
    });
  });

  test("keeps the report's time zone and its action code", () => {
    const facts = [receipt('03-10 14:00', 'AAA BBB', 'L', { zone: 'EDT', action: 'suppress' })];
    const { records } = correct({ status: 'E' }, '03-12', [junction('AAA BBB', { zone: 'C' })], facts);
    expect(records.map((one) => one.slice(13, 28) + one.slice(55, 61))).toEqual([
      '202603101400411: EDT ',
      '202603101400414: EDT ',
    ]);
  });

  test('on the last day depends on the hour, and after it is too late', () => {
    expect(correct({ status: 'E' }, '03-14').warnings).toEqual([]);
    expect(correct({ status: 'E' }, '03-15').warnings).toEqual([expect.stringContaining('end today at 14:00')]);
    expect(correct({ status: 'E' }, '03-16')).toMatchObject({ hindrance: 'late', asked: [] });
  });

  test.each([
    [{}, 'needs-value', 'Give the corrected value'],
    [{ at: '2026-02-30 10:00', splc: '12' }, 'needs-value', /Time: give .* SPLC: give six digits/],
    [{ at: '2026-03-13 00:00' }, 'fails-edit', 'exception 03'],
    [{ at: '2026-03-06 23:59' }, 'late', 'ended on 2026-03-11 23:59'],
    [{ splc: '471975' }, 'fails-edit', 'exception 11'],
    [{ partner: 'BBB' }, 'fails-edit', 'with itself'],
    [{ partner: 'TRUK' }, 'fails-edit', 'exception 21'],
  ])('%o is not written', (answers, hindrance, why) => {
    expect(correct(answers)).toMatchObject({ hindrance, why: expect.stringMatching(why) });
  });

  test('obeys a one-road junction, and says when a junction is not in the table', () => {
    const rows = [junction('BBB CCC', { oneRoad: 'CCC' })];
    expect(correct({ partner: 'CCC' }, '03-12', rows).why).toContain('exception 10');
    expect(correct({ partner: 'DDD' }, '03-12', rows).warnings).toEqual([expect.stringContaining('not be checked')]);
  });

  test("is for the road's own reports, and for movements whose fields are all known", () => {
    expect(on('03-12', [delivery('03-10 14:00', 'AAA BBB')]).reports()).toEqual([]);
    const moved = (event) => on('03-12', [movement('03-10 14:00', 'BBB', event)]).report({ splc: '500000' });
    expect(moved(EVENT.placement).records).toEqual([
      'BBB 471974000202603101400071          Z +GOEM001234L',
      'BBB 500000000202603101400072          Z +GOEM001234L',
    ]);
    expect(moved(EVENT.ramp).hindrance).toBe('no-message');
  });

  test('is not written from a copy that has no SPLC, since a delete must repeat the report exactly', () => {
    const traced = movement('03-10 14:00', 'BBB', 14, 'L', { splc: '', relayed: true });
    const replied = { ...movement('03-10 14:00', 'BBB'), kind: 'replied', about: 'movement', query: 'Q57', city: '' };
    for (const copy of [traced, replied]) {
      const told = on('03-12', [advice('03-09 08:00', 'AAA BBB'), copy]);
      expect(told.report({ splc: '500000' })).toMatchObject({ hindrance: 'no-message', asked: [] });
    }
  });
});

describe('a rejected report', () => {
  const WRONG = receipt('03-10 14:00', 'AAA BBB', 'L', { splc: '999999' });
  const REPLY = rejection(WRONG, 'G04-11');
  const resend = (facts, answers, today = '03-12') => on(today, facts).finding('rejected-report', answers);

  test('needs only the add', () => {
    expect(resend([WRONG, REPLY], {}).hindrance).toBe('needs-value');
    expect(resend([WRONG, REPLY], { splc: '471974' }).records).toEqual([record('101400', 2)]);
    expect(resend([WRONG, REPLY], { resend: 'unchanged' }).records).toEqual([expect.stringContaining('999999000')]);
    expect(resend([WRONG, REPLY], { splc: '471974' }, '03-16').hindrance).toBe('late');
  });

  test('that only the reply tells of needs its status too', () => {
    expect(resend([REPLY], { splc: '471974' }).why).toBe('Status: give L or E.');
    expect(resend([REPLY], { splc: '471974', status: 'L' }).records).toEqual([record('101400', 2)]);
  });

  test('for a date long past can be sent with the right one', () => {
    const misdated = receipt('03-01 14:00', 'AAA BBB', 'L', { sent: '03-10 15:00' });
    const facts = [misdated, rejection(misdated, 'G05-03')];
    expect(resend(facts, { at: '2026-03-10 14:00' }).records).toEqual([record('101400', 2)]);
  });
});

describe('an acceptance', () => {
  // Both roads reported the car to BBB, and Railinc still has it on AAA.
  const MISSED = [advice('03-01 08:00', 'CCC AAA'), reported('03-10 14:00', 'AAA BBB')];
  const accept = (facts, answers) =>
    on('03-20', facts, { rows: [junction('AAA BBB')] }).finding('lcs-differs', answers);

  test('is a receipt with action code 5, from the road that is liable', () => {
    const { records, warnings } = accept(MISSED, {});
    expect(records).toEqual([record('101400', 5)]);
    expect(warnings).toContainEqual(expect.stringContaining('more than 120 hours back'));
    expect(accept(MISSED, { at: '2026-03-19 00:00' })).toMatchObject({
      records: [record('190000', 5)],
      warnings: [expect.stringContaining('still on BBB')],
    });
    expect(accept(MISSED, { at: '2026-03-09 00:00' }).hindrance).toBe('needs-value');
  });

  test('is too late once the car has moved on, officially or not', () => {
    expect(accept([...MISSED, advice('03-12 09:00', 'AAA BBB')], {}).hindrance).toBe('late');
    expect(accept([...MISSED, delivery('03-18 09:00', 'BBB CCC')], {}).why).toContain('left BBB on 2026-03-18');
  });

  test('is a choice where an on-hand advice names another road for a car that is here', () => {
    const facts = [
      advice('03-10 14:00', 'AAA BBB'),
      advice('03-01 08:00', 'CCC AAA', 'L', 'H', { sent: '04-06 02:00' }),
    ];
    const told = on('04-08', facts);
    expect(told.finding('on-hand-mismatch', {})).toMatchObject({ content: 'Q41', asked: ['message'] });
    expect(told.finding('on-hand-mismatch', { message: 'acceptance' }).records).toEqual([record('101400', 5)]);
  });
});

describe('a query', () => {
  const BROKEN = [advice('03-01 08:00', 'AAA BBB'), advice('03-20 08:00', 'CCC DDD')];

  test('is a Q41 while three months reach the last known interchange, and then a Q57', () => {
    const typeOn = (today) => on(today, BROKEN).finding('broken-chain').content;
    expect(['04-20', '06-01'].map(typeOn)).toEqual(['Q41', 'Q57']);
  });

  test('for a receipt is a Q57 unless an earlier interchange bounds it', () => {
    const typeFor = (...facts) =>
      on('04-20', [...facts, advice('03-20 08:00', 'BBB DDD')]).finding('no-opening').content;
    expect([typeFor(), typeFor(advice('02-20 08:00', 'AAA BBB'), advice('03-01 08:00', 'BBB AAA'))]).toEqual([
      'Q57',
      'Q41',
    ]);
  });

  test('for a gap asks for the movements too', () => {
    const gap = [advice('03-01 08:00', 'AAA BBB'), advice('03-20 08:00', 'BBB DDD', 'L', 'G')];
    expect(on('04-20', gap).finding('gap-charged').content).toBe('Q57');
  });

  test('from a private company is for its own cars alone', () => {
    const facts = [advice('03-01 08:00', 'AAA ABCX'), advice('03-20 08:00', 'CCC DDD')];
    const ask = (rows) => on('04-20', facts, { road: 'ABCX', rows }).finding('broken-chain');
    expect([ask([]).hindrance, ask([equipment('GOEM', { lessee: 'ABCX' })]).content]).toEqual(['no-message', 'Q41']);
  });
});
