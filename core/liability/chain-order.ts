import { compareText, runsOf } from '../common/lists.ts';
import { compareSent, isSent } from '../records/sent.ts';
import { couldDeliver, custodyAfter } from './custody.ts';
import type { Custody, Interchange } from './timeline.ts';

/** Up to this many interchanges in one minute, every order is tried. Past it, each step takes the best next one. */
const MOST_TO_SEARCH = 6;

/** Where the chain allows either order, a haulage ends before a handover and starts after it. */
const CODE_RANK: Partial<Record<string, number>> = { M: -1, Q: -1, K: -1, L: 1, C: 1 };

/** The car may move unseen before the next advice, so that advice only decides between orders that fit equally. */
const TIE_BREAK = 0.25;

/** Who owns the car, and which roads hear of all their own interchanges. */
export interface Parties {
  owner: string;
  addressees: readonly string[];
}

interface Chain<Item> {
  order: Item[];
  fit: number;
}

/**
 * Railinc names the liable road as the from-road, so that fits better than the road that merely has the car. Where
 * neither fits, the owner is the likeliest to have had its car, and an addressee the least: it would have been told.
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

/** Where nothing else decides, interchanges took place in the order in which they were first sent. */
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
  const sorted = interchanges.toSorted(compareInterchanges);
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
