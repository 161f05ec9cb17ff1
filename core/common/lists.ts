export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The same as `items.flatMap`, which takes several times as long. It is for code that runs on every car. */
export function joined<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}

const SHORT_LIST = 40;

/** The same as `items.sort`, which takes several times as long on a car's lists, as they are short and nearly in order. */
export function putInOrder<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  if (items.length > SHORT_LIST) return items.sort(compare);
  for (let next = 1; next < items.length; next += 1) {
    const item = items[next] as Item;
    let at = next;
    for (; at > 0 && compare(items[at - 1] as Item, item) > 0; at -= 1) items[at] = items[at - 1] as Item;
    items[at] = item;
  }
  return items;
}

/** The engine's one copy of a text, as it keeps for property names. Two such texts compare without being read. */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

/** Splits a list wherever two neighbors do not belong together. */
export function runsOf<Item>(items: readonly Item[], together: (a: Item, b: Item) => boolean): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  let run: [Item, ...Item[]] | undefined;
  for (const item of items) {
    if (run && together(last(run), item)) run.push(item);
    else {
      run = [item];
      runs.push(run);
    }
  }
  return runs;
}

export function last<Item>(items: readonly [Item, ...Item[]]): Item {
  return items[items.length - 1] as Item;
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** Orders text by code unit, so that no result depends on the computer's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

type SortValue = string | number | null;

/** A missing value sorts below every other. */
export function compareValues(a: SortValue, b: SortValue): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}

/** Equal items keep their order, in either direction. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => SortValue, descending = false): Item[] {
  return items.toSorted((a, b) => (descending ? -1 : 1) * compareValues(keyOf(a), keyOf(b)));
}
