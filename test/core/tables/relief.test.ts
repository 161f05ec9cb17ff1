import { expect, test } from 'vitest';
import { read } from '../../service/files/input/reading.ts';
import { faultWith, minute, rowWith } from './reading.ts';

test.each([
  ['agreements', {}, { freeHours: 72, splc: '471974', marks: ['GOEM', 'TT*'], loadedOnly: true, reference: 'IA-17' }],
  ['agreements', { marks: 'ns, goem; NS', loaded: 'no' }, { marks: ['GOEM', 'NS'], loadedOnly: false }],
  [
    'agreements',
    { marks: 'All', splc: 'any', loaded: '', free_hours: '0' },
    { marks: null, splc: null, loadedOnly: false, freeHours: 0 },
  ],
  [
    'assignments',
    { splc: '472000123' },
    { fromNumber: 1000, toNumber: 1999, splc: '472000', pool: 'P-204', toDate: minute('2026-12-31T00:00') },
  ],
])('%s takes %j', async (table, change, expected) => {
  expect(await rowWith(table, change)).toMatchObject(expected);
});

test.each([
  ['agreements', { counterparty: 'PVRR' }, 'is also the road'],
  ['agreements', { free_hours: '-1' }, 'is negative'],
  ['agreements', { free_hours: '1.5' }, 'is not a whole number'],
  ['agreements', { free_hours: '3 days' }, 'free_hours'],
  ['agreements', { marks: 'GOEM 1234' }, 'is not a list of reporting marks'],
  ['agreements', { marks: 'all but TTX' }, 'is not a list of reporting marks'],
  ['agreements', { loaded: 'E' }, 'Write Y or N'],
  ['agreements', { to_date: '2025-12-31' }, 'is before from_date 2026-01-01'],
  ['assignments', { splc: '' }, 'The splc cell is blank'],
  ['assignments', { to_number: '999' }, 'is below from_number 1000'],
  ['assignments', { to_date: '2025-12-31' }, 'is before from_date 2026-01-01'],
])('%s rejects %j', async (table, change, cause) => {
  expect(await faultWith(table, change)).toContain(cause);
});

test.each([
  ['assignments', 'mark,road,splc\nGOEM,PVRR,472000'],
  ['assignments', 'Car Initial,Car Number,Railroad,Loading Point,Pool No,Effective,Expires\nGOEM,1,PVRR,472000,7,,'],
  ['assignments', 'mark,road,splc,from_date,to_date,reference\nGOEM,PVRR,472000,,,A'],
  ['agreements', 'road,counterparty,free_hours,marks,splc,from_date,to_date\nPVRR,NS,72,GOEM,472000,,'],
  ['rates', 'mark,road,splc,from_date,to_date,loaded_hour_rate,empty_hour_rate\nGOEM,PVRR,472000,,,1,1'],
  ['switching', 'switch_road,service,splc,connecting_road,hours,from_date\nPVRR,T,472000,NS,96,'],
])('a header is read as %s: %j', async (table, text) => {
  expect((await read(`${text}\n`)).rows).toMatchObject([{ table }]);
});

test.each([
  ['road,counterparty,free_days\nPVRR,NS,3', 'agreements table, but it has no free_hours'],
  ['road,counterparty,splc,marks\nPVRR,NS,472000,GOEM', 'agreements table, but it has no free_hours'],
  ['mark,from_number,to_number,road,rate\nGOEM,1,9,PVRR,0.85', 'rates table'],
  ['Initial,Number,Road,SPLC,Event,Date\nGOEM,1,PVRR,472000,ARRI,2026-03-02', /^(?!.*assignments table)/],
  ['mark,road,pool\nGOEM,PVRR,7', 'assignments table, but it has no splc'],
])('%j is refused', async (text, cause) => {
  await expect(read(`${text}\n`)).rejects.toThrow(cause);
});
