import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FREE_TIME_FILES } from '../../support/free-time.ts';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { readPages } from '../exports/readers.ts';

async function ledgerWith(advices: string[], files = {}, sent = '2604080600', options = {}) {
  const ledger = scratchLedger(options);
  await ledger.importFiles({ 'rates.csv': RATES, 'feed.txt': message('TRAIN62', 1, advices, sent), ...files });
  const list = (at?: string, more = {}) => ledger.call('carsOnLine', { road: 'PVRR', at, ...more });
  return { ...ledger, list, carAt: async (at?: string) => (await list(at)).cars[0] };
}

test('a car is on line from the minute of its receipt until that of its delivery, and hours drop the minutes', async () => {
  const { carAt } = await ledgerWith([RECEIPT, DELIVERY]);
  expect(await carAt('2026-03-02T10:39')).toBeUndefined();
  expect(await carAt('2026-03-02T10:40')).toMatchObject({
    car: 'GOEM 1234',
    owner: 'GOEM',
    from: 'NS',
    since: '2026-03-02T10:40',
    status: 'L',
    hours: 0,
    cents: 0,
    centsPerDay: 2040,
    freeHoursLeft: null,
    lastEvent: { at: '2026-03-02T10:40', name: 'Received', place: '380000' },
    unconfirmed: false,
  });
  expect(await carAt('2026-03-02T10:59')).toMatchObject({ hours: 0 });
  expect(await carAt('2026-03-02T11:00')).toMatchObject({ hours: 1, cents: 85 });
  expect(await carAt('2026-03-06T14:04')).toMatchObject({ hours: 100, cents: 8500 });
  expect(await carAt('2026-03-06T14:05')).toBeUndefined();
});

test('each month has its own rate and is rounded once, as on payables', async () => {
  const rates =
    'mark,loaded_hour_rate,empty_hour_rate,from_month,to_month\nGOEM,0.335,0.1,2026-02,2026-02\nGOEM,0.505,0.1,2026-03,2026-03\n';
  const { carAt, call } = await ledgerWith(['GOEM001234-L-NS  PVRR380000-2602282130-A-V-A'], { 'rates.csv': rates });
  // February: 3 × 0.335 = 1.005, so $1.01. March: 1 × 0.505, so $0.51. Rounded together they would make $1.51.
  expect(await carAt('2026-03-01T01:00')).toMatchObject({ hours: 4, cents: 152, centsPerDay: 1212 });
  expect((await call('payables', { ...ROAD_MONTH, month: '2026-02' })).totalCents).toBe(101);
  expect(await carAt('2026-04-01T05:00')).toMatchObject({ hours: 752, cents: null, centsPerDay: null });
});

test('hours that DDCT moved cost nothing, and a destroyed car is not on line', async () => {
  const { carAt } = await ledgerWith([
    'GOEM000009-L-NS  PVRR380000-2603010600-A-V-A',
    'GOEM000009-U-PVRRSHP8380000-2603030900-A-G-A',
    'GOEM000009-U-SHP8PVRR380000-2603091500-A-G-A',
    'GOEM000009-U-PVRRDEAD380000-2603110000-A-G-A',
  ]);
  expect(await carAt('2026-03-05T09:00')).toMatchObject({
    hours: 51,
    hoursOnLine: 99,
    cents: 4335,
    centsPerDay: 0,
    movedTo: { party: 'GOEM', mark: 'SHP8' },
  });
  expect(await carAt('2026-03-10T00:00')).toMatchObject({ since: '2026-03-01T06:00', hours: 60, cents: 5100 });
  expect(await carAt('2026-03-11T00:00')).toBeUndefined();
});

test('a car that is set back in the minute of its delivery starts a new time on line', async () => {
  const { list } = await ledgerWith([
    RECEIPT,
    'GOEM001234-L-CSXTPVRR380000-2603040800-A-V-A',
    'GOEM001234-L-PVRRCSXT380000-2603040800-A-V-A',
    'GOEM000002-L-PVRRNS  380000-2603040800-A-V-A',
    'GOEM000002-L-NS  PVRR380000-2603040800-A-V-A',
  ]);
  expect((await list('2026-03-04T08:00')).cars).toMatchObject([
    { car: 'GOEM 1234', from: 'CSXT', since: '2026-03-04T08:00', hours: 0 },
  ]);
});

const MIXED = [
  RECEIPT,
  'GOEM000007-L-CSXTPVRR380000-2603011040-A-V-A',
  'UTLX000001-L-NS  PVRR380000-2603021040-A-V-A',
  'BNSF000001-L-NS  PVRR380000-2603021040-A-V-A',
  'PVRR000001-L-NS  PVRR380000-2603021040-A-V-A',
];

test('the dearest comes first, a private car costs nothing, no rate is null, and home cars are left out', async () => {
  const { list } = await ledgerWith(MIXED);
  const at = '2026-03-03T10:40';
  const all = await list(at);
  expect(all.cars.map(({ car, cents, earnsNoHire }) => [car, cents, earnsNoHire])).toEqual([
    ['GOEM 7', 4080, false],
    ['GOEM 1234', 2040, false],
    ['UTLX 1', 0, true],
    ['BNSF 1', null, false],
  ]);
  expect(all).toMatchObject({ count: 4, hours: 120, cents: 6120, centsPerDay: 4080, unpricedCars: 1 });
  expect(await list(at, { owner: 'goem', connection: 'NS' })).toMatchObject({
    count: 1,
    cents: 2040,
    cars: [{ car: 'GOEM 1234' }],
    connections: ['CSXT', 'NS'],
  });
  expect(await list(at, { search: '7' })).toMatchObject({ count: 1, cents: 4080 });
  expect((await list(at, { sort: 'owner', offset: 3, limit: 5 })).cars).toMatchObject([{ car: 'UTLX 1' }]);
  await expect(list('3/3/2026')).rejects.toThrow('is not a time');
});

test('free time runs from the receipt, and the last event is the last one by then', async () => {
  const { list } = await ledgerWith([], FREE_TIME_FILES);
  const carAt = async (at: string) => (await list(at, { search: 'GOEM 1234' })).cars[0];
  expect(await carAt('2026-03-12T08:14')).toMatchObject({ freeHoursLeft: 60, lastEvent: { name: 'Received' } });
  expect(await carAt('2026-03-17T09:00')).toMatchObject({
    freeHoursLeft: 0,
    status: 'E',
    lastEvent: { at: '2026-03-16T10:45', name: 'Placement', place: '472000' },
  });
  expect(await carAt('2026-03-17T10:00')).toMatchObject({ status: 'L', hours: 134, cents: 11390 });
});

test('the last event is placed by name where the junctions table has one', async () => {
  const junctions = 'splc,road_1,road_2,name\n472000,PVRR,NS,Mill Yard\n';
  const { list } = await ledgerWith([], { ...FREE_TIME_FILES, 'junctions.csv': junctions });
  expect((await list('2026-03-17T09:00', { search: 'GOEM 1234' })).cars[0].lastEvent.place).toBe('Mill Yard');
});

test('free time is not cut short by a departure that is still to come', async () => {
  const agreements = 'road,counterparty,free_hours\nPVRR,NS,200\n';
  const { carAt } = await ledgerWith([RECEIPT, DELIVERY], { 'agreements.csv': agreements });
  expect(await carAt('2026-03-03T10:40')).toMatchObject({ freeHoursLeft: 176 });
});

test('a time that the feeds do not yet prove is unconfirmed, until a day of feeds about other cars proves it', async () => {
  const { list, carAt, importFiles } = await ledgerWith([RECEIPT], {}, '2603100600');
  expect(await list('2026-03-05T00:00')).toMatchObject({ unconfirmedCars: 0, feedsNotice: null });
  expect(await list('2026-03-05T12:00')).toMatchObject({
    unconfirmedCars: 1,
    feedsNotice: expect.stringContaining('2026-03-05'),
    cars: [{ unconfirmed: true, doubts: [{ kind: 'feeds-end' }] }],
  });
  await importFiles({
    'next.txt': message('TRAIN62', 2, ['GOEM000002-L-NS  PVRR380000-2603060800-A-V-A'], '2603110600'),
  });
  expect(await carAt('2026-03-05T12:00')).toMatchObject({ unconfirmed: false });
});

test('a silent car is unconfirmed, and says why', async () => {
  const { list } = await ledgerWith([RECEIPT], {}, '2607100600', { today: '2026-07-11' });
  expect(await list('2026-06-15T00:00')).toMatchObject({
    unconfirmedCars: 1,
    cars: [{ doubts: [{ kind: 'silent-car', reason: expect.stringContaining('may have left PVRR') }] }],
  });
});

test('now is the first minute of a given date, and otherwise the computer’s minute', async () => {
  const given = await ledgerWith([RECEIPT], {}, '2603100600', { today: '2026-03-04' });
  expect(await given.list()).toMatchObject({ at: '2026-03-04T00:00', hours: 38 });
  vi.setSystemTime(new Date(2026, 2, 4, 15, 20));
  onTestFinished(() => void vi.useRealTimers());
  const clock = await ledgerWith([RECEIPT], {}, '2603100600', { today: undefined });
  expect(await clock.list()).toMatchObject({ at: '2026-03-04T15:20', hours: 53 });
});

test('an export holds the filtered cars, and says its filters', async () => {
  const { call, folder } = await ledgerWith(MIXED);
  const [csv, pdf] = ['cars.csv', 'cars.pdf'].map((name) => join(folder, name));
  for (const path of [csv, pdf])
    await call('export', { report: 'cars', road: 'PVRR', at: '2026-03-03T10:40', connection: 'CSXT', path });
  const lines = readFileSync(csv, 'utf8').trim().split('\n');
  expect(lines).toHaveLength(2);
  expect(lines[1]).toMatch(/^GOEM 7,GOEM,CSXT,.*,48,48,40\.80,20\.40,/);
  expect((await readPages(pdf)).join(' ')).toMatch(/Connection: CSXT.*GOEM 7.*Total.*\$40\.80/s);
});
