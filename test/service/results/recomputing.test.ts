// One more day of feeds, rate or statement line recomputes few cars, and leaves the same results as a rebuild.
import { readdirSync, readFileSync } from 'node:fs';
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
import { DELIVERY, message, RATES, RECEIPT, ROOT, scratchLedger } from '../../support/scratch.ts';

vi.mock('../../../core/findings/reconcile.ts', { spy: true });

type Ledger = ReturnType<typeof scratchLedger>;

/** The cars that are computed when a month is next opened. */
async function recomputed(ledger: Ledger, road: string, month: string): Promise<string[]> {
  vi.mocked(reconcileCar).mockClear();
  await ledger.call('summary', { road, month });
  // A car with a finding that is put right is reconciled again, to find what did it.
  return [...new Set(vi.mocked(reconcileCar).mock.calls.map(([{ history }]) => carName(history.car)))];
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

const RATE_HEADER = 'mark,from_number,to_number,loaded_hour_rate,empty_hour_rate';
const PAID_HEADER = 'car,payer,month,hours,amount';
const EVERY_CAR = ['ABCD 7', 'GOEM 99', 'GOEM 1234', 'PVRR 5'];

/** PVRR has paid GOEM 1234 right and ABCD 7 too much, and has not paid GOEM 99. Each was on line for 100 hours. */
async function paidMonth(): Promise<Ledger> {
  const ledger = scratchLedger({ today: '2026-08-01' });
  const foreign = ['GOEM001234', 'GOEM000099', 'ABCD000007'].flatMap((car) =>
    [RECEIPT, DELIVERY].map((advice) => advice.replace('GOEM001234', car)),
  );
  await ledger.importFiles({
    'rates.csv': `${RATE_HEADER}\nGOEM,,,0.85,0.85\nABCD,,,0.50,0.50\nPVRR,,,1,1\n`,
    'feed.txt': message('TRAIN62', 1, [...foreign, 'PVRR000005-L-PVRRNS  380000-2603311000-A-V-A']),
    'paid.csv': `${PAID_HEADER}\nGOEM 1234,PVRR,2026-03,100,85.00\nABCD 7,PVRR,2026-03,100,60.00\n`,
    'claims.csv':
      'claimant,road,car,month,hours,amount,reference,received,type\nUP,PVRR,GOEM 99,2026-03,5,4.25,R-1,2026-05-01,reclaim\n',
  });
  expect(await recomputed(ledger, 'PVRR', '2026-03')).toEqual(EVERY_CAR);
  return ledger;
}

test.each([
  ['a changed rate', `${RATE_HEADER}\nGOEM,,,0.90,0.90`, ['GOEM 99', 'GOEM 1234']],
  ['a rate for a series', `${RATE_HEADER}\nGOEM,1000,1999,0.90,0.90`, ['GOEM 1234']],
  ['a rate for no car of the ledger', `${RATE_HEADER}\nWXYZ,,,0.90,0.90`, []],
  ['the same rate, which a finding cites', `${RATE_HEADER}\nABCD,,,0.5,0.5`, ['ABCD 7']],
  ['the same rate of a car with no finding', `${RATE_HEADER}\nPVRR,,,1.00,1.00`, []],
  ['a new owner', 'mark,owner\nABCD,UP', ['ABCD 7']],
  ['a new owner that makes a statement one received', 'mark,owner\nABCD,PVRR', EVERY_CAR],
  ['a junction', 'splc,road_1,road_2\n380000,NS,PVRR', EVERY_CAR],
  ["a party's address", 'mark,name\nGOEM,Goem Railway', []],
  ['one more statement line', `${PAID_HEADER}\nGOEM 99,PVRR,2026-03,100,85.00`, ['GOEM 99']],
  ["the first line of a claimant's", `${PAID_HEADER}\nABCD 7,UP,2026-03,1,0.50`, ['ABCD 7', 'GOEM 99']],
  ["the first line for one of the road's own cars", `${PAID_HEADER}\nPVRR 5,NS,2026-03,14,14.00`, EVERY_CAR],
])('%s recomputes only the cars that it bears on, and leaves what a rebuild would', async (_, table, cars) => {
  const ledger = await paidMonth();
  await ledger.importFiles({ 'edit.csv': `${table}\n` });
  expect(await recomputed(ledger, 'PVRR', '2026-03')).toEqual(cars);
  expect((await ledger.call('verify', {})).problems).toEqual([]);
});

test.each(seeds(2))(
  "a ledger that gets the sample's tables a few rows at a time always equals its rebuild (seed %i)",
  async (seed) => {
    const random = seededRandom(seed);
    const folder = join(ROOT, 'samples/month');
    const ledger = scratchLedger({ today: '2026-05-12' });
    const names = readdirSync(folder);
    await ledger.call('import', {
      paths: names.filter((name) => name.endsWith('.txt')).map((name) => join(folder, name)),
    });
    const parts = names
      .filter((name) => name.endsWith('.csv'))
      .flatMap((name) => {
        const [header, ...rows] = readFileSync(join(folder, name), 'utf8').trimEnd().split('\n');
        const cuts = [0, 1, random.between(1, rows.length), rows.length];
        // The last part repeats a row, which then stands in the earlier one's place.
        const some = [...cuts.slice(1).map((end, at) => rows.slice(cuts[at], end)), [random.pick(rows), '']];
        return some.filter(({ length }) => length > 0).map((own) => [header, ...own, ''].join('\n'));
      });
    for (const [at, part] of random.shuffle(parts).entries()) {
      await ledger.importFiles({ [`part-${at}.csv`]: part });
      await ledger.call('summary', { road: 'PVRR', month: '2026-03' });
      if (at % 5 === 0 || at === parts.length - 1) expect((await ledger.call('verify', {})).problems, part).toEqual([]);
    }
  },
);

// Each car's 48 hours of free time are $40.80. NS pays that much and names no car, and the rest is written off.
test('a statement line on one car changes what is owed back of a written-off reclaim on another', async () => {
  const { call, importFiles } = scratchLedger({ today: '2026-04-20' });
  const roadMonth = { road: 'PVRR', month: '2026-03' };
  const stay = (car) => [`${car}-L-NS  PVRR380000-2603021040-A-V-A`, `${car}-L-PVRRNS  380000-2603101040-A-V-A`];
  await importFiles({
    'feed.txt': message('TRAIN62', 1, ['GOEM000001', 'GOEM000002'].flatMap(stay)),
    'rates.csv': RATES,
    'terms.csv': 'road,counterparty,free_hours\nPVRR,NS,48\n',
    'paid.csv': `${PAID_HEADER}\nGOEM 1,PVRR,2026-03,192,163.20\nGOEM 2,PVRR,2026-03,192,163.20\n`,
  });
  await call('gather', { ...roadMonth, selection: { kind: 'agreement-unclaimed' } });
  for (const step of [{ status: 'sent' }, { status: 'part-paid', cents: 4080 }, { status: 'written-off' }])
    await call('advanceReclaim', { number: 1, ...step });
  await importFiles({ 'transfer.txt': message('TRAIN28', 2, ['802PVRR380000NS  2603021040GOEM000002:L2603041040']) });
  const owed = async () => (await call('findings', { ...roadMonth, kind: 'reclaimed-twice' })).oweCents;
  expect(await owed()).toBe(0);

  // GOEM 1 now needs only $10.80 of the payment, so $30.00 of it was for GOEM 2, whose hours Railinc has relieved.
  await importFiles({ 'line.csv': `${PAID_HEADER},type,party\nGOEM 1,PVRR,2026-03,-35,-30.00,reclaim,NS\n` });
  expect(await owed()).toBe(3000);
  expect((await call('verify', {})).problems).toEqual([]);
  await call('rebuild', {});
  expect(await owed()).toBe(3000);
});
