import { compareText, putInOrder, runsOf } from '../common/lists.ts';
import { compareSent, isSent } from '../records/sent.ts';
import { couldDeliver, custodyAfter } from './custody.ts';
import type { Custody, Interchange } from './timeline.ts';

/** Up to this many interchanges in one minute, every order is tried. Past it, each step takes the best next one. */
const MOST_TO_SEARCH = 6;

/** When either order connects, haulage ends before an interchange and starts after it. */
const CODE_RANK: Partial<Record<string, number>> = { M: -1, Q: -1, K: -1, L: 1, C: 1 };

/** The next advice only breaks ties, because the car may have had unreported interchanges before it. */
const TIE_BREAK = 0.25;

/** The car's owner, and the roads that are advised of all their own interchanges. */
export interface Parties {
  owner: string;
  addressees: readonly string[];
}

interface Chain<Item> {
  order: Item[];
  fit: number;
}

/**
 * Scores how well a from-road fits. Railinc names the liable road, so it scores above the road that only has the car.
 * Failing both, the owner is the most likely. An addressee is the least, because it would have been advised of a
 * receipt.
 */
function fitOf(custody: Custody | null, from: string | undefined, { owner, addressees }: Parties): number {
  if (from === undefined) return 0;
  if (custody && couldDeliver(custody, from)) return from === (custody.mark ?? custody.liable) ? 3 : 2;
  if (from === owner) return 0.5;
  return addressees.includes(from) ? -1.5 : 0;
}

function bestChain<Item extends Interchange>(
  custody: Custody | null,
  items: Item[],
  nextFrom: string | undefined,
  parties: Parties,
): Chain<Item> {
  if (items.length === 0) return { order: [], fit: Math.max(0, fitOf(custody, nextFrom, parties)) * TIE_BREAK };
  let best: Chain<Item> = { order: [], fit: -Infinity };
  for (const item of items) {
    const others = items.filter((other) => other !== item);
    const rest = bestChain(custodyAfter(custody, item, parties.owner, null), others, nextFrom, parties);
    const fit = fitOf(custody, item.from, parties) + rest.fit;
    if (fit > best.fit) best = { order: [item, ...rest.order], fit };
  }
  return best;
}

function nextInChain<Item extends Interchange>(custody: Custody | null, items: Item[]): Item | undefined {
  return (
    items.find((item) => custody && couldDeliver(custody, item.from)) ??
    items.find((item) => !items.some((other) => other.to === item.from)) ??
    items[0]
  );
}

/** As a last resort, order interchanges by when they were first sent. */
function compareAsSent({ evidence: [a] }: Interchange, { evidence: [b] }: Interchange): number {
  return a && b && isSent(a) && isSent(b) ? compareSent(a, b) : 0;
}

function compareInterchanges(a: Interchange, b: Interchange): number {
  return (
    a.at - b.at ||
    (CODE_RANK[a.code] ?? 0) - (CODE_RANK[b.code] ?? 0) ||
    compareAsSent(a, b) ||
    compareText(a.from, b.from) ||
    compareText(a.to, b.to)
  );
}

/** Orders interchanges by time, and those in one minute so that the chain connects. */
export function orderChain<Item extends Interchange>(interchanges: readonly Item[], parties: Parties): Item[] {
  const sorted = putInOrder([...interchanges], compareInterchanges);
  if (sorted.every((item, index) => item.at !== sorted[index + 1]?.at)) return sorted;
  const minutes = runsOf(sorted, (a, b) => a.at === b.at);
  const chain: Item[] = [];
  let custody: Custody | null = null;
  const take = (item: Item): void => {
    chain.push(item);
    custody = custodyAfter(custody, item, parties.owner, null);
  };
  for (const [index, items] of minutes.entries()) {
    while (items.length > MOST_TO_SEARCH) {
      const item = nextInChain(custody, items) ?? items[0];
      items.splice(items.indexOf(item), 1);
      take(item);
    }
    bestChain(custody, items, minutes[index + 1]?.[0].from, parties).order.forEach(take);
  }
  return chain;
}
