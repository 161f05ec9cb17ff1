import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { carOf } from '../../../core/common/car.ts';
import { DATA_TYPE_CODES } from '../../../core/records/facts.ts';
import { writeMessage } from '../../../core/train2/write.ts';
import { writeAdvices, writeTransfers } from '../../support/write-messages.ts';
import { car, road, splc, status, time } from './arbitraries.ts';
import { advice62, at, DETAIL, FEED, group61, header, readLines } from './feeds.ts';

const SEEDED = { seed: 28, numRuns: 150 };
const headerOf = (type, number = 1) => ({
  type,
  origin: 'RRDC',
  destination: 'PVRR',
  number,
  sentAt: at('2026-04-08T06:00'),
});

const interchange = { at: time, from: road, to: road, splc };
const advice = fc.record({ car, status, code: fc.constantFrom(...DATA_TYPE_CODES), ...interchange });
const address = fc.tuple(road, fc.stringMatching(/^[A-Z0-9]{0,4}$/)).map((parts) => parts.join(' ').trim());
const anyHeader = fc.record({ origin: address, destination: address, number: fc.nat(9999), sentAt: time });

function readBack(records) {
  const { facts, problems, envelopes } = readLines(records);
  expect(problems).toEqual([]);
  return { facts, envelopes };
}

test.each(['TRAIN61', 'TRAIN62', 'TRAIN63', 'TRAIN69'])('%s is read as it was written', async (type) => {
  const property = fc.property(anyHeader, fc.array(advice), (sent, advices) => {
    const { facts, envelopes } = readBack(writeAdvices({ ...sent, type }, advices));
    expect(envelopes).toMatchObject([{ ...sent, type }]);
    expect(facts).toMatchObject(advices.map((one) => ({ ...one, kind: one.code === 'I' ? 'overruled' : 'advice' })));
  });
  await fc.assert(property, SEEDED);
});

test('both halves of a TRAIN69 are read as they were written', async () => {
  const property = fc.property(advice, fc.record(interchange), (official, overruled) => {
    const { facts } = readBack(writeAdvices(headerOf('TRAIN69'), [{ ...official, overruled }]));
    const report = { ...overruled, kind: 'overruled', officialAt: official.at };
    expect(facts).toMatchObject([{ ...official }, report]);
  });
  await fc.assert(property, SEEDED);
});

test('TRAIN28 is read as it was written', async () => {
  const type = fc.constantFrom(80, 81, 82, 83, 84, 85, 86, 96);
  const action = fc.constantFrom('add', 'delete');
  const opening = fc.record({ car, type, action, holder: road, responsible: road, splc, start: time, statusA: status });
  const minutes = fc.nat(9000);
  const notice = fc.tuple(opening, minutes, minutes, status, fc.nat(2)).map(([base, first, second, statusB, parts]) => {
    const rule15 = [82, 83, 86].includes(base.type);
    const endA = parts === 0 && (rule15 || base.action === 'delete') ? null : base.start + first;
    const partB = parts === 2 && !rule15 ? { statusB, endB: endA + second } : { statusB: null, endB: null };
    return { ...base, endA, ...partB };
  });
  const property = fc.property(fc.array(notice), (notices) => {
    expect(readBack(writeTransfers(headerOf('TRAIN28'), notices)).facts).toMatchObject(notices);
  });
  await fc.assert(property, SEEDED);
});

const ADVICE = {
  car: carOf('GOEM', 1234),
  at: at('2026-03-02T10:40'),
  from: 'NS',
  to: 'PVRR',
  splc: '380000',
  status: 'L',
  code: 'V',
};

test('records are written in their columns, and cars of one interchange share a group', () => {
  const detail = DETAIL.padEnd(25);
  expect(writeAdvices(headerOf('TRAIN62'), [ADVICE])).toEqual([header(62), advice62(1), '$0001EOMæ']);
  expect(writeAdvices(headerOf('TRAIN61'), [ADVICE, ADVICE]).slice(1, -1)).toEqual([
    group61(1),
    detail,
    detail,
    '=0001SUM0002',
  ]);
  const transfers = FEED.slice(18, 22);
  expect(writeTransfers(headerOf('TRAIN28', 4), readLines(transfers).facts)).toEqual(transfers);
});

test('group numbers and the count wrap after 9999', () => {
  const records = writeMessage(headerOf('TRAIN62'), Array(10_000).fill({ record: advice62(77) }));
  expect(records.slice(-3)).toEqual([advice62(9999), advice62(1), '$0001EOMæ']);
});

test.each([
  [{ to: 'TOOLONG' }, /To road/],
  [{ splc: '38' }, /SPLC/],
  [{ from: '' }, /From road/],
  [{ at: at('1989-12-31') }, /Date and time/],
  [{ overruled: ADVICE }, /TRAIN69/],
])('%o is refused, not written wrongly', (change, cause) => {
  expect(() => writeAdvices(headerOf('TRAIN62'), [{ ...ADVICE, ...change }])).toThrow(cause);
});

test('a header of another type is refused', () => {
  expect(() => writeTransfers(headerOf('TRAIN62'), [])).toThrow(/TRAIN28/);
});
