import { expect, test } from 'vitest';
import { connectionShares } from '../../../core/hire/connections.ts';
import { advice, miles, rate, story, transfer } from '../../support/story.ts';

const FROM_NS = [advice('03-02 10:00', 'NS PVRR'), advice('03-02 20:00', 'PVRR UP')];
const FROM_UP = [advice('03-10 10:00', 'UP PVRR', 'E'), advice('03-11 06:00', 'PVRR NS', 'E')];
const SWITCHED = transfer(80, 'UP PVRR', '03-02 20:00', 'L 03-03 01:00');

/** A loaded hour costs $1.00, an empty one $0.50 and a mile $0.10, unless the rate is given. */
function shares(facts, row = rate(1_000_000, 500_000, { loadedMileRate: 100_000, emptyMileRate: 100_000 })) {
  const car = story(facts, { rows: [row] });
  return connectionShares(car.hire('PVRR')[0], car.history.official).map((one) => [
    one.connection,
    one.hours,
    one.cents,
  ]);
}

// biome-ignore format: one case to a line
test.each([
  ['each delivery has its own hours, at their own rate', [...FROM_NS, ...FROM_UP], [['NS', 10, 1000], ['UP', 20, 1000]]],
  ['miles go with the only connection', [...FROM_NS, miles('PVRR', 30, 0)], [['NS', 10, 1300]]],
  ['miles stand apart when there are two', [...FROM_NS, ...FROM_UP, miles('PVRR', 30, 0)], [['NS', 10, 1000], ['UP', 20, 1000], ['mileage', 0, 300]]],
  ['miles with no hours have no connection', [miles('PVRR', 30, 0)], [['mileage', 0, 300]]],
  ['transferred hours have no connection, and take no miles', [...FROM_NS, SWITCHED, miles('PVRR', 30, 0)], [['NS', 10, 1300], ['transfer', 5, 500]]],
  ['a car advised as coming from ourselves came from the road that held it', [advice('03-30 00:00', 'UP NS'), transfer(86, 'NS PVRR', '03-31 10:00'), advice('03-31 20:00', 'PVRR PVRR')], [['transfer', 10, 1000], ['NS', 4, 400]]],
  ['a trip to a shop is not a new delivery', [...FROM_NS, advice('03-02 12:00', 'PVRR SHOP'), advice('03-02 15:00', 'SHOP PVRR')], [['NS', 10, 1000]]],
  ['a car first seen leaving a shop has no known connection', [advice('03-31 20:00', 'SHP8 PVRR')], [['unknown', 4, 400]]],
])('%s', (_, facts, expected) => {
  expect(shares(facts)).toEqual(expected);
});

test('the shares add up to a line that was rounded once', () => {
  // 10 and 20 hours at $0.0005 are half a cent and one cent, which the line rounds to two.
  expect(shares([...FROM_NS, ...FROM_UP], rate(500)).map(([, , cents]) => cents)).toEqual([1, 1]);
});
