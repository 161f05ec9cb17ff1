import { expect, test } from 'vitest';
import { groupBy } from '../../../core/common/lists.ts';
import { formatMonth, formatTime, parseMonth } from '../../../core/common/time.ts';
import { historyWindow, monthRecordsOf, storageMonth } from '../../../core/history/window.ts';
import { periodsWithin } from '../../../core/liability/periods.ts';
import { DDCT_ACTIONS } from '../../../core/records/event-reports.ts';
import { seededRandom } from '../../simulator/random.ts';
import {
  ddct,
  delivery,
  haulage,
  movement,
  offer,
  receipt,
  rejection,
  switching,
  waybill,
} from '../../support/reports.ts';
import { advice, at, rate, story, transfer } from '../../support/story.ts';

const DAY = 1440;
const ROADS = ['PVRR', 'NS', 'UP', 'GOEM'];
const OPTIONS = {
  rows: [rate(850_000, 700_000), switching('PVRR', 'T'), switching('UP', 'I'), haulage('NS PVRR', 'NS')],
  today: '2027-03-01',
  feed: '2027-03-01',
};

/** A year of one car's moves, with every kind of record and many that are wrong or last for months. */
function yearOfFacts(random) {
  const facts = [];
  let holder = 'NS';
  for (let now = at('01-01 00:00'); now < at('12-20 00:00'); ) {
    const [from, status] = [holder, random.pick(['L', 'L', 'E', 'E', 'U'])];
    const to = random.pick(ROADS.filter((road) => road !== from));
    const custodyPeriod = random.chance(4) ? random.between(30, 100) * DAY : random.between(0, 9 * DAY);
    const time = (minutes = 0) => formatTime(now + minutes);
    const during = () => time(random.between(0, custodyPeriod));
    const roads = `${random.chance(5) ? random.pick(ROADS) : from} ${to}`;
    const report = random.pick([delivery, receipt])(time(random.pick([0, 0, 100, 900, 6 * DAY])), roads, status, {
      action: random.pick(['add', 'add', 'add', 'add', 'add', 'suppress', 'haulage']),
      sent: time(random.pick([7, 7, 7, 7, 15, 70]) * DAY),
      groupNumber: facts.length,
    });
    const chances = [
      [93, () => advice(time(), roads, status, random.pick([...'VVVVWBDRGSLC']), { sent: time(6 * DAY) })],
      [70, () => report],
      [4, () => [report, rejection(report, 'G04-11')]],
      [60, () => movement(during(), to, random.pick([1, 3, 5, 7]), random.pick(['L', 'E']))],
      [5, () => advice(time(), roads, status, 'H', { sent: time(random.between(10, 120) * DAY) })],
      [
        12,
        () =>
          transfer(random.pick([80, 81, 84, 85, 96, 82]), `${to} ${from}`, time(), `L ${during()}`, null, {
            sent: time(custodyPeriod + 6 * DAY),
          }),
      ],
      [1, () => transfer(96, `${to} GOEM`, time(), `E ${time(150 * DAY)}`)],
      [4, () => offer(82, `${to} ${from}`, during())],
      [1, () => waybill('3742217', during(), random.chance(50) ? null : time(custodyPeriod + 80 * DAY))],
      [1, () => ddct(random.pick([7, 8]), to, random.pick(DDCT_ACTIONS), during())],
    ];
    for (const [percent, make] of chances) if (random.chance(percent)) facts.push(...[make()].flat());
    holder = to;
    now += custodyPeriod;
  }
  return facts.map((fact, index) => ({ ...fact, line: index + 1 }));
}

function factsFor(facts, month) {
  const storedMonths = [...groupBy(facts, storageMonth)].map(([filed, own]) => ({
    ...monthRecordsOf(filed, own),
    facts: own,
  }));
  return historyWindow(
    storedMonths.sort((a, b) => a.month - b.month),
    month,
  ).flatMap((monthRecords) => monthRecords.facts);
}

function resultsOf(facts, month) {
  const told = story(facts, { ...OPTIONS, month: formatMonth(month) });
  const format = (periods) =>
    periods.map(({ start, end, liable, possession, basis, status }) => [start, end, liable, possession, basis, status]);
  return {
    official: format(told.periods),
    replayed: format(periodsWithin(told.replay().timeline, told.span)),
    findings: ROADS.flatMap((road) => told.findings(road))
      .map(({ id, hours, cents, unconfirmed, explanation }) => [id, hours, cents, unconfirmed, explanation].join(' '))
      .sort(),
  };
}

test('a month worked out from its neighbours is the month worked out from the whole history', () => {
  const counts = { used: 0, all: 0, findings: 0 };
  for (let seed = 1; seed <= Number(process.env.REACH_SEEDS ?? 25); seed += 1) {
    const facts = yearOfFacts(seededRandom(seed));
    for (let month = parseMonth('2026-01'); month <= parseMonth('2027-01'); month += 1) {
      const [near, whole] = [factsFor(facts, month), resultsOf(facts, month)];
      expect(resultsOf(near, month), `seed ${seed}, ${formatMonth(month)}`).toEqual(whole);
      counts.used += near.length;
      counts.all += facts.length;
      counts.findings += whole.findings.length;
    }
  }
  expect(counts.findings).toBeGreaterThan(1000);
  expect(counts.used / counts.all).toBeLessThan(0.95);
});

test("a busy car's month takes two months each way, and an idle car's goes back to where it last moved", () => {
  const month = (number) =>
    [3, 9, 15, 21].map((day, index) =>
      advice(
        `2026-${String(number).padStart(2, '0')}-${String(day).padStart(2, '0')} 10:00`,
        index % 2 ? 'PVRR NS' : 'NS PVRR',
      ),
    );
  const monthsFor = (numbers, wanted) => [
    ...new Set(
      factsFor(numbers.flatMap(month), parseMonth(wanted)).map((fact) => formatMonth(storageMonth(fact)).slice(5)),
    ),
  ];
  expect(monthsFor([1, 2, 3, 4, 5, 6, 7, 8, 9], '2026-06')).toEqual(['04', '05', '06', '07', '08']);
  expect(monthsFor([1, 2, 11, 12], '2026-06')).toEqual(['02', '11']);
});
