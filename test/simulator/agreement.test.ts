import { describe, expect, test } from 'vitest';
import { carName } from '../../core/car.ts';
import { parseTime } from '../../core/time.ts';
import { HOURS_IN_MONTH, hourOfMonth } from './calendar.ts';
import { plantErrors } from './faults/index.ts';
import { BOOK, expectFindings, ledgerOf, pathsOf } from './ledger.ts';
import { simulateMonth } from './month.ts';

const SEEDS = Array.from({ length: Number(process.env.SIMULATOR_SEEDS ?? 4) }, (_, index) => index + 1);

function lineOf({ car, owner, payer, hours, loadedHours, emptyHours, loadedMiles, emptyMiles, cents }) {
  return `${car} of ${owner} on ${payer}: ${hours} h (${loadedHours} L, ${emptyHours} E), ${loadedMiles} + ${emptyMiles} miles, ${cents} cents`;
}

/** Lists the hours at which the party changes, so that a difference is short enough to read. */
function changes(parties: string[], known: boolean[]) {
  const shown = parties.map((party, hour) => (known[hour] ? party : 'unknown'));
  return shown.flatMap((party, hour) => (party === shown[hour - 1] ? [] : `${hour} ${party}`)).join(', ');
}

describe.each(SEEDS)('the month of seed %i', (seed) => {
  const month = simulateMonth(seed);

  test('raises nothing when clean, and its payables and receivables are the true ones', async () => {
    const service = await ledgerOf(pathsOf(month.paperwork));
    const { findings } = await service.call('findings', BOOK);
    expect.soft(findings.map(({ kind, car, explanation }) => `${kind} ${car}: ${explanation}`)).toEqual([]);
    for (const report of ['payables', 'receivables'] as const) {
      const due = month.hires.filter(({ payer }) => (payer === BOOK.road) === (report === 'payables'));
      const { lines, totalCents } = await service.call(report, BOOK);
      expect(lines.map(lineOf).sort()).toEqual(due.map((hire) => lineOf({ ...hire, car: carName(hire.car) })).sort());
      expect(totalCents).toBe(due.reduce((sum, { cents }) => sum + cents, 0));
    }
  });

  test('has the true liable party in every hour that our road is told about', async () => {
    const service = await ledgerOf(pathsOf(month.paperwork));
    const found = {};
    const expected = {};
    for (const { car, liable, known } of month.cars) {
      const name = carName(car);
      const { periods } = await service.call('timeline', { car: name, month: BOOK.month });
      const parties = Array(HOURS_IN_MONTH).fill('nobody');
      for (const period of periods) {
        parties.fill(period.liable, hourOfMonth(parseTime(period.start)), hourOfMonth(parseTime(period.end)));
      }
      found[name] = changes(parties, known);
      expected[name] = changes(liable, known);
    }
    expect(found).toEqual(expected);
  });

  test('raises exactly the errors planted in it', async () => {
    const { paperwork, errors } = plantErrors(month, seed);
    const service = await ledgerOf(pathsOf(paperwork));
    expectFindings((await service.call('findings', BOOK)).findings, errors);
  });
});
