// Reads what batches of cars need from the ledger, has them computed, and stores their results.
import type { Car } from '../../core/common/car.ts';
import { formatMonth, monthSpan } from '../../core/common/time.ts';
import type { ReclaimedItem, RoadMonth } from '../../core/findings/car-month.ts';
import { messageFindings } from '../../core/findings/messages.ts';
import { historyWindow } from '../../core/history/window.ts';
import { coverageFor } from '../../core/reference/coverage.ts';
import { answersOnCars } from '../../db/decisions/answers.ts';
import { saveBaseline } from '../../db/decisions/corrections.ts';
import { findReclaim, itemsOfReclaim, reclaimsInMonth } from '../../db/decisions/reclaims.ts';
import { postedLinesOf } from '../../db/decisions/runs.ts';
import { envelopesFrom } from '../../db/imports/envelopes.ts';
import { carsWithFactsAfter, monthRecordsOfCars, packedRecords } from '../../db/imports/facts.ts';
import { effectiveRows } from '../../db/imports/reference-rows.ts';
import { daysOfSources } from '../../db/imports/sources.ts';
import { NO_CAR, takeFindings } from '../../db/results/findings.ts';
import { everyLine, SIDES } from '../../db/results/hire.ts';
import { ColumnReader } from '../../db/results/hire-columns.ts';
import { insertStretches } from '../../db/results/on-line.ts';
import type { AsOf } from '../../db/results/recompute-at.ts';
import { deleteResults, type StoredRoadMonth } from '../../db/results/road-months.ts';
import { insertRows, type PackedTable, RowList } from '../../db/results/row-list.ts';
import { dropTotals } from '../../db/results/totals.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { shareWork } from '../runtime/threads.ts';
import { addFindings, type CarBatch, COMPUTE_CARS, computeCars } from './car-batch.ts';
import { Causes } from './corrections/causes.ts';
import { carryOver, markAgain } from './kept-findings.ts';
import { type Reclaims, reclaimedItems, reclaimReader } from './reclaim-state.ts';
import type { Work } from './stale-cars.ts';

const CARS_PER_BATCH = 500;
/** Fewer cars are computed before a second thread could start. */
const LEAST_SHARED_CARS = 1500;

/** `reclaims` serves every batch. What the batches change of a reclaim is taken up when its findings are marked again. */
type OpenWork = Work & { reclaims: Reclaims; causes: Causes; columns?: ColumnReader[] };

function opened(ledger: Ledger, work: Work): OpenWork {
  const roadMonth: RoadMonth = {
    ...work.roadMonth,
    span: monthSpan(work.roadMonth.month),
    reference: ledger.reference(),
  };
  return { ...work, reclaims: reclaimReader(ledger.db), causes: new Causes(ledger, roadMonth) };
}

/** Replaces some cars' rows in one road month, and carries over what was decided about their findings. */
function replaceResults(
  ledger: Ledger,
  { roadMonth, reclaims, causes }: OpenWork,
  cars: readonly Car[],
  rows: PackedTable[],
  reclaimed = new Map<Car, ReclaimedItem[]>(),
): void {
  const { db } = ledger;
  const before = takeFindings(db, roadMonth.id, cars);
  deleteResults(db, roadMonth.id, cars);
  dropTotals(db, roadMonth.id, cars[0] === NO_CAR ? 'findings' : undefined);
  insertRows(db, rows);
  carryOver(ledger, roadMonth, cars, before, reclaims, (finding, now) =>
    causes.of(finding, now, reclaimed.get(finding.car ?? NO_CAR) ?? []),
  );
}

/** For each road month, those of some cars that it must compute, with all that they rest on. */
function* batchesOf({ db }: Ledger, open: readonly OpenWork[], some: readonly Car[]): Generator<CarBatch> {
  const storedMonths = monthRecordsOfCars(db, some);
  for (const { roadMonth, cars: due, afterSource, reclaims } of open) {
    const stale = some
      .map((car) => ({ car, needed: historyWindow(storedMonths.get(car) ?? [], roadMonth.month) }))
      .filter(({ car, needed }) => due.has(car) || needed.some(({ lastSource }) => lastSource > afterSource));
    if (stale.length === 0) continue;
    const cars = stale.map(({ car }) => car);
    const { bytes, places } = packedRecords(
      db,
      stale.flatMap(({ needed }) => needed),
    );
    yield {
      roadMonth,
      cars,
      bytes,
      places: stale.map(({ needed }) => needed.map(({ id }) => places.get(id) as [number, number])),
      posted: postedLinesOf(db, roadMonth.month, cars),
      reclaimed: reclaimedItems(db, roadMonth, cars, reclaims),
      answers: answersOnCars(db, roadMonth, cars),
    };
  }
}

async function computeStaleCars(ledger: Ledger, open: readonly OpenWork[], asOf: AsOf, task: Task): Promise<void> {
  const { db } = ledger;
  const touched = carsWithFactsAfter(db, Math.min(...open.map(({ afterSource }) => afterSource)));
  const inOrder = Array.from(Float64Array.from(new Set([...touched, ...open.flatMap(({ cars }) => [...cars])])).sort());
  const label = open.length === 1 && open[0] ? formatMonth(open[0].roadMonth.month) : 'the months';
  async function* batches(): AsyncGenerator<CarBatch> {
    for (let done = 0; done < inOrder.length; done += CARS_PER_BATCH) {
      await task.step({ stage: 'computing', label, done, total: inOrder.length });
      yield* batchesOf(ledger, open, inOrder.slice(done, done + CARS_PER_BATCH));
    }
  }
  const reference = ledger.reference();
  const circumstances = { asOf, days: daysOfSources(db) };
  const results = shareWork(COMPUTE_CARS, batches(), {
    isLong: inOrder.length >= LEAST_SHARED_CARS,
    setup: () => ({
      ...circumstances,
      rows: effectiveRows(db),
      settings: reference.settings,
      coverage: reference.coverage,
    }),
    here: (batch) => computeCars(reference, circumstances, batch),
  });
  for await (const [{ roadMonth, cars, reclaimed }, { rows, stretches }] of results) {
    const work = open.find((one) => one.roadMonth === roadMonth) as OpenWork;
    replaceResults(ledger, work, cars, rows, reclaimed);
    insertStretches(db, roadMonth.id, stretches);
    // The month's columns will have to be read again, and this thread has time for it while the other computes.
    work.columns ??= SIDES.map((side) => new ColumnReader(db, everyLine(roadMonth.id, null, side)));
    for (const reader of work.columns) reader.readThrough(cars.at(-1) as Car);
  }
  for (const reader of open.flatMap(({ columns = [] }) => columns)) reader.cached();
}

/** A statement line for one car can change how a payment that names no car is shared among a reclaim's others. */
function markReclaimed({ db }: Ledger, { road, month }: StoredRoadMonth): void {
  const items = reclaimsInMonth(db, month)
    .filter((number) => findReclaim(db, number)?.road === road)
    .flatMap((number) => itemsOfReclaim(db, number));
  markAgain(
    db,
    road,
    items.map((item) => ({ ...item, id: item.finding })),
  );
}

export async function compute(ledger: Ledger, work: readonly Work[], asOf: AsOf, task: Task): Promise<void> {
  const { db } = ledger;
  const open = work.map((one) => opened(ledger, one));
  await computeStaleCars(ledger, open, asOf, task);
  const envelopes = envelopesFrom(db, Math.min(...work.map(({ roadMonth }) => roadMonth.month)));
  const { settings, coverage } = ledger.reference();
  for (const one of open) {
    const { roadMonth } = one;
    const { month, hasPaidStatement, hasReceivedStatement, payers } = roadMonth;
    const rows = new RowList();
    addFindings(rows, roadMonth, messageFindings(envelopes, month));
    replaceResults(ledger, one, [NO_CAR], rows.packed());
    markReclaimed(ledger, roadMonth);
    // biome-ignore format: when, and under what
    saveBaseline(db, roadMonth, {
      ...asOf, at: ledger.now(), derivation: DERIVATION, hasPaidStatement, hasReceivedStatement, payers,
      settings, coverage: coverageFor(coverage, month),
    });
  }
}
