import { type Car, carOf } from '../common/car.ts';
import { append } from '../common/lists.ts';
import type { CarSeries } from './rows.ts';

/** A series is indexed under each block that it touches, using the smallest block size that needs only a few. */
const BLOCK_SIZES = [100, 10_000, 1_000_000];
const MOST_BLOCKS = 20;

/** Finds the rows whose series holds a car, without reading every row of a large fleet. */
export class SeriesIndex<Row extends CarSeries> {
  readonly #levels = BLOCK_SIZES.map((size) => ({ size, blocks: new Map<number, Entry<Row>[]>() }));

  constructor(rows: Iterable<Row>) {
    for (const row of rows) {
      const entry = { row, first: carOf(row.mark, row.fromNumber), last: carOf(row.mark, row.toNumber) };
      const level = this.#levels.find(({ size }) => seriesWidth(row) < size * MOST_BLOCKS);
      if (!level) continue;
      for (let block = Math.floor(entry.first / level.size); block * level.size <= entry.last; block += 1) {
        append(level.blocks, block, entry);
      }
    }
  }

  covering(car: Car): Row[] {
    const rows: Row[] = [];
    for (const { size, blocks } of this.#levels) {
      for (const { row, first, last } of (blocks.size > 0 && blocks.get(Math.floor(car / size))) || []) {
        if (first <= car && car <= last) rows.push(row);
      }
    }
    return rows;
  }
}

interface Entry<Row> {
  row: Row;
  first: Car;
  last: Car;
}

export function seriesWidth(series: CarSeries): number {
  return series.toNumber - series.fromNumber;
}
