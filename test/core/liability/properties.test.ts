import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATA_TYPE_CODES } from '../../../core/records/facts.ts';
import { at, story } from '../../support/story.ts';

const RAILROADS = ['PVRR', 'NS', 'UP', 'GOEM'];
const NEVER_LIABLE = ['SHOP', 'TRUK', 'DSP7', 'SHP8', 'DEAD'];

// Few distinct times, so that records often share a minute or an hour.
const time = fc.integer({ min: 0, max: 40 }).map((step) => at('02-25 00:00') + (step >> 1) * 2003 + (step % 2) * 20);
const railroad = fc.constantFrom(...RAILROADS);
const common = {
  splc: fc.constant('471974'),
  sentAt: fc.constantFrom(at('04-08 06:00'), at('04-09 06:00')),
  messageNumber: fc.integer({ min: 1, max: 2 }),
  groupNumber: fc.constant(1),
};
const status = fc.constantFrom('L', 'E', 'U');
const anyAdvice = fc.record({
  ...common,
  kind: fc.constant('advice'),
  at: time,
  from: railroad,
  to: fc.constantFrom(...RAILROADS, ...NEVER_LIABLE),
  status,
  code: fc.constantFrom(...DATA_TYPE_CODES),
});
const anyTransfer = fc
  .record({
    ...common,
    kind: fc.constant('transfer'),
    type: fc.constantFrom(80, 81, 82, 83, 84, 85, 86, 96),
    action: fc.constantFrom('add', 'add', 'add', 'delete'),
    holder: railroad,
    responsible: railroad,
    start: time,
    statusA: status,
    lengthA: fc.nat(9000),
    lengthB: fc.option(fc.nat(9000)),
  })
  .map(({ lengthA, lengthB, ...notice }) => ({
    ...notice,
    endA: notice.start + lengthA,
    statusB: lengthB === null ? null : 'E',
    endB: lengthB === null ? null : notice.start + lengthA + lengthB,
  }));
const anyFacts = fc.array(fc.oneof(anyAdvice, anyAdvice, anyTransfer), { maxLength: 14, size: 'max' });

test("every hour after a car's first event has exactly one liable party", async () => {
  await fc.assert(
    fc.property(anyFacts, (facts) => {
      const { periods, span, hours } = story(facts);
      const opensCar = (fact) => fact.kind === 'advice' && !'EFI'.includes(fact.code);
      const latestOpening = Math.min(span.end, ...facts.filter(opensCar).map((fact) => fact.at));
      const first = periods[0]?.start ?? span.end;
      expect(first).toBeLessThanOrEqual(Math.max(span.start, latestOpening));
      expect(first).toBeGreaterThanOrEqual(Math.min(span.end, ...facts.map((fact) => fact.at ?? fact.start)));

      const claims = new Array(744).fill(0);
      const hourOfMonth = (minute) => Math.floor((minute - span.start) / 60);
      for (const { start, end } of periods) {
        for (let hour = hourOfMonth(start); hour < hourOfMonth(end); hour += 1) claims[hour] += 1;
      }
      expect(claims.join('')).toBe('0'.repeat(hourOfMonth(first)).padEnd(744, '1'));
      expect(RAILROADS).toEqual(expect.arrayContaining(Object.keys(hours)));
    }),
    { seed: 2, numRuns: 1500 },
  );
});

test('neither the order of the facts nor a repeat of them changes a result', async () => {
  const results = (facts) => {
    const { periods, findings } = story(facts);
    return {
      periods: periods.map(({ custodyPeriod, transfer, ...period }) => period),
      findings: RAILROADS.flatMap((road) => findings(road))
        .map(({ evidence, ...finding }) => finding)
        .sort((a, b) => (a.id < b.id ? -1 : 1)),
    };
  };
  await fc.assert(
    fc.property(anyFacts, (facts) => {
      const expected = results(facts);
      expect(results([...facts.toReversed(), ...facts])).toEqual(expected);
      expect(new Set(expected.findings.map(({ id }) => id)).size).toBe(expected.findings.length);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
