import type { Car } from '../../../core/common/car.ts';
import { clocksAt } from '../../../core/common/clock.ts';
import type { Minute } from '../../../core/common/time.ts';
import type { ReclaimedItem, RoadMonth } from '../../../core/findings/car-month.ts';
import type { Finding } from '../../../core/findings/finding.ts';
import { messageFindings } from '../../../core/findings/messages.ts';
import { reconcileCar } from '../../../core/findings/reconcile.ts';
import { carHistory } from '../../../core/history/car-history.ts';
import { buildReference, type Reference } from '../../../core/reference/reference.ts';
import { replayed } from '../../../core/replay/replay.ts';
import { sortFacts } from '../../../core/tables/sort-facts.ts';
import { answersOnCars } from '../../../db/decisions/answers.ts';
import type { Baseline } from '../../../db/decisions/corrections.ts';
import { postedLinesOf } from '../../../db/decisions/runs.ts';
import { envelopesFrom } from '../../../db/imports/envelopes.ts';
import { factsOfCar } from '../../../db/imports/facts.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import { type Change, Changes, remembered } from './changes.ts';

/** One car's month, or the month's messages, which can be reconciled again with any of its changes left out. */
export interface Replayable {
  changes: Change[];
  /** The changes that cannot be left out, because what they replaced is gone. */
  irreversible: Change[];
  findingsWithout(omitted: readonly Change[], today: Minute): Finding[];
}

export class Replayer {
  readonly #ledger: Ledger;
  readonly #roadMonth: RoadMonth;
  readonly #baseline: Baseline;
  readonly #changes: Changes;
  /** Its key lists the sources to leave out. */
  readonly #tablesWithout = remembered((key: string): Reference => {
    const omitted: number[] = JSON.parse(key);
    const { reference } = this.#roadMonth;
    if (omitted.length === 0) return reference;
    const kept = this.#changes.rows.filter(({ row }) => !omitted.includes(row.source));
    const latest = [...new Map(kept.map(({ key, row }) => [key, row])).values()];
    return buildReference(
      latest.filter(({ removed }) => !removed),
      reference.settings,
    );
  });

  constructor(ledger: Ledger, roadMonth: RoadMonth, baseline: Baseline) {
    this.#ledger = ledger;
    this.#roadMonth = roadMonth;
    this.#baseline = baseline;
    this.#changes = new Changes(ledger, baseline);
  }

  #roadMonthWithout(omitted: readonly Change[], made: readonly Change[]): RoadMonth {
    const [now, then] = [this.#roadMonth, this.#baseline];
    const has = (what: Change['affects']): boolean => made.some(({ affects }) => affects === what);
    const settings = omitted.flatMap(({ setting }) => (setting ? [[setting, then.settings[setting]]] : []));
    const reference = {
      ...this.#tablesWithout(JSON.stringify(omitted.flatMap(({ rowsOf }) => rowsOf ?? []))),
      settings: { ...now.reference.settings, ...Object.fromEntries(settings) },
      coverage: has('coverage') ? now.reference.coverage : then.coverage,
    };
    const { hasPaidStatement, hasReceivedStatement } = has('payment') ? now : then;
    return { ...now, reference, hasPaidStatement, hasReceivedStatement };
  }

  ofMessages(): Replayable {
    const { month } = this.#roadMonth;
    const envelopes = envelopesFrom(this.#ledger.db, month);
    return {
      changes: this.#changes.ofMessages(envelopes),
      irreversible: this.#changes.removals,
      findingsWithout: (omitted) => messageFindings(envelopes.filter(isKept(omitted)), month),
    };
  }

  ofCar(car: Car, reclaimed: readonly ReclaimedItem[]): Replayable {
    const { db } = this.#ledger;
    const { month } = this.#roadMonth;
    const since = this.#changes;
    const facts = factsOfCar(db, car, month);
    const posted = postedLinesOf(db, month, [car]).get(car) ?? [];
    const answers = answersOnCars(db, this.#roadMonth, [car]).get(car) ?? [];
    const changes = [
      ...since.ofFacts(facts),
      ...since.ofReferenceRows(car),
      ...since.ofRuns(posted),
      ...since.ofAnswers(answers),
      ...since.general,
    ];
    const findingsWithout = (omitted: readonly Change[], today: Minute): Finding[] => {
      const made = changes.filter((change) => !omitted.includes(change));
      const roadMonth = this.#roadMonthWithout(omitted, made);
      const kept = isKept(omitted);
      const lines = posted
        .filter(kept)
        .map((line) => (omitted.some(({ voids }) => voids === line.run) ? { ...line, isVoid: false } : line));
      const history = carHistory(car, sortFacts(facts.filter(kept)), roadMonth.reference, lines);
      const clocks = clocksAt({ today, feed: Math.max(this.#baseline.feed, ...made.map(({ feed = 0 }) => feed)) });
      const result = replayed(history, roadMonth.reference, clocks);
      return reconcileCar(result, roadMonth, reclaimed, answers.filter(kept)).findings;
    };
    const irreversible = [...since.removals, ...since.ofReclaims(reclaimed.map(({ reclaim }) => reclaim))];
    return { changes, irreversible, findingsWithout };
  }
}

function isKept(omitted: readonly Change[]): (item: object) => boolean {
  const left = new Set<object>(omitted.flatMap(({ brings = [] }) => brings));
  return (item) => !left.has(item);
}
