import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { car, REPORT_HEADER, SHORT_FAULT, sent } from './examples/index.ts';
import { overwrite, read, readLines } from './feeds.ts';

const GROUP = '*0001202603080010000540626200000202603072130G04-11';
const reply = (group, ...details) => sent(REPORT_HEADER('50', 'RRDC'), group, ...details);

test.each([
  ['40', 'interchange'],
  ['41', 'interchange'],
  ['50', 'interchange'],
  ['06', 'movement'],
  ['84', 'rule5'],
  ['82', 'rule15'],
])('a reply about type %s concerns %s', (type, subject) => {
  expect(readLines(reply(overwrite(GROUP, 22, type), SHORT_FAULT)).facts).toMatchObject([{ subject }]);
});

test('garbled fields are left blank', () => {
  const { facts, problems } = readLines(
    reply('*00012026XX08001?00054X62620O000202602302130G04-07,G05-03.', SHORT_FAULT),
  );
  expect(problems).toEqual([]);
  expect(facts).toMatchObject([
    {
      at: null,
      event: null,
      splc: '',
      originalDay: null,
      originalMessageNumber: null,
      originalGroupNumber: 5,
      exceptions: ['G04-07', 'G05-03', 'D01-04', 'D03-09'],
    },
  ]);
});

test.each(['\n', ''])('whatever is echoed, the reply is not rejected, with %j between records', async (separator) => {
  const garbage = (length) =>
    fc.string({ unit: fc.constantFrom(...'019AZ é+*=$#":'), minLength: length, maxLength: length });
  const property = fc.property(garbage(39), garbage(11), (group, detail) => {
    const { facts, kept, problems } = read(
      reply(`*0001${group}G04-11`, `+${detail}0001D02-08`, SHORT_FAULT).join(separator),
    );
    expect(problems.filter((problem) => problem.rejected > 0 || problem.code)).toEqual([]);
    expect(facts.length + kept.length).toBe(2);
    expect(facts.at(-1)).toMatchObject({ car: car('ATSF 616043'), exceptions: ['G04-11', 'D01-04', 'D03-09'] });
  });
  await fc.assert(property, { seed: 50, numRuns: 300 });
});

test.each([
  ['a garbled car', ['+AT5F616043L0005D02-08'], 3, /exception 11, the roads have no junction.*field D02: exception 08/],
  ['a number that lost a digit', ['+ATSF00123 L0005D03-07'], 3, /exception 07/],
  ['no detail', [], 2, /group 5 of message 10 of 2026-03-08 \(field G04: exception 11/],
])('a reply with %s is kept with a warning', (_, details, line, words) => {
  const { facts, kept, problems, envelopes } = readLines(reply(GROUP, ...details));
  expect([facts, kept, envelopes[0].faults]).toEqual([[], [line], []]);
  expect(problems).toMatchObject([{ line, rejected: 0, message: expect.stringMatching(words) }]);
});

test('an echoed ditto mark names a car only when no detail between was left out', () => {
  const { facts, kept } = readLines(reply(GROUP, SHORT_FAULT, '+"   9     L0006D00-00', '+"   000008L0009D00-00'));
  expect(facts.map((fact) => fact.car)).toEqual([car('ATSF 616043'), car('ATSF 9')]);
  expect(kept).toEqual([5]);
});

test.each([
  ['cut short', GROUP, '+ATSF61', 'Record'],
  ['out of line', `${GROUP.slice(0, 30)}0${GROUP.slice(30)}`, SHORT_FAULT, 'Exceptions'],
])('a reply that is itself %s is rejected', (_, group, detail, field) => {
  expect(readLines(reply(group, detail))).toMatchObject({ facts: [], problems: [{ field, rejected: 1 }] });
});
