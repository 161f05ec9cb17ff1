// One more day of feeds recomputes few cars, and leaves the same results as a rebuild.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test, vi } from 'vitest';
import { carName } from '../../../core/common/car.ts';
import { reconcileCar } from '../../../core/findings/reconcile.ts';
import { ROAD, Traffic, writeRates } from '../../bench/traffic.ts';
import { filesOf } from '../../simulator/files/index.ts';
import { HARMS } from '../../simulator/harms.ts';
import { monthOfCars, simulateMonth } from '../../simulator/month.ts';
import { OUR_ROAD } from '../../simulator/network.ts';
import { seededRandom, seeds } from '../../simulator/random.ts';
import { DELIVERY, message, RATES, RECEIPT, scratchLedger } from '../../support/scratch.ts';

vi.mock('../../../core/findings/reconcile.ts', { spy: true });

type Ledger = ReturnType<typeof scratchLedger>;

/** The cars that are computed when a month is next opened. */
async function recomputed(ledger: Ledger, road: string, month: string): Promise<string[]> {
  vi.mocked(reconcileCar).mockClear();
  await ledger.call('summary', { road, month });
  return vi.mocked(reconcileCar).mock.calls.map(([{ history }]) => carName(history.car));
}

async function resultsByCar(ledger: Ledger, month: string): Promise<Map<string | null, unknown>> {
  const args = { road: ROAD, month };
  const results: { car: string | null }[] = [
    ...(await ledger.call('payables', args)).lines,
    ...(await ledger.call('receivables', args)).lines,
    ...(await ledger.call('findings', args)).findings,
  ];
  return Map.groupBy(results, ({ car }) => car);
}

test.each([
  ['in the middle of the month', 45, '2026-03'],
  ['that makes the month final', 58, '2026-03'],
  ['before the month begins', 45, '2026-04'],
])('a day %s recomputes only the cars that it names and those whose results change', async (_, days, month) => {
  const ledger = scratchLedger({ today: '2026-06-01' });
  const [rates, earlier, day] = ['rates.csv', 'earlier.txt', 'day.txt'].map((name) => join(ledger.folder, name));
  const traffic = new Traffic(200, '2026-02-01');
  writeRates(rates);
  traffic.write(earlier, { advices: 1500, days });
  traffic.write(day, { advices: 10, days: 1 });
  await ledger.call('import', { paths: [rates, earlier] });
  const before = await resultsByCar(ledger, month);

  await ledger.call('import', { paths: [day] });
  const cars = await recomputed(ledger, ROAD, month);

  const after = await resultsByCar(ledger, month);
  const changed = [...before.keys(), ...after.keys()].filter(
    (car) => !isDeepStrictEqual(before.get(car), after.get(car)),
  );
  const named = Array.from(
    readFileSync(day, 'latin1').matchAll(/^\*\d{4}([A-Z]{4})(\d{6})/gm),
    ([, mark, number]) => `${mark} ${Number(number)}`,
  );
  expect(named).toHaveLength(10);
  expect(cars.length).toBe(new Set([...named, ...changed]).size);
  expect(cars).toEqual(expect.arrayContaining(named));
});

test.each([
  ['a row of miles', { 'miles.csv': 'car,month,road,loaded_miles,empty_miles\nGOEM 99,2026-06,PVRR,10,0\n' }],
  ['a cut message', { 'cut.txt': message('TRAIN62', 3, ['GOEM0000'], '2606200600').replace(/\$.*\n/, '') }],
])('%s in June recomputes June, and not March', async (_, files) => {
  const ledger = scratchLedger({ today: '2026-08-01' });
  const later = ['GOEM000099-L-NS  PVRR380000-2606021040-A-V-A'];
  await ledger.importFiles({
    'rates.csv': RATES,
    'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]) + message('TRAIN62', 2, later, '2606200600'),
  });
  for (const month of ['2026-03', '2026-06']) await recomputed(ledger, 'PVRR', month);
  await ledger.importFiles(files);
  expect(await recomputed(ledger, 'PVRR', '2026-03')).not.toContain('GOEM 1234');
  expect(await recomputed(ledger, 'PVRR', '2026-06')).toContain('GOEM 1234');
});

test.each(seeds(2))('a ledger that is fed day by day always equals its rebuild (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const { cars, holdings } = simulateMonth(seed, seed % 2 === 0 ? 'none' : 'own');
  const simulated = monthOfCars(random.shuffle(cars).slice(0, 25), holdings, random);
  const harm = HARMS[seed % 2 === 0 ? 'a message is lost' : 'a message is cut short'];
  const { paperwork } = harm(simulated.paperwork, random);
  const files = [...filesOf({ ...simulated, paperwork }, 1)];
  const dayOf = ([name]: [string, Buffer]): string => /\d{4}-\d\d-\d\d/.exec(name)?.[0] ?? '';
  const days = [...Map.groupBy(files, dayOf)].sort(([a], [b]) => a.localeCompare(b));
  const ledger = scratchLedger({ today: '2026-05-12' });
  expect(days.length).toBeGreaterThan(30);
  for (const [day, arrived] of days) {
    await ledger.importFiles(Object.fromEntries(arrived.map(([name, bytes]) => [name.replaceAll('/', '-'), bytes])));
    for (const month of ['2026-02', '2026-03', '2026-04']) await ledger.call('summary', { road: OUR_ROAD, month });
    if (random.chance(25)) expect((await ledger.call('verify', {})).problems, day).toEqual([]);
  }
});
