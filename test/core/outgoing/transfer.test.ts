import { describe, expect, test } from 'vitest';
import { claim, receipt, rejection, reported, switching } from '../../support/reports.ts';
import { advice, transfer } from '../../support/story.ts';
import { emptied, loaded, posted, timeOnLine } from '../replay/transfers/cars.ts';
import { on } from './drafting.ts';

const IN = '03-01 10:00';
// 48 loaded hours and 10 empty, to be reported from 7 to 28 March.
const UNLOADING = [timeOnLine(`AAA L ${IN}`, 'AAA E 03-03 20:00'), emptied('03-03 10:00')];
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
  });

  test('a car that goes back to it is sent as in example 8, with the edits that would refuse that', () => {
    expect(behind({ responsible: 'up' })).toMatchObject({
      records: [WHOLE.replace('AAA ', 'UP  ')],
      warnings: [expect.stringMatching(/§5\.2\.1, edit 2 and edit 4\..*example 8/)],
    });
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
    const facts = [
      timeOnLine(`AAA L ${IN}`, 'AAA E 03-08 10:00'),
      posted(80, 'BBB AAA', '03-03 10:00', 'L 03-08 10:00'),
    ];
    expect(unclaimed('03-20', facts)).toMatchObject({ hindrance: 'needs-value', why: expect.stringContaining('168') });
    expect(unclaimed('03-20', facts, { posted: 'replace' }).records[1]).toContain('L202603061000');
  });

  test('goes round a transfer under another rule, which it cannot delete', () => {
    const rule4 = transfer(96, 'BBB GOEM', '03-02 00:00', 'L 03-02 12:00');
    expect(unclaimed('03-20', [...UNLOADING, rule4])).toMatchObject({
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

test.each([
  // §5.2.1, edit 4: with no part B, the road that delivered the car is responsible.
  [
    'a loaded-only forwarded switch',
    [timeOnLine(`AAA E ${IN}`, 'CCC L 03-09 10:00'), loaded('03-02 10:00')],
    rows,
    '80',
    '§5.2.1, edit 4.',
  ],
  [
    'a forwarded switch with both parts',
    [timeOnLine(`AAA E ${IN}`, 'CCC L 03-03 10:00'), loaded('03-02 10:00')],
    rows,
    '80',
    null,
  ],
  ['an intermediate switch', [timeOnLine(`AAA L ${IN}`, 'CCC L 03-01 20:00')], [switching('BBB', 'I')], '81', null],
  // §5.2.3, edit 2: the responsible road must have an interchange with the switch road.
  [
    'an intermediate switch behind another',
    [advice('03-01 06:00', 'UP AAA'), timeOnLine(`AAA L ${IN}`, 'CCC L 03-01 20:00')],
    [switching('BBB', 'I'), switching('AAA', 'I')],
    '84',
    '§5.2.3, edit 2.',
  ],
  [
    'a terminal switch behind another road, out by a third',
    [advice('03-01 06:00', 'UP AAA'), timeOnLine(`AAA L ${IN}`, 'CCC E 03-03 20:00'), emptied('03-03 10:00')],
    [...rows, switching('AAA', 'I')],
    '85',
    null,
  ],
])('%s passes the edits as printed, or names the one that it fails', (_, facts, table, type, clause) => {
  const { summary, warnings } = unclaimed('03-20', facts, {}, { rows: table });
  expect(summary).toContain(`type ${type}`);
  expect(warnings).toEqual(clause ? [expect.stringContaining(clause)] : []);
});

test('a setting that allows more than the printed 25 days brings a warning', () => {
  const { warnings } = unclaimed('03-30', UNLOADING, {}, { settings: { rule5ReportDays: 30 } });
  expect(warnings).toEqual([expect.stringContaining('§5.2.1, edit 7')]);
});

test("a transfer has the nine-digit SPLC of the road's own receipt", () => {
  const facts = [...UNLOADING, receipt(IN, 'AAA BBB', 'L', { splcSuffix: '123' })];
  expect(unclaimed('03-20', facts).records).toEqual([WHOLE.replace('471974000', '471974123')]);
});

test('one that was sent and not answered is known, and one that was rejected is written afresh', () => {
  const sent = claim(80, 'BBB CCC', IN, 'L 03-03 10:00', 'E 03-03 20:00', { sent: '03-10 06:00' });
  expect(unclaimed('03-20', [...UNLOADING, sent]).sentBefore).toContain('2026-03-10');
  const told = on('03-20', [...UNLOADING, sent, rejection(sent, 'D06-11')], { rows });
  const { key, sentBefore, records } = told.finding('rejected-report');
  expect([key, sentBefore, records]).toEqual([told.finding('rule5-unclaimed').key, undefined, [WHOLE]]);
});
