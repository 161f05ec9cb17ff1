import type { Car } from '../../core/common/car.ts';
import { clocksAt } from '../../core/common/clock.ts';
import { formatMonth, monthSpan } from '../../core/common/time.ts';
import { ddctEntries } from '../../core/ddct/entries.ts';
import type { ReclaimedItem, RoadMonth } from '../../core/findings/car-month.ts';
import type { Finding } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import { messageFindings } from '../../core/findings/messages.ts';
import { findingId, reconcileCar } from '../../core/findings/reconcile.ts';
import { sharesHours } from '../../core/findings/totals.ts';
import { connectionShares } from '../../core/hire/connections.ts';
import { carHistory } from '../../core/history/car-history.ts';
import { historyWindow } from '../../core/history/window.ts';
import { stretchesOnLine } from '../../core/on-line/stretches.ts';
import { coverageFor } from '../../core/reference/coverage.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { type ReplayedCar, replayed } from '../../core/replay/replay.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import { judgeClaims } from '../../core/verdicts/judge.ts';
import { answersOnCars, deleteAmountsToPay, insertAmountToPay, type StoredAnswer } from '../../db/decisions/answers.ts';
import { saveBaseline } from '../../db/decisions/corrections.ts';
import {
  deleteCredits,
  findReclaim,
  insertCredits,
  itemsOfReclaim,
  reclaimsInMonth,
} from '../../db/decisions/reclaims.ts';
import { hasImportedPayment, monthPayment, paidCars, postedLinesOf } from '../../db/decisions/runs.ts';
import { envelopesFrom } from '../../db/imports/envelopes.ts';
import { carsWithFactsAfter, monthRecordsOfCars, readMonthRecords } from '../../db/imports/facts.ts';
import { dayOfSource } from '../../db/imports/sources.ts';
import { deleteClaims, insertClaim } from '../../db/results/claims.ts';
import { deleteDdct, insertDdct } from '../../db/results/ddct.ts';
import { deleteDoubts, insertDoubts } from '../../db/results/doubts.ts';
import {
  insertFinding,
  type NamedFinding,
  NO_CAR,
  type StoredFinding,
  takeFindings,
} from '../../db/results/findings.ts';
import { deleteHire, insertHire } from '../../db/results/hire.ts';
import { deleteStretches, insertStretch } from '../../db/results/on-line.ts';
import { type AsOf, clearRecomputeAt, setRecomputeAt } from '../../db/results/recompute-at.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { dropTotals } from '../../db/results/totals.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { Causes } from './corrections/causes.ts';
import { carryOver, markAgain } from './kept-findings.ts';
import { type Reclaims, reclaimedItems, reclaimReader } from './reclaim-state.ts';

const CARS_PER_BATCH = 500;

/** `reclaims` serves every batch. What the batches change of a reclaim is taken up when its findings are marked again. */
type OpenRoadMonth = RoadMonth & StoredRoadMonth & { reclaims: Reclaims; causes: Causes };

function openRoadMonth(ledger: Ledger, stored: StoredRoadMonth): OpenRoadMonth {
  const { road, month } = stored;
  const reference = ledger.reference();
  const roadMonth = {
    ...stored,
    reclaims: reclaimReader(ledger.db),
    span: monthSpan(month),
    reference,
    hasPaidStatement: monthPayment(ledger.db, stored) === 'here' || hasImportedPayment(ledger.db, stored, false),
    hasReceivedStatement: paidCars(ledger.db, month).some((car) => equipmentOf(car, reference).owner === road),
  };
  return { ...roadMonth, causes: new Causes(ledger, roadMonth) };
}

/** Replaces some cars' results in one road month. */
class Rewrite {
  readonly #ledger: Ledger;
  readonly #roadMonth: OpenRoadMonth;
  readonly #cars: readonly Car[];
  readonly #before: StoredFinding[];
  readonly #reclaimed: Map<Car, ReclaimedItem[]>;
  readonly #answers: Map<Car, StoredAnswer[]>;
  readonly #raised = new Map<string, NamedFinding>();

  constructor(ledger: Ledger, roadMonth: OpenRoadMonth, cars: readonly Car[]) {
    this.#ledger = ledger;
    this.#roadMonth = roadMonth;
    this.#cars = cars;
    this.#reclaimed = reclaimedItems(ledger.db, roadMonth, cars, roadMonth.reclaims);
    this.#answers = answersOnCars(ledger.db, roadMonth, cars);
    deleteAmountsToPay(ledger.db, roadMonth.id, cars);
    deleteCredits(ledger.db, roadMonth.id, cars);
    deleteClaims(ledger.db, roadMonth.id, cars);
    deleteDdct(ledger.db, roadMonth.id, cars);
    deleteHire(ledger.db, roadMonth.id, cars);
    deleteStretches(ledger.db, roadMonth.id, cars);
    deleteDoubts(ledger.db, roadMonth.id, cars);
    clearRecomputeAt(ledger.db, roadMonth.id, cars);
    dropTotals(ledger.db, roadMonth.id, cars[0] === NO_CAR ? 'findings' : undefined);
    this.#before = takeFindings(ledger.db, roadMonth.id, cars);
  }

  addFindings(findings: readonly Finding<FindingKind>[]): void {
    for (const finding of findings) {
      const named = { ...finding, id: findingId(this.#roadMonth, finding) };
      this.#raised.set(named.id, named);
      insertFinding(this.#ledger.db, this.#roadMonth.id, named, sharesHours(finding, findings));
    }
  }

  addCar(result: ReplayedCar): void {
    const { db } = this.#ledger;
    const { id } = this.#roadMonth;
    const { car } = result.history;
    const reconciled = reconcileCar(result, this.#roadMonth, this.#reclaimed.get(car), this.#answers.get(car));
    const { lines, credits, answered, findings, doubts, reports } = reconciled;
    for (const stretch of stretchesOnLine(reconciled.carMonth)) insertStretch(db, id, car, stretch);
    for (const line of lines) {
      const isPayable = line.side === 'payables' && line.isDue;
      insertHire(db, this.#roadMonth, car, line, isPayable ? connectionShares(line, result.history.official) : []);
    }
    for (const [item, amounts] of credits) if (amounts.length > 0) insertCredits(db, id, car, item, amounts);
    for (const { answer, toPay } of answered) if (toPay.cents > 0) insertAmountToPay(db, id, answer, toPay);
    const claims = judgeClaims(reconciled, {
      dayOf: (source) => dayOfSource(db, source),
      hasPaidMonth: (road) => monthPayment(db, { road, month: this.#roadMonth.month }) !== 'unpaid',
    });
    for (const claim of claims) insertClaim(db, id, claim);
    const ddct = ddctEntries(reconciled);
    for (const entry of ddct) insertDdct(db, id, car, entry);
    this.addFindings(findings);
    insertDoubts(db, id, car, doubts, reports);
    // The feeds' end moves every day, but its doubt only shrinks, so it can change only the results that carry it now.
    const carriesFeedsEnd = [...lines, ...findings, ...ddct].some((one) =>
      one.doubts.some(({ kind }) => kind === 'feeds-end'),
    );
    if (!carriesFeedsEnd && claims.length === 0) result.clocks.feed.forgetDays();
    setRecomputeAt(db, id, car, result.clocks);
  }

  finish(): void {
    const { reclaims, causes } = this.#roadMonth;
    carryOver(this.#ledger, this.#roadMonth, this.#cars, this.#before, this.#raised, reclaims, (finding, now) =>
      causes.of(finding, now, this.#reclaimed.get(finding.car ?? NO_CAR) ?? []),
    );
  }
}

/** What to compute in one road month, besides the findings about messages. */
export interface Work {
  roadMonth: StoredRoadMonth;
  cars: ReadonlySet<Car>;
  /** Also any car whose month depends on a file later than this one. */
  afterSource: number;
}

type OpenWork = Work & { roadMonth: OpenRoadMonth };

function computeBatch(ledger: Ledger, open: readonly OpenWork[], batch: readonly Car[], asOf: AsOf): void {
  const storedMonths = monthRecordsOfCars(ledger.db, batch);
  for (const { roadMonth, cars, afterSource } of open) {
    const { month, reference } = roadMonth;
    const stale = batch
      .map((car) => ({ car, needed: historyWindow(storedMonths.get(car) ?? [], month) }))
      .filter(({ car, needed }) => cars.has(car) || needed.some(({ lastSource }) => lastSource > afterSource));
    if (stale.length === 0) continue;
    const factsIn = readMonthRecords(
      ledger.db,
      stale.flatMap(({ needed }) => needed),
    );
    const rewrite = new Rewrite(
      ledger,
      roadMonth,
      stale.map(({ car }) => car),
    );
    const posted = postedLinesOf(
      ledger.db,
      month,
      stale.map(({ car }) => car),
    );
    for (const { car, needed } of stale) {
      const history = carHistory(car, sortFacts(...needed.map(factsIn)), reference, posted.get(car));
      rewrite.addCar(replayed(history, reference, clocksAt(asOf)));
    }
    rewrite.finish();
  }
}

export async function compute(ledger: Ledger, work: readonly Work[], asOf: AsOf, task: Task): Promise<void> {
  const { db } = ledger;
  const open = work.map((one) => ({ ...one, roadMonth: openRoadMonth(ledger, one.roadMonth) }));
  const touched = carsWithFactsAfter(db, Math.min(...work.map(({ afterSource }) => afterSource)));
  const inOrder = Array.from(Float64Array.from(new Set([...touched, ...work.flatMap(({ cars }) => [...cars])])).sort());
  const label = work.length === 1 && work[0] ? formatMonth(work[0].roadMonth.month) : 'the months';
  for (let done = 0; done < inOrder.length; done += CARS_PER_BATCH) {
    await task.step({ stage: 'computing', label, done, total: inOrder.length });
    computeBatch(ledger, open, inOrder.slice(done, done + CARS_PER_BATCH), asOf);
  }
  const envelopes = envelopesFrom(db, Math.min(...work.map(({ roadMonth }) => roadMonth.month)));
  for (const { roadMonth } of open) {
    const rewrite = new Rewrite(ledger, roadMonth, [NO_CAR]);
    rewrite.addFindings(messageFindings(envelopes, roadMonth.month));
    rewrite.finish();
    // A statement line for one car can change how a payment that names no car is shared among a reclaim's others.
    const items = reclaimsInMonth(db, roadMonth.month)
      .filter((number) => findReclaim(db, number)?.road === roadMonth.road)
      .flatMap((number) => itemsOfReclaim(db, number));
    markAgain(
      db,
      roadMonth.road,
      items.map((item) => ({ ...item, id: item.finding })),
    );
    const { reference, month, hasPaidStatement, hasReceivedStatement } = roadMonth;
    // biome-ignore format: when, and under what
    saveBaseline(db, roadMonth, {
      ...asOf, at: ledger.now(), derivation: DERIVATION, hasPaidStatement, hasReceivedStatement,
      settings: reference.settings, coverage: coverageFor(reference.coverage, month),
    });
  }
}
