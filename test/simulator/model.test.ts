import { describe, expect, test } from 'vitest';
import { formatTime, hoursIn } from '../../core/common/time.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { DAY, HOUR, inMonth, MONTH_START } from './calendar.ts';
import { plantErrors } from './faults/index.ts';
import { SILENT_CAR } from './faults/silent.ts';
import { messageBytes } from './files/feeds.ts';
import { filing } from './filings.ts';
import { FLEETS } from './fleets.ts';
import { ruleOnInterchanges } from './matching.ts';
import { advicesIn, transfersIn } from './messages.ts';
import { simulateMonth } from './month.ts';
import { DISTRICTS, OUR_DISTRICT, OUR_ROAD } from './network.ts';
import { reliefsOf } from './reliefs.ts';
import { SAMPLE_SEED } from './sample.ts';
import { postedAt } from './transfers.ts';

// The simulator judges the product, so it is held to the manual on its own.

describe("the manual's worked switches, which start on the 1st at 00:01 (§5.3)", () => {
  const { road, splc } = OUR_DISTRICT;
  const at = (day, hour) => MONTH_START + (day - 1) * DAY + hour * HOUR;

  test.each([
    ['1 A', 'E', at(1, 18), at(3, 19), 'X: 18 E, 49 L'],
    ['1 B', 'E', at(3, 4), at(6, 4), 'X: 48 E, 72 L'],
    ['10 A', 'L', null, at(1, 8), 'A: 8 L'],
    ['10 B', 'L', null, at(2, 10), 'A: 24 L'],
  ])('example %s', (_, status, releasedAt, deliveredAt, expected) => {
    const events = [
      { kind: 'interchange', at: MONTH_START + 1, road: 'A', to: road, splc, status },
      ...(releasedAt ? [{ kind: 'release', at: releasedAt, road, splc, status: 'L' }] : []),
      { kind: 'interchange', at: deliveredAt, road, to: 'X', splc, status: 'L' },
    ];
    const earned = reliefsOf({ fleet: FLEETS[0], events }).map(
      ({ responsible, parts }) =>
        `${responsible}: ${parts.map((part) => `${hoursIn(part)} ${part.status}`).join(', ')}`,
    );
    expect(earned).toEqual([expected]);
  });
});

describe('matching a delivery reported at 08:05 (§6.3.2, §6.3.3)', () => {
  const here = { at: MONTH_START + 8 * HOUR + 5, splc: '352140', status: 'L' };
  const delivered = [filing(here)];

  test.each([
    ['a receipt in the same hour', delivered, [filing(here, 54)], 'V 08:05'],
    ['a receipt in the next hour', delivered, [filing(here, 55)], 'W 08:05'],
    ['a receipt four hours off', delivered, [filing(here, 240)], 'W 08:05'],
    ['a receipt further off', delivered, [filing(here, 241)], 'B 10:05'],
    ['a receipt elsewhere', delivered, [{ ...filing(here, 600), splc: '352141' }], 'D 08:05'],
    ['a receipt of an empty', delivered, [{ ...filing(here), status: 'E' }], 'D 08:05'],
    ['a receipt sent too late', delivered, [filing(here, 600, 6)], 'D 08:05'],
    ['a second delivery', [...delivered, filing(here, 120, 1)], [filing(here, 120)], 'V 10:05'],
    ['a rejection', [{ ...filing(here), rejected: true }], [filing(here, 90)], 'R 09:35'],
    ['a delete, and no receipt', [{ ...filing(here), deletedAt: here.at + DAY }], [], 'G 14:04'],
  ])('with %s', (_, deliveries, receipts, expected) => {
    const [{ ruling, at }] = ruleOnInterchanges([
      { kind: 'interchange', ...here, road: 'NS', to: OUR_ROAD, deliveries, receipts },
      { kind: 'departure', ...here, at: here.at + 6 * HOUR, road: OUR_ROAD },
    ]);
    expect(`${ruling.code} ${formatTime(at).slice(-5)}`).toBe(expected);
  });
});

test("every kind of finding is planted in a ledger that holds only the road's own reports", () => {
  const { errors } = plantErrors(simulateMonth(SAMPLE_SEED, 'own'), SAMPLE_SEED);
  // No file can plant these. A clerk's reclaim causes the first, and the tests of payment runs raise it. The second needs
  // an answer to a claim, which the twelve-month test gives.
  const byClerk = ['reclaimed-twice', 'wrong-deduction'];
  const planted = new Set<string>([...[...errors, SILENT_CAR].map(({ kind }) => kind), ...byClerk]);
  expect(
    Object.keys(FINDING_KINDS).filter((kind) => !planted.has(kind)),
    'Add a fault that causes each of these kinds to a list in test/simulator/faults/, then run `npm run samples`',
  ).toEqual([]);
});

describe('the sample month, before errors are planted', () => {
  const { cars, paperwork } = simulateMonth(SAMPLE_SEED, 'all');
  const advices = advicesIn(paperwork.messages).filter(({ at }) => inMonth(at));
  const transfers = transfersIn(paperwork.messages).filter(({ start }) => inMonth(start));
  const distinct = (values) => [...new Set(values)].sort().join(' ');

  test('each car is on one road at a time, and its events run forward', () => {
    for (const { events } of cars) {
      for (const [index, next] of events.slice(1).entries()) {
        const event = events[index];
        expect([next.road, next.at > event.at]).toEqual([event.kind === 'interchange' ? event.to : event.road, true]);
      }
    }
  });

  test('every Rule 5 transfer passes the edits of §5.2', () => {
    for (const { fleet, events, reliefs } of cars) {
      const interchanges = events.filter(({ kind }) => kind === 'interchange');
      for (const relief of reliefs.filter(({ type }) => type === 80 || type === 81)) {
        const { type, holder, responsible, start, end, parts } = relief;
        const inbound = interchanges.findLast(({ at }) => at <= start);
        const outbound = interchanges[interchanges.indexOf(inbound) + 1];
        const district = DISTRICTS.find(({ splc }) => splc === relief.splc);
        // Examples 2 A-1, 4 and 5 A-1 name the outbound road for a forwarded switch that has only a loaded part.
        const outboundPays = parts.length === 2 || (type === 80 && end === outbound.at && parts[0].status === 'L');
        expect({
          eligible: fleet.ownership !== 'private',
          inPossession: inbound.to === holder && end <= outbound.at,
          withinLimit: hoursIn(relief) <= (type === 80 ? district.terminalHours : district.intermediateHours),
          rightRoad: responsible === (outboundPays ? outbound.to : inbound.road),
          loaded: type === 81 || parts.some(({ status }) => status === 'L'),
          passedThrough: type === 80 || inbound.road !== outbound.to,
          alone: reliefs.every((other) => other === relief || other.end <= start || other.start >= end),
          inTime: postedAt(relief) >= start + 6 * DAY && postedAt(relief) <= end + 25 * DAY,
        }).toSatisfy((edits) => Object.values(edits).every(Boolean));
      }
    }
  });

  test('no message passes 12,000 bytes', () => {
    const messages = [...paperwork.messages, ...paperwork.reports];
    expect(Math.max(...messages.map((message) => messageBytes(message).length))).toBeLessThanOrEqual(12_000);
  });

  test('it has every kind of traffic', () => {
    expect(distinct(paperwork.messages.map(({ type }) => type))).toBe(
      'TRAIN26 TRAIN28 TRAIN29 TRAIN50 TRAIN61 TRAIN62 TRAIN63 TRAIN69',
    );
    expect(distinct(advices.map(({ code }) => code))).toBe('B C D E F G H K L M O P Q R S V W');
    expect(distinct(advices.map(({ to }) => to).filter((to) => /\d|DEAD/.test(to)))).toBe(
      'DEAD DSP7 DSP8 DVR7 SHP7 SHP8',
    );
    const typesWhere = (side) => distinct(transfers.filter((each) => each[side] === OUR_ROAD).map(({ type }) => type));
    expect([typesWhere('holder'), typesWhere('responsible')]).toEqual(['80 81 82 83 86 96', '80 81 82 83 86 96']);
    expect(distinct(transfers.map(({ action }) => action))).toBe('add delete');
    expect(distinct(transfers.filter(({ type }) => type === 86).map(({ endA }) => endA === null))).toBe('false true');
    expect(distinct(paperwork.payments.map(({ type }) => type))).toBe('adjustment hire reclaim');
  });

  test('it has every kind of report, and some that are late, deleted or rejected', () => {
    const reports = paperwork.reports.flatMap((message) => message.reports);
    const valuesIn = (kind, field) => distinct(reports.filter((each) => each.kind === kind).map((each) => each[field]));
    expect(valuesIn('report', 'action')).toBe('accept add delete haulage suppress');
    expect(valuesIn('report', 'side')).toBe('delivery receipt');
    expect(valuesIn('report', 'rejected')).toContain('true');
    expect(valuesIn('movement', 'event')).toBe('1 16 3 6 7');
    expect([valuesIn('claim', 'type'), valuesIn('claim', 'action')]).toEqual(['80 81', 'add delete']);
    expect(valuesIn('offer', 'type')).toBe('82 83 86 89');
    expect(reports.some(({ kind, at, sentAt }) => kind === 'report' && sentAt > at + 120 * HOUR)).toBe(true);
  });
});
