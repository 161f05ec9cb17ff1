import { expect, test } from 'vitest';
import { carOf } from '../../../core/common/car.ts';
import { keyOf } from '../../../core/tables/effective-rows.ts';
import { read } from '../../service/files/input/reading.ts';
import { faultWith, minute, month, rowWith, tableOf } from './reading.ts';
import { SAMPLES } from './samples.ts';

const car = carOf('GOEM', 1234);
const day = (date) => minute(`${date}T00:00`);

// biome-ignore format: a row to a line
const FIRST_ROWS = {
  rates: { table: 'rates', mark: 'GOEM', fromNumber: 1000, toNumber: 1999, road: 'PVRR', fromMonth: month(2026, 1), toMonth: month(2026, 6), loadedHourRate: 850_000, emptyHourRate: 800_000, loadedMileRate: 65_000, emptyMileRate: 55_000, appurtenanceHourRate: 123_456 },
  equipment: { table: 'equipment', mark: 'GOEX', fromNumber: 1, toNumber: 500, owner: 'GOEM', lessee: 'PVRR', kind: 'trailer', assigned: true, registered: day('2024-05-17') },
  mileage: { kind: 'mileage', car, road: 'PVRR', month: month(2026, 3), loadedMiles: 1350, emptyMiles: 120 },
  statement: { kind: 'statement', car, payer: 'PVRR', month: month(2026, 3), hours: 700, cents: 123_450, startHour: 34, endHour: 734, loadedMiles: 1350, emptyMiles: 120, reference: 'Québec 17', penaltyCents: 450, party: null, type: 'hire' },
  switching: { table: 'switching', switchRoad: 'PVRR', service: 'T', splc: '041234', connectingRoad: 'CSXT', hours: 96, fromDate: day('2026-01-15') },
  junctions: { table: 'junctions', splc: '030000', road1: 'CN', road2: 'PVRR', name: 'Montréal', zone: 'E', oneRoad: 'CN', inhibited: '*' },
  haulage: { table: 'haulage', fromRoad: 'NS', toRoad: 'PVRR', splc: '380000', responsibleRoad: 'NS', indicator: 'B', fromDate: day('2026-01-15'), toDate: day('2026-06-30') },
  parties: { table: 'parties', mark: 'GOEM', name: 'Goem Central Railway', address: '1 Depot Street / Montréal QC', contact: 'Pat Lee', email: 'carhire@goem.example', remitTo: 'Lockbox 12', account: 'V-0041' },
  waybills: { kind: 'waybill', car, stcc: '3742217', start: minute('2026-03-03T08:15'), end: minute('2026-03-15T17:40') },
  ddct: { kind: 'ddct', car, rule: 7, road: 'PVRR', action: 'created', at: minute('2026-03-13T13:38') },
};

test.each(Object.keys(FIRST_ROWS))('the %s table is known by its header and read in full', async (table) => {
  const result = await read(SAMPLES[table]);
  expect(result).toMatchObject({ kind: table, lines: [2, 3, 4], problems: [] });
  expect(result.rows[0]).toEqual(FIRST_ROWS[table]);
});

test.each([
  ['rates', { fromNumber: 0, toNumber: 999_999, road: null, fromMonth: null, loadedMileRate: null }],
  ['equipment', { lessee: null, kind: 'car', assigned: false, registered: null }],
  ['statement', { startHour: null, loadedMiles: null, reference: '', type: 'hire' }],
  ['switching', { splc: null, connectingRoad: null, hours: null, fromDate: null }],
  ['junctions', { name: null, zone: null, oneRoad: null, inhibited: null }],
  ['haulage', { indicator: 'A', fromDate: null, toDate: null }],
  ['waybills', { end: null }],
])('the required columns of %s are enough', async (table, defaults) => {
  expect(await rowWith(table, {})).toMatchObject(defaults);
});

test.each([
  ['rates', { car: 'GOEM 12' }, { fromNumber: 12, toNumber: 12 }],
  ['rates', { road: 'All' }, { road: null }],
  ['mileage', { car: '001234', mark: 'goem' }, { car }],
  ['mileage', { car: 'goem001234' }, { car }],
  ['switching', { service: 'Intermediate', splc: 'any', hours: '0' }, { service: 'I', splc: null, hours: 0 }],
  ['junctions', { one_road: 'yes', inhibited: 'No' }, { oneRoad: '*', inhibited: null }],
  ['junctions', { one_road: 'pvrr', inhibited: 'NS' }, { oneRoad: 'PVRR', inhibited: 'NS' }],
  ['junctions', { road_1: 'NO', one_road: 'NO' }, { oneRoad: 'NO' }],
  ['haulage', { from_date: '2026-03-05 14:00', to_date: '2026-03-05' }, { fromDate: day('2026-03-05') }],
  ['waybills', { end: '12/31/9999' }, { end: null }],
  ['ddct', { rule: 'Rule 8', action: 'On Hand' }, { rule: 8, action: 'on-hand' }],
  ['ddct', { rule: '7.0', action: 'DISPOSITION_PROVIDED' }, { rule: 7, action: 'disposition-provided' }],
])('%s takes %j', async (table, change, expected) => {
  expect(await rowWith(table, change)).toMatchObject(expected);
});

test.each([
  ['rates', { from_number: '20', to_number: '10' }, 'is below from_number 20'],
  ['rates', { from_month: '2026-03', to_month: '2026-02' }, 'is before from_month 2026-03'],
  ['rates', { car: '5', from_number: '1', to_number: '9' }, 'is given along with a range'],
  ['rates', { empty_hour_rate: '' }, 'The empty_hour_rate cell is blank'],
  ['equipment', { owner: 'Goem Leasing' }, 'is not a reporting mark'],
  ['mileage', { car: '1234' }, 'has no mark'],
  ['mileage', { car: 'GOEM 1234567' }, 'is not a car'],
  ['mileage', { mark: 'NS' }, "does not have the row's mark, NS"],
  ['statement', { start_hour: '5' }, 'has no end_hour'],
  ['statement', { start_hour: '0', end_hour: '745' }, 'whose hours run from 0 to 744'],
  ['statement', { start_hour: '9', end_hour: '8' }, 'is before start_hour 9'],
  ['switching', { service: 'X' }, 'Write T or I'],
  ['junctions', { road_2: 'NS' }, 'is also road_1'],
  ['junctions', { one_road: 'CSXT' }, 'The one_road value "CSXT" is not known. Write Y, N, NS or PVRR.'],
  ['haulage', { to_road: 'NS' }, 'is also from_road'],
  ['haulage', { indicator: 'K' }, 'a letter from A to J'],
  ['haulage', { from_date: '2026-03-05', to_date: '2026-03-04' }, 'is before from_date 2026-03-05'],
  ['waybills', { end: '2026-03-03 07:59' }, 'is before start 2026-03-03 08:00'],
  ['waybills', { start: '9999-12-31' }, 'is not a real time'],
  ['ddct', { rule: '9' }, 'Write 7 or 8'],
  ['ddct', { action: 'scrapped' }, 'repaired or dismantle'],
])('%s rejects %j', async (table, change, cause) => {
  expect(await faultWith(table, change)).toContain(cause);
});

test.each([
  ['rates', 'rates GOEM 1000-1999 PVRR 2026-01 2026-06', 'rates GOEM 0-999999 * * *'],
  ['equipment', 'equipment GOEX 1-500', 'equipment TTGX 0-999999'],
  ['switching', 'switching PVRR T 041234 CSXT 2026-01-15', 'switching PVRR I * * *'],
  ['junctions', 'junctions 030000 CN PVRR', 'junctions 380000 CSXT PVRR'],
  ['haulage', 'haulage NS PVRR 380000 B 2026-01-15 2026-06-30', 'haulage CSXT PVRR 041234 A * *'],
])('the keys of %s keep the form that ledgers store', async (table, ...keys) => {
  expect((await read(SAMPLES[table])).rows.slice(0, 2).map(keyOf)).toEqual(keys);
});

test.each([
  ['rates', { loaded_hour_rate: '0.90' }],
  ['mileage', { loaded_miles: '11' }],
  ['switching', { hours: '72' }],
  ['junctions', { road_1: 'PVRR', road_2: 'NS', zone: 'C' }],
  ['haulage', { responsible_road: 'UP' }],
  ['waybills', { stcc: '3742213' }],
  ['ddct', { road: 'NS' }],
])('one %s file may repeat a row but not contradict it', async (table, change) => {
  const { lines, problems } = await read(tableOf(table, [{}, {}, change]));
  expect(lines).toEqual([2, 3]);
  expect(problems).toMatchObject([{ line: 4, rejected: 1, message: expect.stringMatching(/^Line 2 has the same/) }]);
});
