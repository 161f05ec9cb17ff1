import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { clocksAt } from '../../../../core/common/clock.ts';
import { formatTime } from '../../../../core/common/time.ts';
import { reconcileCar } from '../../../../core/findings/reconcile.ts';
import { DDCT_ACTIONS } from '../../../../core/records/event-reports.ts';
import { explainReplayedInterchange } from '../../../../core/replay/lcs/explain.ts';
import { replayed } from '../../../../core/replay/replay.ts';
import {
  ddct,
  delivery,
  haulage,
  junction,
  movement,
  overruled,
  receipt,
  rejection,
} from '../../../support/reports.ts';
import { advice, at, MARCH } from '../../../support/story.ts';
import { tell } from './replayed.ts';

const DAY = 1440;
const ROADS = ['PVRR', 'NS', 'UP', 'GOEM'];
const rows = [haulage('NS PVRR', 'NS'), junction('UP NS', { inhibited: 'UP' }), junction('UP PVRR', { oneRoad: 'UP' })];

// Few distinct times, so that records often share a minute or fall within hours of each other.
const time = fc
  .tuple(fc.nat(7), fc.constantFrom(0, 1, 20, 200, 700))
  .map(([step, minutes]) => formatTime(at('03-01 08:00') + step * 2 * DAY + minutes));
const road = fc.constantFrom(...ROADS);
const roadsAmong = (...others) =>
  fc
    .uniqueArray(fc.constantFrom(...ROADS, 'PVRR', 'NS', ...others), { minLength: 2, maxLength: 2 })
    .map((two) => two.join(' '));
const status = fc.constantFrom('L', 'L', 'E', 'U');
const action = fc.constantFrom('add', 'add', 'add', 'add', 'delete', 'suppress', 'accept', 'merger', 'haulage');
const anyReport = fc
  .tuple(
    fc.constantFrom([delivery], [receipt], [delivery, receipt]),
    time,
    roadsAmong('TRUK', 'SHOP'),
    status,
    action,
    fc.constantFrom(0, 0, 6 * DAY),
  )
  .map(([sides, when, roads, load, code, delay]) =>
    sides.map((side) => side(when, roads, load, { action: code, sentAt: at(when) + 60 + delay })),
  );
const anyFact = fc.oneof(
  { weight: 5, arbitrary: anyReport },
  {
    weight: 5,
    arbitrary: fc.tuple(time, road, fc.constantFrom(1, 3, 5, 16), status).map((parts) => movement(...parts)),
  },
  {
    weight: 3,
    arbitrary: fc
      .tuple(time, roadsAmong('DSP8', 'DEAD'), status, fc.constantFrom(...'VWBDRGTZSLMC'))
      .map((parts) => advice(...parts)),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(7, 8), road, fc.constantFrom(...DDCT_ACTIONS), time)
      .map((parts) => ddct(...parts)),
  },
  { weight: 1, arbitrary: anyReport.map(([report]) => [report, rejection(report, 'G04-11')]) },
  { weight: 1, arbitrary: anyReport.map(([report]) => [report, overruled(report)]) },
);
const anyFacts = fc.array(anyFact, { maxLength: 12, size: 'max' }).map((facts) => facts.flat());

function holds(seed, numRuns, check, ...more) {
  return fc.assert(fc.property(anyFacts, ...more, check), { seed, numRuns });
}

/** All that a user sees of a car, less the lines that its evidence stands on. */
function outcome({ history, reference, span }, now) {
  const clocks = clocksAt(now);
  const car = replayed(history, reference, clocks);
  const findings = ROADS.flatMap((name) =>
    reconcileCar(car, { road: name, month: MARCH, span, reference }).findings.map(({ evidence, ...finding }) => ({
      name,
      ...finding,
    })),
  );
  const periods = car.replay?.timeline.periods.map(({ custodyPeriod, transfer, ...period }) => period);
  const dismissed = car.replay?.setAside.map(({ event, reason }) => `${event.at} ${reason}`).sort();
  return { clocks, seen: { periods, dismissed, findings: findings.map((finding) => JSON.stringify(finding)).sort() } };
}

test('from its first event on, the replay gives every hour to exactly one railroad', async () => {
  await holds(1, 1000, (facts) => {
    const { periods } = tell(facts, { rows }).replay().timeline;
    for (const [index, { start, end, liable }] of periods.entries()) {
      expect(end).toBeGreaterThan(start);
      expect(end).toBe(periods[index + 1]?.start ?? Infinity);
      expect(ROADS).toContain(liable);
    }
  });
});

test('every replayed interchange cites its lines and says which section made it', async () => {
  await holds(2, 500, (facts) => {
    for (const move of tell(facts, { rows }).replay().timeline.interchanges) {
      expect(move.evidence.length).toBeGreaterThan(0);
      const why = explainReplayedInterchange(move);
      expect(why).toMatch(move.step === 'official' ? /advice is used\.$/ : /^\w+ to \w+.* \(§[\d.]+\)\./);
      expect(why).not.toMatch(/undefined|null|NaN| {2}/);
    }
  });
});

test('the order of the facts changes nothing, and no two findings share an id', async () => {
  const now = { today: at('04-20'), feed: at('04-08') };
  await holds(3, 600, (facts) => {
    const told = tell(facts, { rows });
    expect(outcome(tell(facts.toReversed(), { rows }), now).seen).toEqual(outcome(told, now).seen);
    const ids = ROADS.flatMap((name) => told.findings(name)).map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);
  });
});

test('a result holds until the time that its clocks give', async () => {
  let changed = 0;
  const check = (facts, day) => {
    const told = tell(facts, { rows });
    const now = at('03-01') + day * DAY;
    const { clocks, seen } = outcome(told, { today: now, feed: now });
    const far = now + 90 * DAY;
    const [today, feed] = [clocks.today, clocks.feed].map(({ changesAt }) => Math.min(changesAt - 1, far));
    expect(outcome(told, { today, feed }).seen).toEqual(seen);
    if (JSON.stringify(outcome(told, { today: far, feed: far }).seen) !== JSON.stringify(seen)) changed += 1;
  };
  await holds(4, 400, check, fc.nat(25));
  expect(changed).toBeGreaterThan(100);
});
