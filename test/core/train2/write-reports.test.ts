import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidRecord, readRecord, writeRecord } from '../../../core/train2/record.ts';
import { RecordSplitter } from '../../../core/train2/record-splitter.ts';
import { writeReports } from '../../support/write-messages.ts';
import { car, road, splc, status, time } from './arbitraries.ts';
import { REPORT_FEED } from './examples/index.ts';
import { EXCEPTION, REPLY_HEADER } from './examples/queries.ts';
import { at, FEED, readLines } from './feeds.ts';

const HEADER = { type: 'TRAIN10', origin: 'PVRR', destination: 'RRDC', number: 1, sentAt: at('2026-03-06T18:00') };
const one = fc.constant;
const action = fc.constantFrom('add', 'delete');
const event = { car, splc, status, at: time, zone: fc.constantFrom(null, 'EDT', 'NST'), intermodal: fc.boolean() };

const report = fc
  .record({
    kind: one('report'),
    ...event,
    from: road,
    to: road,
    side: fc.constantFrom('delivery', 'receipt'),
    action: fc.constantFrom('add', 'delete', 'suppress', 'accept', 'merger', 'haulage'),
    haulageCode: fc.constantFrom(...'ABCDEFGHIJ'),
  })
  .map((fact) => (fact.action === 'haulage' ? fact : { ...fact, haulageCode: null }));
const movement = fc.record({
  kind: one('movement'),
  ...event,
  road,
  action,
  event: fc.constantFrom(1, 3, 10, 16, 44, 50, 67, 68, 90, 99),
});
const request = fc
  .tuple(
    fc.record({
      kind: one('claim'),
      car,
      splc,
      action,
      type: fc.constantFrom(80, 81, 84, 85),
      holder: road,
      responsible: road,
      start: time,
      statusA: status,
    }),
    fc.nat(9000),
    fc.option(status),
  )
  .map(([fact, minutes, statusB]) => ({
    ...fact,
    endA: fact.start + minutes,
    statusB,
    endB: statusB && fact.start + 2 * minutes,
  }));
const offer = fc.record({
  kind: one('offer'),
  car,
  splc,
  status,
  action,
  at: time,
  type: fc.constantFrom(82, 83, 86, 89),
  holder: road,
  responsible: fc.oneof(road, one('')),
});

test('TRAIN10 is read as it was written', async () => {
  const property = fc.property(fc.array(fc.oneof(report, movement, request, offer)), (facts) => {
    expect(readLines(writeReports(HEADER, facts))).toMatchObject({ facts, problems: [] });
  });
  await fc.assert(property, { seed: 10, numRuns: 150 });
});

test('every record has the length that the manual gives it', async () => {
  const property = fc.property(fc.oneof(report, movement, request, offer), (fact) => {
    // A ramping's detail has a ten-digit number (§3.1.3). No message that a clerk writes has one.
    fc.pre(![67, 68].includes(fact.event));
    // §1.2, §2.1.1, §2.1.4, §3.1.1, §5.4.2, §5.9.1
    const group = fact.kind === 'offer' && fact.responsible ? 169 : fact.zone || fact.intermodal ? 66 : 60;
    const lengths = writeReports(HEADER, [fact]).map(({ length }) => length);
    expect(lengths).toEqual([39, group, fact.kind === 'claim' ? 45 : 12, 12, 9]);
  });
  await fc.assert(property, { seed: 22, numRuns: 200 });
});

const RECEIPT = [
  '#PVRR    0001TRAIN102603061800RRDC    /',
  '*0001    471974000202603021340412          YNS  PVRR        ',
  '+GOEM001234L',
  '+UP  000007E',
  '=0001SUM0002',
  '$0001EOMæ',
];

test('reports are written in their columns, and cars of one event share a group', () => {
  expect(writeReports(HEADER, readLines(RECEIPT).facts)).toEqual(RECEIPT);
});

test('a transfer with no part B fills the 45 positions of §5.4.2', () => {
  const records = [
    RECEIPT[0],
    '*0001PVRR471974000202603021015812          Y'.padEnd(60),
    '+GOEM0000007001L202603030640AAAB'.padEnd(45),
    '=0001SUM0001',
    RECEIPT.at(-1),
  ];
  expect(writeReports(HEADER, readLines(records).facts)).toEqual(records);
});

test.each([
  ['an interchange', '*0001    471974123202603021340412          YNS  PVRR', '+GOEM001234L'],
  ['a movement', '*0001PVRR471974123202603021015012          Y', '+GOEM001234L'],
  ['a transfer', '*0001PVRR471974123202603021015802          Y', '+GOEM0000001234L202603030640AAABE202603040640'],
])('%s is matched by six digits of its SPLC, and written with all nine', (_, group, detail) => {
  const records = [RECEIPT[0], group.padEnd(60), detail, '=0001SUM0001', RECEIPT.at(-1)];
  const { facts } = readLines(records);
  expect(facts).toMatchObject([{ splc: '471974' }]);
  expect(writeReports(HEADER, facts)).toEqual(records);
});

test.each([
  [{ side: null }, /delivery or a receipt/],
  [{ action: 'haulage' }, /Action/],
  [{ kind: 'movement', road: 'NS', event: 80 }, /not a movement/],
])('%o is refused, not written wrongly', (change, cause) => {
  expect(() => writeReports(HEADER, [{ ...readLines(RECEIPT).facts[0], ...change }])).toThrow(cause);
});

/** Each layout that the examples use, with one record of it. */
function layoutsInUse() {
  const found = new Map();
  const splitter = new RecordSplitter((record) => {
    if (record.layout && record.dittos === 0) found.set(record.layout, record);
  });
  splitter.push([...FEED, ...REPORT_FEED, REPLY_HEADER, EXCEPTION].join('\n'));
  splitter.end();
  return [...found.values()].map((record) => [`${record.type} ${record.text}`, record]);
}

test.each(layoutsInUse())('the layout of %s reads back whatever values it writes', async (_, { layout, text }) => {
  const change = fc.tuple(fc.nat(layout.length - 1), fc.constantFrom(...'0123456789AELZ '));
  const property = fc.property(fc.array(change, { minLength: 10, maxLength: 40 }), (changes) => {
    // Wanders from the example, by each change that leaves the record sound.
    let record = text.padEnd(layout.length);
    for (const [column, character] of changes) {
      const changed = record.slice(0, column) + character + record.slice(column + 1);
      if (!(readRecord(layout, changed.trimEnd()) instanceof InvalidRecord)) record = changed;
    }
    const values = readRecord(layout, record.trimEnd());
    expect(values).not.toBeInstanceOf(InvalidRecord);
    expect(readRecord(layout, writeRecord(layout, values).trimEnd())).toEqual(values);
  });
  await fc.assert(property, { seed: 76, numRuns: 20 });
});
