// A month's hire lines, cached as one array for each column. A year has a million lines, which SQL takes seconds to
// filter, total or sort, and a loop over a few arrays takes milliseconds.

import { isDeepStrictEqual } from 'node:util';
import type { Car } from '../../core/common/car.ts';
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
import {
  joinedColumn,
  type Numbers,
  type PackedColumn,
  packedColumn,
  storedNumbers,
  unpackedColumn,
} from './packed-column.ts';
import { cacheIfFree } from './totals.ts';

const NUMBERS = ['car', 'isDue', 'unpriced', 'milesUnknown', 'differs', ...AMOUNTS] as const;
const WORDS = ['party', 'connections', 'doubts'] as const;

/** `shares` has three numbers for each connection of each line, and so is longer than the others. */
const COLUMNS = [...NUMBERS, ...WORDS, 'shares'] as const;

type ColumnName = (typeof COLUMNS)[number];

/** A column of text has a JSON list of its distinct `words`, and its numbers are places in that list. */
type Column = PackedColumn & { words: string | null };
type Columns = Map<ColumnName, Column>;

function columnSql(name: ColumnName, filter: HireFilter): string {
  if (name === 'shares') return `'[' || ifnull(group_concat(${sharesSql(filter)}), '') || ']'`;
  const others = { differs: DIFFERS, doubts: "ifnull(doubts, '')", connections: connectionsSql(filter) };
  return `json_group_array(${name in others ? others[name as keyof typeof others] : name})`;
}

/** Reads a filter's lines into columns, in order of car and party. It can do so a few cars at a time. */
export class ColumnReader {
  readonly #db: Database;
  readonly #filter: HireFilter;
  readonly #columns = COLUMNS.map((name) => ({
    name,
    parts: [] as PackedColumn[],
    places: WORDS.some((one) => one === name) ? new Map<string, number>() : null,
  }));
  #next: Car;

  constructor(db: Database, filter: HireFilter) {
    this.#db = db;
    this.#filter = filter;
    this.#next = filter.first;
  }

  /** The lines up to this car must not change afterward. */
  readThrough(last: Car): void {
    const filter = { ...this.#filter, first: this.#next, last };
    const sql = `SELECT ${COLUMNS.map((name) => columnSql(name, filter))} ${filteredLines(filter)}`;
    const texts = statement<string[]>(this.#db, sql).raw().get(filter) as string[];
    for (const [at, { parts, places }] of this.#columns.entries()) {
      const values = JSON.parse(texts[at] as string);
      const placeOf = (text: string): number => places?.get(text) ?? (places?.set(text, places.size).size ?? 0) - 1;
      parts.push(packedColumn(places ? values.map(placeOf) : values));
    }
    this.#next = last + 1;
  }

  whole(): Columns {
    this.readThrough(this.#filter.last);
    return new Map(
      this.#columns.map(({ name, parts, places }) => [
        name,
        { ...joinedColumn(parts), words: places && JSON.stringify([...places.keys()]) },
      ]),
    );
  }

  /** The filter must take every line of its month and side. */
  cached(): Columns {
    const { roadMonth, closing, side } = this.#filter;
    const columns = this.whole();
    for (const [name, { count, words, width, numbers }] of columns) {
      const values = [roadMonth, closing ?? 0, side, name, count, words, width, numbers];
      cacheIfFree(this.#db, 'REPLACE INTO derived_column VALUES (?, ?, ?, ?, ?, ?, ?, ?)', values);
    }
    return columns;
  }
}

/** The lines of one car, or of one number under each mark, are read faster than a cached column is. */
export function isNarrow({ first, last, number }: HireFilter): boolean {
  return first === last || number !== null;
}

/** Columns that hold all of a filter's lines, and perhaps others of the same month and side. */
export class HireColumns {
  readonly #db: Database;
  readonly #filter: HireFilter;
  #columns: Columns;

  constructor(db: Database, filter: HireFilter) {
    this.#db = db;
    this.#filter = filter;
    this.#columns = isNarrow(filter) ? new ColumnReader(db, filter).whole() : new Map();
  }

  #column(name: ColumnName): Column {
    const db = this.#db;
    const { roadMonth, closing, side } = this.#filter;
    const find = `SELECT count, words, width, numbers FROM derived_column
      WHERE (roadMonth, closing, side, name) = (?, ?, ?, ?)`;
    const found = this.#columns.get(name) ?? statement<Column>(db, find).get(roadMonth, closing ?? 0, side, name);
    if (found) this.#columns.set(name, found);
    else this.#columns = new ColumnReader(db, everyLine(roadMonth, closing, side)).cached();
    return this.#columns.get(name) as Column;
  }

  /** NaN stands for null. For a column of text, these are places in its `words`. */
  numbers(name: ColumnName): Numbers {
    return unpackedColumn(this.#column(name));
  }

  /** The number that every line has, if they all have the same. It is NaN if there is no line. */
  onlyNumber(name: ColumnName): number | undefined {
    const column = this.#column(name);
    return column.numbers.length <= column.width ? (storedNumbers(column)[0] ?? Number.NaN) : undefined;
  }

  each<Name extends ColumnName>(names: readonly Name[]): Record<Name, Numbers> {
    return Object.fromEntries(names.map((name) => [name, this.numbers(name)])) as Record<Name, Numbers>;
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
      if (passes[this.onlyNumber(name) ?? -1]) return;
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
    const right = new ColumnReader(db, everyLine(roadMonth, closing || null, side)).whole();
    const contents = (column: Column): unknown[] => [column.words, ...unpackedColumn(column)];
    return columns.every((column) => isDeepStrictEqual(contents(column), contents(right.get(column.name) as Column)));
  });
}
