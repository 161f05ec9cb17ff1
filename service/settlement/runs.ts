// Posted runs: reading them, recording their payments, and voiding one.
import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import { formatDate, formatMonth } from '../../core/common/time.ts';
import { dollars } from '../../core/common/words.ts';
import { RUN_LINE_TYPES } from '../../core/records/facts.ts';
import { runReference } from '../../core/records/posted-lines.ts';
import { type HeldLine, type PartyAmounts, type RunLine, timeCentsOf } from '../../core/settlement/run.ts';
import * as stored from '../../db/decisions/runs.ts';
import { type Database, transaction } from '../../db/file/database.ts';
import { invalidateCars } from '../../db/results/recompute-at.ts';
import { invalidateRoadMonths } from '../../db/results/road-months.ts';
import { reclaimChanged } from '../results/kept-findings.ts';
import { date, filledIn, id, paging, remark, road } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { HeldLineView, RunHeading, RunLineView, RunParty, RunView } from './types.ts';

/** What a run keeps beside its lines. */
export interface RunRecord extends Pick<RunView, 'previousCents' | 'warnings'> {
  parties: (PartyAmounts & Pick<RunParty, 'previousCents'>)[];
  held: HeldLine[];
}

export const lineFilter = { ...paging, party: road.optional(), type: z.enum(RUN_LINE_TYPES).optional() };

export function runLineView(line: RunLine): RunLineView {
  const { type, party, hours, cents, loadedMiles, emptyMiles, mileageCents, appurtenanceCents } = line;
  const { penaltyPercent, reclaim, finding, doubt, answer, claimReference } = line;
  // biome-ignore format: spelled out, because a spread would take most of the time of a large run
  return {
    type, party, car: carName(line.car), month: formatMonth(line.month), hours, cents, loadedMiles, emptyMiles,
    timeCents: timeCentsOf(line), mileageCents, appurtenanceCents, penaltyPercent, reclaim, finding, doubt, answer, claimReference,
  };
}

export function heldLineView(line: HeldLine): HeldLineView {
  return { ...line, car: carName(line.car), month: formatMonth(line.month) };
}

export function existingRun({ db }: Ledger, number: number): stored.Run {
  const run = stored.findRun(db, number);
  if (!run) throw new Refusal('not-found', `The ledger has no run ${number}.`);
  return run;
}

export function recordOf(run: stored.Run): RunRecord {
  return JSON.parse(run.json);
}

export function partyOf<Party extends PartyAmounts>(number: number, parties: readonly Party[], mark: string): Party {
  const party = parties.find((one) => one.party === mark);
  if (!party) throw new Refusal('not-found', `Run ${number} has nothing for ${mark}.`);
  return party;
}

function headingOf(db: Database, run: stored.Run): RunHeading & Pick<RunView, 'parties'> {
  const steps = stored.stepsOfRun(db, run.number);
  const parties = recordOf(run).parties.map((amounts): RunParty => {
    const paid = steps.findLast(({ action, party }) => action === 'paid' && party === amounts.party);
    return { ...amounts, payment: paid ? { on: formatDate(paid.day), reference: paid.note } : null };
  });
  return {
    number: run.number,
    road: run.road,
    month: formatMonth(run.month),
    totalCents: run.totalCents,
    void: run.isVoid === 1,
    voidReason: steps.find(({ action }) => action === 'voided')?.note ?? null,
    postedOn: formatDate(run.day),
    user: run.user,
    reason: run.note,
    reference: runReference(run.number, run.month),
    unpaidParties: run.isVoid ? 0 : parties.filter(({ cents, payment }) => cents > 0 && !payment).length,
    parties,
  };
}

export const runArgs = z.strictObject({ number: id, ...lineFilter });

export function queryRun(ledger: Ledger, { number, ...filter }: z.output<typeof runArgs>): RunView {
  return runView(ledger, existingRun(ledger, number), filter);
}

export function runView({ db }: Ledger, run: stored.Run, filter: stored.RunLineFilter): RunView {
  const { number } = run;
  const { parties, held, previousCents, warnings } = recordOf(run);
  return {
    ...headingOf(db, run),
    previousCents,
    unconfirmedCents: sum(parties, (party) => party.unconfirmedCents),
    lineCount: filter.party || filter.type ? stored.countLinesOfRun(db, number, filter) : run.lineCount,
    lines: stored.linesOfRun(db, number, filter).map(runLineView),
    held: held.map(heldLineView),
    warnings,
    digest: run.digest,
  };
}

/** Oldest first. */
export function queryRuns({ db }: Ledger, args: { road: string }): { runs: ReturnType<typeof headingOf>[] } {
  return { runs: stored.runsOfRoad(db, args.road).map((run) => headingOf(db, run)) };
}

/** A run's lines count as statement lines, so posting or voiding it changes their cars' results. */
export function invalidateRun(
  db: Database,
  run: Pick<stored.Run, 'road' | 'month'>,
  lines: readonly RunLine[],
  isMonthChanged: boolean,
): void {
  if (isMonthChanged) invalidateRoadMonths(db, [run.month]);
  for (const [month, ofMonth] of groupBy(lines, (line) => line.month)) {
    const cars = ofMonth.map(({ car }) => car);
    if (!isMonthChanged || month !== run.month) invalidateCars(db, month, cars);
  }
  for (const reclaim of new Set(lines.flatMap((line) => line.reclaim ?? []))) reclaimChanged(db, reclaim);
}

export const voidRunArgs = z.strictObject({
  number: id,
  reason: filledIn('Give the reason for voiding the run.'),
  ...paging,
});

export function voidRun(ledger: Ledger, { number, reason, ...page }: z.output<typeof voidRunArgs>): Promise<RunView> {
  const { db } = ledger;
  return transaction(db, () => {
    const run = existingRun(ledger, number);
    if (run.isVoid) throw new Refusal('invalid', `Run ${number} is already void.`);
    const latest = stored.runsOfRoad(db, run.road).findLast(({ isVoid }) => !isVoid);
    if (latest?.number !== number)
      throw new Refusal(
        'invalid',
        `Only the road's latest run can be voided, and that is run ${latest?.number}. Its figures rest on run ${number}.`,
      );
    stored.insertRunStep(db, number, { ...ledger.stamp(), action: 'voided', party: '', note: reason });
    invalidateRun(db, run, stored.linesOfRun(db, number), run.paysMonth === 1);
    ledger.log(
      'run voided',
      `Run ${number} for ${run.road}, ${formatMonth(run.month)}, ${dollars(run.totalCents)}. "${reason}"`,
    );
    return queryRun(ledger, { number, ...page });
  });
}

export const recordPaymentArgs = z.strictObject({
  number: id,
  party: road,
  /** Today, unless given. */
  on: date.optional(),
  /** The check or transfer number. */
  reference: remark,
});

/** A later record for the same party replaces the earlier one. */
export function recordPayment(ledger: Ledger, args: z.output<typeof recordPaymentArgs>): Promise<RunView> {
  const { number, party, reference: note, on: day = ledger.today() } = args;
  return transaction(ledger.db, () => {
    const run = existingRun(ledger, number);
    if (run.isVoid) throw new Refusal('invalid', `Run ${number} is void.`);
    const amounts = partyOf(number, recordOf(run).parties, party);
    stored.insertRunStep(ledger.db, number, { ...ledger.stamp(), action: 'paid', day, party, note });
    const what = `Run ${number}: ${dollars(amounts.cents)} to ${party} on ${formatDate(day)}.`;
    ledger.log('payment recorded', what, note && `"${note}"`);
    return queryRun(ledger, { number, limit: 0 });
  });
}

export function runProblems(db: Database): string[] {
  return stored
    .runsOfRoad(db, null)
    .filter(({ number, digest }) => stored.digestOfRunLines(stored.linesOfRun(db, number)) !== digest)
    .map(({ number }) => `The lines frozen when run ${number} was posted have been altered.`);
}
