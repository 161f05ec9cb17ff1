// Showing the draft of a month's run, holding its lines, and posting it.
import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import { formatDate, formatMonth, monthSpan } from '../../core/common/time.ts';
import { counted, dollars } from '../../core/common/words.ts';
import { partyAmounts, type RunLine } from '../../core/settlement/run.ts';
import { findClosing } from '../../db/decisions/closings.ts';
import { insertStep } from '../../db/decisions/reclaims.ts';
import * as stored from '../../db/decisions/runs.ts';
import { transaction } from '../../db/file/database.ts';
import { accountSums } from '../../db/results/balances.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { revisionOf } from '../../db/settings/log.ts';
import { checkUnblocked, freezeMonth } from '../month-close/close-month.ts';
import { monthSummary } from '../month-close/summary.ts';
import { reclaimState } from '../results/reclaim-state.ts';
import { withRoadMonths } from '../results/road-months.ts';
import { car, remark, roadMonth as roadMonthArgs, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { type Draft, draftRun, monthsOfDraft } from './draft.ts';
import { heldLineView, invalidateRun, lineFilter, queryRun, type RunRecord, recordOf, runLineView } from './runs.ts';
import type { DraftView, RunView } from './types.ts';

type Prepared = Draft & RunRecord & { totalCents: number; digest: string };

/** The window asks for a draft a page at a time, so the latest is kept until anything changes. */
const latestDrafts = new WeakMap<Ledger, { key: string; prepared: Prepared; blockers: DraftView['blockers'] }>();

/** What each party got for the month before: in that month's runs if it was paid here, else on its statements. */
function previousPayments(
  { db }: Ledger,
  name: RoadMonthName,
  roadMonths: readonly StoredRoadMonth[],
): { party: string; cents: number }[] | null {
  const before = { road: name.road, month: name.month - 1 };
  const payment = stored.monthPayment(db, before);
  const roadMonth = roadMonths.find(({ month }) => month === before.month);
  if (payment === 'here')
    return stored
      .runsOfRoad(db, name.road)
      .flatMap((run) => (run.month === before.month && !run.isVoid ? recordOf(run).parties : []));
  if (payment === 'unpaid' || !roadMonth) return null;
  return accountSums(db, roadMonth.id).flatMap(({ side, party, paidCents }) =>
    side === 'payables' ? { party, cents: paidCents } : [],
  );
}

function prepare(ledger: Ledger, name: RoadMonthName, roadMonths: readonly StoredRoadMonth[]): Prepared {
  const draft = draftRun(ledger, name, roadMonths);
  const previous = previousPayments(ledger, name, roadMonths);
  const previousOf = (party?: string): number | null =>
    previous && sum(previous, (one) => (one.party === (party ?? one.party) ? one.cents : 0));
  const parties = partyAmounts(draft.lines).map((amounts) => ({
    ...amounts,
    previousCents: previousOf(amounts.party),
  }));
  const totalCents = sum(parties, ({ cents }) => cents);
  return { ...draft, parties, previousCents: previousOf(), totalCents, digest: stored.digestOfRunLines(draft.lines) };
}

function obstacleTo(ledger: Ledger, { month }: RoadMonthName): string | null {
  const { end } = monthSpan(month);
  return ledger.today() < end
    ? `${formatMonth(month)} is not over, so its run cannot be posted before ${formatDate(end)}.`
    : null;
}

function ownMonth(roadMonths: readonly StoredRoadMonth[], name: RoadMonthName): StoredRoadMonth {
  return roadMonths.find(({ month }) => month === name.month) as StoredRoadMonth;
}

export const draftArgs = z.strictObject({ ...roadMonthArgs, ...lineFilter, unconfirmedOnly: z.boolean().optional() });

export function queryDraft(ledger: Ledger, args: z.output<typeof draftArgs>, task: Task): Promise<DraftView> {
  const { road, month, party, type, offset = 0, limit = Infinity } = args;
  return withRoadMonths(ledger, monthsOfDraft(ledger, args), task, (roadMonths) => {
    const key = [road, month, ledger.today(), revisionOf(ledger.db)].join();
    let kept = latestDrafts.get(ledger);
    if (kept?.key !== key) {
      const { blockers } = monthSummary(ledger, ownMonth(roadMonths, args));
      kept = { key, prepared: prepare(ledger, args, roadMonths), blockers };
      latestDrafts.set(ledger, kept);
    }
    const { prepared, blockers } = kept;
    const { payment, parties, previousCents, totalCents, held, warnings, digest } = prepared;
    const lines = prepared.lines.filter(
      (line) =>
        line.party === (party ?? line.party) &&
        line.type === (type ?? line.type) &&
        (!args.unconfirmedOnly || line.doubt !== null),
    );
    return {
      ...{ number: null, road, month: formatMonth(month), totalCents, void: false, voidReason: null, postedOn: null },
      ...{ user: null, reason: '', reference: null, unpaidParties: 0, payment, previousCents, warnings, digest },
      parties: parties.map((amounts) => ({ ...amounts, payment: null })),
      unconfirmedCents: sum(parties, (one) => one.unconfirmedCents),
      lineCount: lines.length,
      lines: lines.slice(offset, offset + limit).map(runLineView),
      held: held.map(heldLineView),
      blockers,
      obstacle: obstacleTo(ledger, args),
    };
  });
}

/** A deducted reclaim is paid by the run, for as long as the run is not void. */
function payDeductedReclaims(ledger: Ledger, run: number, lines: readonly RunLine[]): void {
  for (const [reclaim, own] of groupBy(
    lines.filter((line) => line.reclaim !== null),
    (line) => line.reclaim as number,
  )) {
    const cents = -sum(own, (line) => line.cents);
    const status = cents < reclaimState(ledger.db, reclaim).outstandingCents ? 'part-paid' : 'paid';
    const shares = Object.fromEntries(own.map((line) => [line.finding, -line.cents]));
    insertStep(ledger.db, reclaim, { ...ledger.stamp(), status, cents, note: `Deducted in run ${run}.`, run, shares });
  }
}

export const postRunArgs = z.strictObject({
  ...roadMonthArgs,
  ...lineFilter,
  reason: remark,
  /** The digest of the draft that was shown. */
  digest: text.optional(),
});

/** One transaction numbers the run, freezes its lines, closes the month if it is open, and pays the deducted reclaims. */
export function postRun(ledger: Ledger, args: z.output<typeof postRunArgs>, task: Task): Promise<RunView> {
  const { db } = ledger;
  const { road, month, reason: note, digest, ...filter } = args;
  return transaction(db, () =>
    withRoadMonths(ledger, monthsOfDraft(ledger, args), task, async (roadMonths) => {
      const obstacle = obstacleTo(ledger, args);
      if (obstacle) throw new Refusal('invalid', obstacle);
      const roadMonth = ownMonth(roadMonths, args);
      const draft = prepare(ledger, args, roadMonths);
      const { lines, totalCents, payment, parties, previousCents, held, warnings } = draft;
      if (digest !== undefined && digest !== draft.digest)
        throw new Refusal(
          'invalid',
          'The figures have changed since this draft was shown. Look it over again, and then post it.',
        );
      const summary = monthSummary(ledger, roadMonth);
      checkUnblocked(summary, note, 'post');

      await task.step({ stage: 'writing', label: `the run for ${formatMonth(month)}`, done: 0, total: 2 });
      const json = JSON.stringify({ parties, previousCents, held, warnings } satisfies RunRecord);
      const paysMonth = payment === 'elsewhere' ? 0 : 1;
      const number = stored.insertRun(db, { ...ledger.stamp(), road, month, paysMonth, note, totalCents, json }, lines);
      await task.step({ stage: 'writing', label: `the run for ${formatMonth(month)}`, done: 1, total: 2 });
      payDeductedReclaims(ledger, number, lines);
      if (!findClosing(db, roadMonth)) freezeMonth(ledger, roadMonth, summary, { note, warnings: [], run: number });
      invalidateRun(db, args, lines, payment === 'unpaid');
      const what = `Run ${number} for ${road}, ${formatMonth(month)}: ${counted(lines.length, 'line')}, ${dollars(totalCents)} (digest ${draft.digest.slice(0, 16)}).`;
      ledger.log('run posted', what, held.length > 0 && `${counted(held.length, 'line')} held.`, note && `"${note}"`);
      return queryRun(ledger, { number, ...filter });
    }),
  );
}

export const holdArgs = z.strictObject({
  ...roadMonthArgs,
  car,
  /** False lets the lines into the next run again. */
  held: z.boolean(),
  reason: remark,
});

/** `month` is the month in which the hire was earned. A hold lasts from run to run until it is released. */
export function holdLines(
  ledger: Ledger,
  args: z.output<typeof holdArgs>,
): Promise<{ car: string; month: string; held: boolean }> {
  const { db } = ledger;
  const { road, month, car, held, reason } = args;
  const what = `${carName(car)}, ${formatMonth(month)}`;
  if (held && reason === '') throw new Refusal('invalid', 'Give the reason for holding the line.');
  return transaction(db, () => {
    if (!held && !stored.holdsInForce(db, road).some((hold) => hold.car === car && hold.month === month))
      throw new Refusal('not-found', `${road} has no hold on ${what}.`);
    stored.insertHold(db, { at: ledger.now(), user: ledger.user, road, car, month, isHeld: held ? 1 : 0, reason });
    ledger.log(held ? 'line held' : 'line released', `${road}: ${what}.`, reason && `"${reason}"`);
    return { car: carName(car), month: formatMonth(month), held };
  });
}
