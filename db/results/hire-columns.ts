// A month's hire lines, cached as one array for each column. A year has a million lines, which SQL takes seconds to
// filter, total or sort, and a loop over a few arrays takes milliseconds.

import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../core/common/lists.ts';
import { type Database, statement } from '../file/database.ts';
import {
  AMOUNTS,
  connectionsSql,
  DIFFERS,
  differsFrom,
  everyLine,
  filteredLines,
  type HireFilter,
  sharesSql,
} from './hire.ts';
import { cacheIfFree } from './totals.ts';

const NUMBERS = ['car', 'isDue', 'unpriced', 'milesUnknown', 'differs', ...AMOUNTS] as const;
const WORDS = ['party', 'connections'] as const;

/** `shares` has three numbers for each connection of each line, and so is longer than the others. */
const COLUMNS = [...NUMBERS, ...WORDS, 'shares'] as const;

type ColumnName = (typeof COLUMNS)[number];

/** A column of text is a list of its distinct `words`, and each line's place in that list. */
interface Column {
  count: number;
  words: string | null;
  /** How many bytes each number takes. A column that is the same on every line holds its number once. */
  width: number;
  numbers: Uint8Array;
}

const ARRAYS = [Int16Array, Float32Array, Float64Array];

/** Null is stored as NaN. */
function packed(values: (number | null)[], words: string[] | null = null): Column {
  const distinct = values.every((value) => value === values[0]) ? values.slice(0, 1) : values;
  const exact = new Float64Array(distinct.length);
  let [fitsInt16, fitsFloat32] = [true, true];
  for (let line = 0; line < exact.length; line += 1) {
    const value = distinct[line] ?? Number.NaN;
    exact[line] = value;
    fitsInt16 &&= (value << 16) >> 16 === value;
    fitsFloat32 &&= Math.fround(value) === value || Number.isNaN(value);
  }
  const { buffer, BYTES_PER_ELEMENT } = fitsInt16
    ? new Int16Array(exact)
    : fitsFloat32
      ? new Float32Array(exact)
      : exact;
  const numbers = new Uint8Array(buffer);
  return { count: values.length, words: words && JSON.stringify(words), width: BYTES_PER_ELEMENT, numbers };
}

function packedWords(texts: string[]): Column {
  const places = new Map<string, number>();
  const values = texts.map((text) => places.get(text) ?? places.set(text, places.size).size - 1);
  return packed(values, [...places.keys()]);
}

function readColumns(db: Database, filter: HireFilter): Map<ColumnName, Column> {
  const sqlOf: Partial<Record<ColumnName, string>> = { differs: DIFFERS, connections: connectionsSql(filter) };
  const arrays = COLUMNS.map((name) =>
    name === 'shares'
      ? `'[' || ifnull(group_concat(${sharesSql(filter)}), '') || ']'`
      : `json_group_array(${sqlOf[name] ?? name})`,
  );
  const texts = statement<string[]>(db, `SELECT ${arrays} ${filteredLines(filter)}`)
    .raw()
    .get(filter) as string[];
  return new Map(
    COLUMNS.map((name, at) => {
      const values = JSON.parse(texts[at] as string);
      return [name, WORDS.some((one) => one === name) ? packedWords(values) : packed(values)];
    }),
  );
}

/** The lines of one car, or of one number under each mark, are read faster than a cached column is. */
export function isNarrow({ first, last, number }: HireFilter): boolean {
  return first === last || number !== null;
}

/** Columns that hold all of a filter's lines, and perhaps others of the same month and side. */
export class HireColumns {
  readonly #db: Database;
  readonly #filter: HireFilter;
  #columns: Map<ColumnName, Column>;

  constructor(db: Database, filter: HireFilter) {
    this.#db = db;
    this.#filter = filter;
    this.#columns = isNarrow(filter) ? readColumns(db, filter) : new Map();
  }

  #column(name: ColumnName): Column {
    const db = this.#db;
    const { roadMonth, closing, side } = this.#filter;
    const key = [roadMonth, closing ?? 0, side];
    const find = `SELECT count, words, width, numbers FROM derived_column
      WHERE (roadMonth, closing, side, name) = (?, ?, ?, ?)`;
    const found = this.#columns.get(name) ?? statement<Column>(db, find).get(...key, name);
    if (found) this.#columns.set(name, found);
    else {
      this.#columns = readColumns(db, everyLine(roadMonth, closing, side));
      for (const [each, { count, words, width, numbers }] of this.#columns)
        cacheIfFree(db, 'REPLACE INTO derived_column VALUES (?, ?, ?, ?, ?, ?, ?, ?)', [
          ...key,
          each,
          count,
          words,
          width,
          numbers,
        ]);
    }
    return this.#columns.get(name) as Column;
  }

  /** NaN stands for null. For a column of text, these are places in its `words`. */
  numbers(name: ColumnName): Float64Array {
    const { count, width, numbers } = this.#column(name);
    const { buffer } = numbers.byteLength === numbers.buffer.byteLength ? numbers : new Uint8Array(numbers);
    const Stored = ARRAYS.find(({ BYTES_PER_ELEMENT }) => BYTES_PER_ELEMENT === width) ?? Float64Array;
    const stored = new Stored(buffer as ArrayBuffer);
    if (stored.length < count) return new Float64Array(count).fill(stored[0] as number);
    return stored instanceof Float64Array ? stored : new Float64Array(stored);
  }

  each<Name extends ColumnName>(names: readonly Name[]): Record<Name, Float64Array> {
    return Object.fromEntries(names.map((name) => [name, this.numbers(name)])) as Record<Name, Float64Array>;
  }

  /** The replayed amount or the statements', less the official one. No statement counts as nothing paid. */
  difference(name: 'replayedDifference' | 'statementDifference'): Float64Array {
    const differences = new Float64Array(
      this.numbers(name === 'replayedDifference' ? 'replayedCents' : 'statementCents'),
    );
    const cents = this.numbers('cents');
    for (let line = 0; line < cents.length; line += 1) {
      const other = differences[line] as number;
      differences[line] = (name === 'statementDifference' ? other || 0 : other) - (cents[line] as number);
    }
    return differences;
  }

  words(name: (typeof WORDS)[number]): string[] {
    return JSON.parse(this.#column(name).words as string);
  }

  /** The positions of the lines that pass the filter, as `filteredLines` would choose them. */
  matching(): Int32Array {
    const { first, last, party, connection, unpricedOnly, dueOnly, differingOnly } = this.#filter;
    const cars = this.numbers('car');
    let lines = new Int32Array(cars.length);
    let count = 0;
    for (let line = 0; line < cars.length; line += 1)
      if ((cars[line] as number) >= first && (cars[line] as number) <= last) lines[count++] = line;
    lines = lines.subarray(0, count);
    /** `passes` has an answer for each number that the column can hold. */
    const keep = (name: ColumnName, passes: boolean[]): void => {
      const numbers = this.numbers(name);
      count = 0;
      for (let at = 0; at < lines.length; at += 1)
        if (passes[numbers[lines[at] as number] as number]) lines[count++] = lines[at] as number;
      lines = lines.subarray(0, count);
    };
    if (party !== null)
      keep(
        'party',
        this.words('party').map((word) => word === party),
      );
    if (connection !== null)
      keep(
        'connections',
        this.words('connections').map((word) => word.includes(` ${connection} `)),
      );
    if (unpricedOnly) keep('unpriced', [false, true]);
    if (dueOnly || connection !== null) keep('isDue', [false, true]);
    if (differingOnly)
      keep(
        'differs',
        [0, 1, 2].map((level) => level >= differsFrom(this.#filter)),
      );
    return lines;
  }
}

/** Deletes a road month's cached columns, and says whether each was what its lines give now. */
export function takeColumnsAndCheck(db: Database, roadMonth: number): boolean {
  type Stored = Column & Pick<HireFilter, 'side'> & { closing: number; name: ColumnName };
  const stored = statement<Stored>(db, 'DELETE FROM derived_column WHERE roadMonth = ? RETURNING *').all(roadMonth);
  return [...groupBy(stored, ({ closing, side }) => `${closing} ${side}`).values()].every((columns) => {
    const { closing, side } = columns[0] as Stored;
    const right = readColumns(db, everyLine(roadMonth, closing || null, side));
    return columns.every(({ name, count, words, width, numbers }) =>
      isDeepStrictEqual({ count, words, width, numbers: new Uint8Array(numbers) }, right.get(name)),
    );
  });
}
