// Doubt that comes from the feeds as a whole: they stop early, or messages are damaged or missing.
import { analysisAt } from '../lcs/on-hand.ts';
import type { Doubt } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Loss } from '../reference/coverage.ts';
import { formatDate, hoursIn, type Minute } from '../time.ts';
import { aroundTransfers, type DoubtContext, lastAdvisedIn, payersOf, unheardPayers } from './context.ts';

type Cause = Omit<Doubt, 'start' | 'end' | 'roads'>;

/** From a time on, the car may have changed hands unseen. A later advice shows where it was until then. */
function openEnd(context: DoubtContext, from: Minute, cause: Cause): Doubt[] {
  const { history, span } = context;
  const { official } = history;
  const advised = official.stays.findLast(({ openedBy }) => !openedBy?.isReported);
  const start = Math.max(from, advised ? lastAdvisedIn(history, advised) : from);
  if (start >= span.end) return [];
  const periods = periodsWithin(official, span);
  const liable = periods.filter(({ end }) => end > start).map((period) => period.liable);
  const hasHours = (road: string): boolean => periods.some((period) => period.liable === road && hoursIn(period) > 0);
  const roads = [
    ...liable,
    ...payersOf(context).filter((payer) => !hasHours(payer)),
    ...(liable.some((road) => road !== official.owner) ? unheardPayers(context) : []),
  ];
  return aroundTransfers(history, { ...cause, start, end: Infinity, roads });
}

/** Railinc advises an interchange once it is 120 hours old, so the feeds prove nothing of their own last five days. */
export function feedsEndDoubts(context: DoubtContext): Doubt[] {
  const { month, span, feed } = context;
  const finalAt = analysisAt(month);
  if (feed.hasReached(finalAt)) return [];
  const start = Math.max(span.start, feed.latestDaily(finalAt) - (finalAt - span.end));
  const reason = (): string =>
    `The feeds in the ledger end too soon to show whether the car changed hands from ${formatDate(start)} on.`;
  return openEnd(context, start, { kind: 'feeds-end', reason, evidence: [] });
}

function reasonFor({ kind, name }: Loss, namesCar: boolean): string {
  if (kind === 'lost-message') return `The ledger lacks ${name}, which may have told of this car.`;
  return `${name} was damaged, and no whole copy followed. ${namesCar ? 'It tells' : 'What was lost may have told'} of this car.`;
}

export function lossDoubts(context: DoubtContext): Doubt[] {
  const { history, reference, span } = context;
  const { settings, coverage } = reference;
  const reportsAreOfficial =
    settings.subscription === 'changes' || (!settings.homeRoad && coverage.roads.includes(history.equipment.owner));
  return coverage.losses.flatMap((loss) => {
    if (loss.start >= span.end || (loss.kind === 'lost-message' && !settings.everyMessage)) return [];
    const namesCar = loss.cars.includes(history.car);
    if (!namesCar && loss.anyCar !== 'railinc' && !(loss.anyCar === 'own' && reportsAreOfficial)) return [];
    const { kind, start, end, evidence } = loss;
    const cause = { kind, evidence, reason: (): string => reasonFor(loss, namesCar) };
    const final = history.official.stays.at(-1);
    const isHeardOfSince = final !== undefined && lastAdvisedIn(history, final) > end;
    return [{ ...cause, start, end, roads: null }, ...(isHeardOfSince ? [] : openEnd(context, end, cause))];
  });
}
