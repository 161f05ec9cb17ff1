import { describe, expect, test } from 'vitest';
import { hoursIn } from '../../core/time.ts';
import { DAY, HOUR, inMonth, MONTH_START } from './calendar.ts';
import { messageBytes } from './files/feeds.ts';
import { FLEETS } from './fleets.ts';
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

describe('the sample month, before errors are planted', () => {
  const { cars, paperwork } = simulateMonth(SAMPLE_SEED);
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
    expect(Math.max(...paperwork.messages.map((message) => messageBytes(message).length))).toBeLessThanOrEqual(12_000);
  });

  test('it has every kind of traffic', () => {
    expect(distinct(paperwork.messages.map(({ type }) => type))).toBe('TRAIN28 TRAIN61 TRAIN62 TRAIN63 TRAIN69');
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
});
