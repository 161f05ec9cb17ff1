import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export interface Random {
  /** Both ends are included. */
  between(least: number, most: number): number;
  chance(percent: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

export function seededRandom(seed: number): Random {
  const generator = mersenne(seed);
  const between = (least: number, most: number): number => uniformInt(generator, least, most);
  return {
    between,
    chance: (percent) => between(1, 100) <= percent,
    pick: (items) => required(items[between(0, Math.max(0, items.length - 1))], 'an item to pick'),
    shuffle: (items) =>
      items
        .map((item) => ({ item, place: between(0, 1_000_000_000) }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}

export function required<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new Error(`The simulator lacks ${what}.`);
  return value;
}

/** The seeds of a test. To try others, set SIMULATOR_SEEDS to how many, and SIMULATOR_FIRST_SEED to the first. */
export function seeds(usualCount: number): number[] {
  const { SIMULATOR_SEEDS = usualCount, SIMULATOR_FIRST_SEED = 1 } = process.env;
  return Array.from({ length: Number(SIMULATOR_SEEDS) }, (_, index) => Number(SIMULATOR_FIRST_SEED) + index);
}
