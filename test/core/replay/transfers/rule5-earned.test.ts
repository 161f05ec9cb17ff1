import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatTime } from '../../../../core/common/time.ts';
import { switching } from '../../../support/reports.ts';
import { advice, at, equipment } from '../../../support/story.ts';
import { car, earned, emptied, faults, loaded, placed, posted, spelt, timeOnLine } from './cars.ts';

const TERMINAL = switching('BBB', 'T');
const INTERMEDIATE = switching('BBB', 'I');
const earns = (facts, rows, options) => earned(car(facts, { rows, ...options }));
const unloading = (more) => [timeOnLine('AAA L 03-01 10:00', 'AAA E 03-09 10:00', more), emptied('03-03 10:00')];
const passing = (more) => timeOnLine('AAA L 03-01 10:00', 'CCC L 03-04 10:00', more);

describe('who earns', () => {
  test.each([
    ['no row', []],
    ['the other service', [INTERMEDIATE]],
    ['another place', [switching('BBB', 'T', { splc: '111111' })]],
    ['another road', [switching('BBB', 'T', { connectingRoad: 'CCC' })]],
    ['a later date', [switching('BBB', 'T', { fromDate: at('03-02') })]],
    ['a car registered later', [TERMINAL, equipment('GOEM', { registered: at('03-02') })]],
  ])('nothing is earned with %s', (_, rows) => expect(earns(unloading(), rows)).toEqual([]));

  test("a private car earns nothing, and TTX's does", () => {
    expect(earns(unloading(), [TERMINAL], { car: 'UTLX 1' })).toEqual([]);
    expect(earns(unloading(), [TERMINAL], { car: 'TTGX 1' })).toHaveLength(1);
  });

  test('a road that is not liable has nothing to pass on', () => {
    const suppressed = [advice('03-01 10:00', 'AAA BBB', 'L', 'S'), emptied('03-03 10:00')];
    expect(earns(suppressed, [TERMINAL])).toEqual([]);
  });
});

test.each([
  ['the default', '471974', null, '03-06 10:00', '03-02 10:00'],
  ["Chicago's", '380000', null, '03-07 10:00', '03-03 10:00'],
  ['an agreed', '380000', 60, '03-03 22:00', '03-03 22:00'],
])('%s limit cuts the end', (_, splc, hours, terminalEnd, intermediateEnd) => {
  const rows = [switching('BBB', 'T', { hours }), switching('BBB', 'I', { hours })];
  expect(earns(unloading({ splc }), rows)).toEqual([`80 BBB AAA 03-01 10:00 to ${terminalEnd}`]);
  expect(earns(passing({ splc }), rows)).toEqual([`81 BBB AAA 03-01 10:00 to ${intermediateEnd}`]);
});

describe('a road that does both kinds of switch', () => {
  const rows = [TERMINAL, INTERMEDIATE];

  test('earns nothing for an empty that was placed and never loaded (example 3)', () => {
    expect(earns([timeOnLine('AAA E 03-01 10:00', 'CCC E 03-04 10:00'), placed('03-02 10:00')], rows)).toEqual([]);
  });

  test('earns nothing for a car that goes back as it came, or within the hour', () => {
    expect(earns(timeOnLine('AAA L 03-01 10:00', 'AAA L 03-01 20:00'), rows)).toEqual([]);
    expect(earns(timeOnLine('AAA L 03-01 10:05', 'CCC L 03-01 10:55'), rows)).toEqual([]);
  });

  test('keeps the posted transfers of a reload whose releases the ledger lacks', () => {
    const tols = [
      posted(80, 'BBB AAA', '03-01 10:00', 'L 03-03 00:00'),
      posted(80, 'BBB CCC', '03-03 00:00', 'E 03-03 10:00', 'L 03-04 10:00'),
    ];
    expect(car([passing(), tols], { rows }).replay().timeline.transfers.map(spelt)).toEqual([
      '80 BBB AAA 03-01 10:00 to 03-03 00:00',
      '80 BBB CCC 03-03 00:00 to 03-04 10:00',
    ]);
  });
});

describe('next to another switch road', () => {
  const rows = [TERMINAL, INTERMEDIATE, switching('III', 'I', { connectingRoad: 'ZZZ' })];
  const loading = (from) => [timeOnLine(`${from} E 03-01 10:00`, 'III L 03-03 10:00'), loaded('03-02 10:00')];
  const onward = advice('03-03 20:00', 'III DDD');

  test('the line-haul road beyond is responsible, or an unknown one', () => {
    expect(earns([...loading('AAA'), onward], rows)).toEqual(['85 BBB DDD 03-01 10:00 to 03-03 10:00']);
    expect(earns(loading('AAA'), rows)).toEqual(['85 BBB unknown 03-01 10:00 to 03-03 10:00']);
  });

  test('a load that leaves by the road that brought the empty is type 80, as 85 would be refused', () => {
    expect(earns([...loading('III'), onward], rows)).toEqual(['80 BBB DDD 03-01 10:00 to 03-03 10:00']);
  });

  test('an intermediate switch is type 84 on either side', () => {
    const behind = [advice('03-01 02:00', 'DDD III'), timeOnLine('III L 03-01 10:00', 'CCC L 03-01 20:00')];
    expect(earns(behind, rows)).toEqual(['84 BBB DDD 03-01 10:00 to 03-01 20:00']);
    expect(earns(timeOnLine('AAA L 03-01 10:00', 'III L 03-01 20:00'), rows)).toEqual([
      '84 BBB AAA 03-01 10:00 to 03-01 20:00',
    ]);
  });
});

test('whatever is earned passes every edit once it is posted', async () => {
  const gap = fc.integer({ min: 1, max: 5000 });
  const trips = fc.record({
    from: fc.constantFrom('AAA', 'III'),
    to: fc.constantFrom('AAA', 'CCC', 'III'),
    statuses: fc.constantFrom('LL', 'EE', 'LE', 'EL', 'LEL'),
    gaps: fc.tuple(gap, gap, gap),
    owner: fc.constantFrom('GOEM', 'BBB'),
  });
  let count = 0;
  const passes = ({ from, to, statuses, gaps, owner }) => {
    const start = at('03-01 10:17');
    const times = gaps.map((_, index) => formatTime(start + gaps.slice(0, index + 1).reduce((a, b) => a + b)));
    const facts = [
      advice('03-01 02:00', `DDD ${from}`, statuses[0]),
      timeOnLine(`${from} ${statuses[0]} 03-01 10:17`, `${to} ${statuses.at(-1)} ${times[2]}`),
      statuses.includes('LE') ? emptied(times[0]) : [],
      statuses.includes('EL') ? loaded(times[1]) : [],
      advice('03-15 00:00', `${to} EEE`, statuses.at(-1)),
    ];
    const rows = [TERMINAL, INTERMEDIATE, switching('III', 'I', { connectingRoad: 'ZZZ' }), equipment(owner)];
    const tols = car(facts, { rows })
      .replay()
      .earned.map(({ type, responsible, start, parts }) =>
        posted(
          type,
          `BBB ${responsible}`,
          formatTime(start),
          ...parts.map(({ status, end }) => `${status} ${formatTime(end)}`),
        ),
      );
    count += tols.length;
    expect(faults(car([...facts, tols], { rows }))).toEqual([]);
  };
  await fc.assert(fc.property(trips, passes), { seed: 5, numRuns: 400 });
  expect(count).toBeGreaterThan(300);
});
