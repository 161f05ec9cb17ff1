import type { Figures } from './total-lines.ts';

/** The sums from the top of a file down to some line, by measure. `lost` counts the rows that were not read. */
export type Sums = Record<string, number>;

/** What reports group their rows by. */
const GROUPINGS = ['car', 'mark', 'payer', 'road', 'month', 'type', 'reference', 'sign'];
/** Those with few enough values that a summary could give a total for each. */
const SUMMARIZED = ['mark', 'payer', 'road', 'month', 'type', 'sign'];
const MOST_GROUPS = 2000;

export function between(from: Sums, to: Sums): Sums {
  return Object.fromEntries(Object.keys(to).map((measure) => [measure, (to[measure] ?? 0) - (from[measure] ?? 0)]));
}

export function sumOf(sums: Sums, measure: string): number {
  if (measure === 'miles') return (sums.loaded_miles ?? 0) + (sums.empty_miles ?? 0);
  return sums[measure === 'cars' ? 'rows' : measure] ?? 0;
}

/** Adds up rows as they pass, and keeps the sums that a subtotal could give without keeping the rows. */
export class RunningSums {
  private readonly measures: string[];
  /** The measures' sums in order. A row replaces the list, so an earlier list is a record of an earlier line. */
  private sums: number[];
  private readonly runs = GROUPINGS.map((name) => ({
    name,
    value: undefined as unknown,
    start: [] as number[],
    groups: SUMMARIZED.includes(name) ? new Map<unknown, number[]>() : null,
    group: undefined as number[] | undefined,
  }));

  constructor(columns: string[]) {
    this.measures = ['rows', 'lost', ...columns];
    this.sums = this.measures.map(() => 0);
  }

  get now(): Sums {
    return this.named(this.sums);
  }

  add(values: Record<string, unknown>): void {
    const added = this.measures.map((measure, index) => (index === 0 ? 1 : Number(values[measure] ?? 0)));
    const car = values.car as { mark: string | null; number: number } | null | undefined;
    for (const run of this.runs) {
      let value = values[run.name];
      if (run.name === 'car') value = car?.number;
      else if (run.name === 'mark') value ??= car?.mark;
      else if (run.name === 'sign') value = Number(values.amount) < 0;
      if (value !== run.value) {
        run.value = value;
        run.start = this.sums;
        if (run.groups && run.groups.size < MOST_GROUPS && !run.groups.has(value)) run.groups.set(value, []);
        run.group = run.groups?.get(value);
      }
      const { group } = run;
      for (let index = 0; group && index < added.length; index += 1) {
        group[index] = (group[index] ?? 0) + (added[index] ?? 0);
      }
    }
    this.sums = this.sums.map((sum, index) => sum + (added[index] ?? 0));
  }

  /** Counts a row that was not read, with whichever of its figures can be. */
  addLost(figures: Figures): void {
    this.sums = this.sums.map((sum, index) => sum + (index < 2 ? 1 : (figures.get(this.measures[index] ?? '') ?? 0)));
  }

  /** The sums of the latest rows that have one car, one payer and so on. */
  ofLatestRuns(): Sums[] {
    const { now } = this;
    return this.runs.filter(({ value }) => value !== undefined).map(({ start }) => between(this.named(start), now));
  }

  /** The sums for each mark, payer and so on, wherever its rows stand. */
  ofGroups(): Sums[] {
    return this.runs.flatMap(({ groups }) => [...(groups?.values() ?? [])].map((sums) => this.named(sums)));
  }

  private named(sums: number[]): Sums {
    return Object.fromEntries(this.measures.map((measure, index) => [measure, sums[index] ?? 0]));
  }
}
