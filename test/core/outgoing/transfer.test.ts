import { describe, expect, test } from 'vitest';
import { claim, rejection, reported, switching } from '../../support/reports.ts';
import { advice, transfer } from '../../support/story.ts';
import { emptied, posted, visit } from '../transfers/cars.ts';
import { on } from './drafting.ts';

const IN = '03-01 10:00';
// 48 loaded hours and 10 empty, to be reported from 7 to 28 March.
const UNLOADING = [visit(`AAA L ${IN}`, 'AAA E 03-03 20:00'), emptied('03-03 10:00')];
const WHOLE = 'BBB 471974000202603011000802          P +GOEM0000001234L202603031000AAA E202603032000';
const rows = [switching('BBB', 'T')];

const unclaimed = (today, facts = UNLOADING, answers = {}, options = {}) =>
  on(today, facts, { rows, ...options }).finding('rule5-unclaimed', answers);

test.each([
  ['03-06', { hindrance: 'early', why: expect.stringContaining('from 2026-03-07') }],
  ['03-07', { records: [WHOLE], warnings: [expect.stringContaining('send it after 10:00')] }],
  ['03-08', { records: [WHOLE], warnings: [] }],
  ['03-27', { records: [WHOLE], warnings: [] }],
  ['03-28', { records: [WHOLE], warnings: [expect.stringContaining('too late after 20:00')] }],
  ['03-29', { hindrance: 'late', why: expect.stringContaining('was 2026-03-28') }],
])('the reporting window on %s', (today, expected) => {
  expect(unclaimed(today)).toMatchObject(expected);
});

test("the responsible road cannot report another's switch", () => {
  expect(unclaimed('03-20', UNLOADING, {}, { road: 'AAA' })).toMatchObject({ hindrance: 'no-message' });
});

test('a switch whose receipt only a reply tells of is not written, for want of its minute and SPLC', () => {
  const receipt = {
    ...advice(IN, 'AAA BBB'),
    kind: 'replied',
    about: 'interchange',
    query: 'Q41',
    city: '',
    side: 'delivery',
  };
  const facts = [receipt, advice('03-03 20:00', 'BBB AAA', 'E'), emptied('03-03 10:00')];
  expect(unclaimed('03-20', facts)).toMatchObject({
    hindrance: 'no-message',
    why: expect.stringContaining('minute or SPLC'),
  });
});

describe('behind a switch road whose own receipt the ledger lacks', () => {
  const behind = (answers) => unclaimed('03-20', UNLOADING, answers, { rows: [...rows, switching('AAA', 'I')] });

  test('the responsible road is asked for', () => {
    expect(behind({})).toMatchObject({ hindrance: 'needs-value', asked: ['responsible'] });
    expect(behind({ responsible: 'U P' }).why).toContain('not "U P"');
    expect(behind({ responsible: 'up' }).records).toEqual([WHOLE.replace('802', '852').replace('AAA ', 'UP  ')]);
  });

  test('the edits judge the answer', () => {
    expect(behind({ responsible: 'AAA' })).toMatchObject({ why: expect.stringContaining('§5.2.4, edit 5') });
    expect(behind({ responsible: 'BBB' })).toMatchObject({ hindrance: 'fails-edit' });
  });
});

describe('a switch that is partly posted', () => {
  const short = [...UNLOADING, posted(80, 'BBB AAA', IN, 'L 03-03 10:00')];

  test('has its other hours claimed, or is deleted and claimed whole', () => {
    expect(unclaimed('03-20', short).records).toEqual([
      'BBB 471974000202603031000802          P +GOEM0000001234E202603032000AAA',
    ]);
    expect(unclaimed('03-20', short, { posted: 'replace' }).records).toEqual([
      'BBB 471974000202603011000801          P +GOEM0000001234L202603031000AAA',
      WHOLE,
    ]);
  });

  test('never comes to more than the limit', () => {
    // The first 120 hours are earned. The posted transfer has the last 120 of 168.
    const facts = [visit(`AAA L ${IN}`, 'AAA E 03-08 10:00'), posted(80, 'BBB AAA', '03-03 10:00', 'L 03-08 10:00')];
    expect(unclaimed('03-20', facts)).toMatchObject({ hindrance: 'needs-value', why: expect.stringContaining('168') });
    expect(unclaimed('03-20', facts, { posted: 'replace' }).records[1]).toContain('L202603061000');
  });

  test('goes round a transfer under another rule, which it cannot delete', () => {
    const rule15 = transfer(82, 'BBB AAA', '03-02 00:00', 'L 03-02 12:00');
    expect(unclaimed('03-20', [...UNLOADING, rule15])).toMatchObject({
      asked: [],
      records: [
        'BBB 471974000202603011000802          P +GOEM0000001234L202603020000AAA',
        'BBB 471974000202603021200802          P +GOEM0000001234L202603031000AAA E202603032000',
      ],
    });
  });
});

test("a transfer keeps within Railinc's interchanges, where the reports give it more", () => {
  const facts = [
    reported(IN, 'AAA BBB'),
    advice('03-01 16:00', 'AAA BBB'),
    advice('03-03 20:00', 'BBB AAA', 'E'),
    emptied('03-03 10:00'),
  ];
  expect(unclaimed('03-20', facts).records).toEqual([WHOLE.replace('202603011000', '202603011600')]);
});

test('one that was sent and not answered is known, and one that was rejected is written afresh', () => {
  const sent = claim(80, 'BBB CCC', IN, 'L 03-03 10:00', 'E 03-03 20:00', { sent: '03-10 06:00' });
  expect(unclaimed('03-20', [...UNLOADING, sent]).sentBefore).toContain('2026-03-10');
  const told = on('03-20', [...UNLOADING, sent, rejection(sent, 'D06-11')], { rows });
  const { key, sentBefore, records } = told.finding('rejected-report');
  expect([key, sentBefore, records]).toEqual([told.finding('rule5-unclaimed').key, undefined, [WHOLE]]);
});
