// One figure of all a month's hire lines, cached as an array, so that sorting a year by it need not read every line.

import { type Database, statement } from '../file/database.ts';
import { EVERY_CAR } from './car-filter.ts';
import { everyLine, filteredLines, type HireFilter } from './hire.ts';
import { cacheIfFree } from './totals.ts';

/** Sorts after every amount, and stands for a line that has none. */
const NONE = 2 ** 31 - 1;

interface Stored {
  width: number;
  numbers: Uint8Array;
}

function packed(values: (number | null)[]): Stored {
  const isNarrow = values.every((value) => value === null || Math.abs(value) < NONE);
  const filled = values.map((value) => value ?? (isNarrow ? NONE : Infinity));
  const array = isNarrow ? new Int32Array(filled) : new Float64Array(filled);
  return { width: array.BYTES_PER_ELEMENT, numbers: new Uint8Array(array.buffer) };
}

function storedFigure(db: Database, filter: HireFilter, figure: string): Stored {
  const whole = { ...filter, ...EVERY_CAR };
  const name = [filter.roadMonth, JSON.stringify(whole), figure];
  const find = 'SELECT width, numbers FROM derived_figure WHERE roadMonth = ? AND filter = ? AND figure = ?';
  const found = statement<Stored>(db, find).get(name);
  if (found) return found;
  const sql = `SELECT json_group_array(value) FROM (SELECT ${figure} AS value ${filteredLines(whole)} ORDER BY car, party)`;
  const stored = packed(JSON.parse(statement<string>(db, sql).pluck().get(whole) as string));
  cacheIfFree(db, 'INSERT INTO derived_figure VALUES (?, ?, ?, ?, ?)', [...name, stored.width, stored.numbers]);
  return stored;
}

/**
 * The SQL expression `figure` for the filter's lines of every car, in order of car and party, multiplied by `sign`.
 * Null becomes infinity, whatever the sign.
 */
export function figureOfLines(db: Database, filter: HireFilter, figure: string, sign = 1): Float64Array {
  const { width, numbers } = storedFigure(db, filter, figure);
  const { buffer } = numbers.byteLength === numbers.buffer.byteLength ? numbers : new Uint8Array(numbers);
  const values = width === 4 ? new Float64Array(new Int32Array(buffer)) : new Float64Array(buffer);
  if (width === 8 && sign === 1) return values;
  const none = width === 4 ? NONE : Infinity;
  for (let at = 0; at < values.length; at += 1)
    values[at] = values[at] === none ? Infinity : sign * (values[at] as number);
  return values;
}

/** The usual sorts are cached as soon as a month is computed. Any other is cached when it is first asked for. */
export function cacheUsualFigures(db: Database, roadMonth: number, closing: number | null): void {
  for (const side of ['payables', 'receivables'] as const)
    for (const figure of ['car', 'cents', 'hours']) storedFigure(db, everyLine(roadMonth, closing, side), figure);
}
