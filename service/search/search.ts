import { z } from 'zod';
import { compareText } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import { runReference } from '../../core/records/posted-lines.ts';
import type { PartyRow } from '../../core/records/rows.ts';
import { reclaimsOf } from '../../db/decisions/reclaims.ts';
import { runsOfRoad } from '../../db/decisions/runs.ts';
import { effectiveRows } from '../../db/imports/reference-rows.ts';
import { counterpartiesOf } from '../../db/results/counterparties.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { claimsArgs, queryClaims } from '../claims/queue.ts';
import { hireSummary } from '../hire/hire.ts';
import { titleOf } from '../reclaims/views.ts';
import { withRoadMonth } from '../results/road-months.ts';
import { roadMonth, text } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { SearchReply } from './types.ts';

const MOST_ROADS = 3;
const MOST_MATCHES = 6;

export const searchArgs = z.strictObject({ ...roadMonth, text });

/** The roads of the month's hire and findings, and any that the ledger has a name for or has asked a reclaim of. */
function roadsLike(ledger: Ledger, stored: StoredRoadMonth, typed: string, others: string[]): SearchReply['roads'] {
  const partiesOn = (side: 'payables' | 'receivables'): string[] =>
    hireSummary(ledger, stored, side, { compare: true }).parties.map(({ party }) => party);
  const [owners, payers] = [partiesOn('payables'), partiesOn('receivables')];
  const names = new Map((effectiveRows(ledger.db, 'parties') as PartyRow[]).map(({ mark, name }) => [mark, name]));
  const marks = new Set([...owners, ...payers, ...counterpartiesOf(ledger.db, stored.id), ...names.keys(), ...others]);
  const isNamed = (mark: string): boolean =>
    typed.length > 2 && ` ${names.get(mark) ?? ''}`.toUpperCase().includes(` ${typed}`);
  return [...marks]
    .filter((mark) => mark !== stored.road && (mark.startsWith(typed) || isNamed(mark)))
    .sort((a, b) => Number(b.startsWith(typed)) - Number(a.startsWith(typed)) || compareText(a, b))
    .slice(0, MOST_ROADS)
    .map((mark) => ({ mark, name: names.get(mark) ?? null, isPayer: payers.includes(mark) }));
}

/** Whether `7`, `#7`, `run 7` or just `run` was typed, for the thing called `RUN` with the number 7. */
function isNumbered(typed: string, words: readonly string[], number: number): boolean {
  const [, word = '', digits] = /^([A-Z-]*)\s*(?:NO\.?|#)?\s*(\d*)$/.exec(typed) ?? [];
  const isCalled = word.length > 2 && words.some((one) => `${one}S`.startsWith(word));
  return digits ? Number(digits) === number && (word === '' || isCalled) : isCalled;
}

/** Everything but cars, which `findCars` finds, and screens. */
export async function search(ledger: Ledger, args: z.output<typeof searchArgs>, task: Task): Promise<SearchReply> {
  const { road } = args;
  const typed = args.text.normalize('NFKC').trim().toUpperCase();
  if (typed === '') return { roads: [], reclaims: [], claims: [], runs: [] };
  const reclaims = reclaimsOf(ledger.db, road);
  const asked = reclaims.map(({ counterparty }) => counterparty);
  const { claims } = await queryClaims(ledger, claimsArgs.parse({ road, search: typed, limit: MOST_MATCHES }), task);
  const roads = await withRoadMonth(ledger, args, task, (stored) =>
    roadsLike(ledger, stored, typed, [...asked, ...claims.map(({ claimant }) => claimant)]),
  );
  return {
    roads,
    reclaims: reclaims
      .filter(
        ({ number, kind, counterparty }) =>
          isNumbered(typed, ['RECLAIM', kind.toUpperCase()], number) || roads.some(({ mark }) => mark === counterparty),
      )
      .slice(0, MOST_MATCHES)
      .map((one) => ({ number: one.number, title: titleOf(one), counterparty: one.counterparty, cents: one.cents })),
    claims: claims.map(({ id, reference, claimant, car, cents }) => ({ id, reference, claimant, car, cents })),
    runs: runsOfRoad(ledger.db, road)
      .filter(({ number, month }) => isNumbered(typed, ['RUN'], number) || typed === runReference(number, month))
      .slice(-MOST_MATCHES)
      .reverse()
      .map((run) => ({
        number: run.number,
        month: formatMonth(run.month),
        cents: run.totalCents,
        void: run.isVoid === 1,
      })),
  };
}
