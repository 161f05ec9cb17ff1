import { expect } from 'vitest';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { read } from '../../service/files/input/reading.ts';

/** Minutes since 1970 by the standard library, so that no expected time comes from the code under test. */
export const minute = (time) => Date.parse(`${time}Z`) / 60_000;
export const month = (year, number) => year * 12 + number - 1;

/** Rows whose values the tests name. Any other table's sound row is its example. */
const SOUND = {
  mileage: { car: 'GOEM 1', road: 'PVRR', month: '2026-03', loaded_miles: '10', empty_miles: '20' },
  statement: { car: 'GOEM 1', payer: 'PVRR', month: '2026-03', hours: '100', amount: '85' },
  junctions: { splc: '380000', road_1: 'NS', road_2: 'PVRR' },
  haulage: { from_road: 'NS', to_road: 'PVRR', splc: '380000', responsible_road: 'NS' },
  waybills: { car: 'GOEM 1', stcc: '3742217', start: '2026-03-03T08:00' },
  ddct: { car: 'GOEM 1', rule: '7', road: 'PVRR', action: 'created', at: '2026-03-03T08:00' },
};

/** A table with a row for each set of changes to a sound row. */
export function tableOf(table, changes, delimiter = ',') {
  const rows = changes.map((change) => ({ ...(SOUND[table] ?? TABLES[table].example), ...change }));
  const columns = Object.keys(Object.assign({}, ...rows));
  const lines = rows.map((row) => columns.map((column) => `"${row[column] ?? ''}"`));
  return [columns, ...lines].map((cells) => `${cells.join(delimiter)}\n`).join('');
}

export async function rowWith(table, change, delimiter) {
  const { rows, problems } = await read(tableOf(table, [change], delimiter));
  expect(problems).toEqual([]);
  return rows[0];
}

/** The message with which the row is rejected. */
export async function faultWith(table, change, delimiter) {
  const { rows, problems } = await read(tableOf(table, [change], delimiter));
  expect({ rows, problems }).toMatchObject({ rows: [], problems: [{ line: 2, rejected: 1 }] });
  return problems[0].message;
}
