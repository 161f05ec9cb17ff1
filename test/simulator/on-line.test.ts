import { expect, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { formatTime, monthStart, parseTime } from '../../core/common/time.ts';
import { hourOfMonth, hoursIn, MONTH } from './calendar.ts';
import { ledgerOf, pathsOf } from './ledger.ts';
import { simulateMonth } from './month.ts';
import { OUR_ROAD } from './network.ts';
import { seededRandom, seeds } from './random.ts';

test.each(seeds(2))('at any time, each car on line has its true hours (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const month = simulateMonth(seed, 'own');
  const ledger = await ledgerOf(pathsOf(month));
  const foreign = month.cars.filter(({ fleet }) => fleet.owner !== OUR_ROAD);
  let compared = 0;
  for (let round = 0; round < 12; round += 1) {
    const hour = random.between(1, hoursIn(MONTH) - 1);
    const at = monthStart(MONTH) + hour * 60 + 59;
    const { cars } = await ledger.call('carsOnLine', { road: OUR_ROAD, at: formatTime(at) });
    for (const truth of foreign) {
      const listed = cars.find(({ car }) => car === carName(truth.car));
      const last = truth.handovers.findLast((handover) => handover.at <= at);
      if (last && !last.reason && [last.from, last.to].includes(OUR_ROAD) && truth.liable[hour] === OUR_ROAD)
        expect(listed !== undefined, carName(truth.car)).toBe(last.to === OUR_ROAD);
      if (!listed) continue;
      expect(listed.movedTo === null, listed.car).toBe(truth.liable[hour] === OUR_ROAD);
      const since = parseTime(listed.since) as number;
      if (since < monthStart(MONTH)) continue;
      expect(truth.handovers.some(({ at, to }) => at === since && to === OUR_ROAD)).toBe(true);
      const liable = truth.liable.slice(hourOfMonth(since, MONTH), hour).filter((party) => party === OUR_ROAD);
      expect(listed.hours, listed.car).toBe(liable.length);
      compared += 1;
    }
  }
  expect(compared).toBeGreaterThan(50);
});
