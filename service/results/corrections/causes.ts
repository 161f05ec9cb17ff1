// Finds what put a finding right. The car's month is taken back to when the finding was last raised, and the changes
// since are made again one by one. A change that does not bear on the finding is never named, however recent it is.

import { compareText } from '../../../core/common/lists.ts';
import { formatDate, MINUTES_PER_DAY, type Minute } from '../../../core/common/time.ts';
import type { ReclaimedItem, RoadMonth } from '../../../core/findings/car-month.ts';
import type { Cause, Correction } from '../../../core/findings/correction.ts';
import { findingId } from '../../../core/findings/reconcile.ts';
import { type Baseline, findBaseline } from '../../../db/decisions/corrections.ts';
import type { NamedFinding } from '../../../db/results/findings.ts';
import { DERIVATION } from '../../runtime/derivation.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Change } from './changes.ts';
import { type Replayable, Replayer } from './replay.ts';

/** A finding's cents, null when it has no rate, and undefined when it is not raised. */
type Amount = number | null | undefined;
type AmountWithout = (omitted: readonly Change[], today: Minute) => Amount;

const NOBODY = { at: null, user: null };
const DATE_PASSED = 'Nothing was entered or imported for it. A time limit in the rules ran out.';
const NEW_RELEASE =
  'A new release of the application was installed, and its rules may differ. The ledger cannot tell more.';
const UNTRACED =
  'The ledger cannot trace it to a record of this car. What the ledger covers as a whole, or a reclaim or an answer, may have changed.';

function causeOf({ origin, how, day, at, user }: Change, left: Amount): Cause {
  return { origin, how, on: formatDate(day), at, user, leftCents: left === undefined ? 0 : left };
}

function byTime(a: Pick<Change, 'at'>, b: Pick<Change, 'at'>): number {
  return compareText(a.at ?? '', b.at ?? '');
}

/** The first day after `from`, up to `to`, on which something is so. It is so on `to`. */
function firstDay(from: Minute, to: Minute, isSo: (day: Minute) => boolean): Minute {
  const middle = from + Math.floor((to - from) / MINUTES_PER_DAY / 2) * MINUTES_PER_DAY;
  if (middle <= from) return to;
  return isSo(middle) ? firstDay(from, middle, isSo) : firstDay(middle, to, isSo);
}

interface Trace {
  first: Amount;
  last: Amount;
  moves: Map<Change, Amount>;
}

function trace(changes: readonly Change[], amountWithout: AmountWithout, from: Minute, today: Minute): Trace {
  const first = amountWithout(changes, from);
  const moves = new Map<Change, Amount>();
  const idle: Change[] = [];
  let [last, day] = [first, from];
  const waitUntil = (later: Minute, omitted: readonly Change[]): void => {
    if (later <= day) return;
    const amount = amountWithout(omitted, later);
    if (amount !== last) {
      const due = firstDay(day, later, (one) => amountWithout(omitted, one) === amount);
      moves.set({ ...NOBODY, origin: 'date', how: DATE_PASSED, day: due }, amount);
    }
    [last, day] = [amount, later];
  };
  for (const [index, change] of changes.entries()) {
    waitUntil(change.day, changes.slice(index));
    const amount = amountWithout(changes.slice(index + 1), day);
    if (amount === last) idle.push(change);
    moves.set(change, amount);
    last = amount;
  }
  waitUntil(today, []);
  // A change may do nothing at the time, and yet be needed for a later one to work.
  for (const change of idle) if (first === last || amountWithout([change], day) === last) moves.delete(change);
  return { first, last, moves };
}

/** Explains the findings of one road month while it is being computed, before its baseline moves on. */
export class Causes {
  readonly #ledger: Ledger;
  readonly #roadMonth: RoadMonth;
  readonly #baseline: Baseline | undefined;
  #replayer: Replayer | undefined;

  constructor(ledger: Ledger, roadMonth: RoadMonth) {
    this.#ledger = ledger;
    this.#roadMonth = roadMonth;
    this.#baseline = findBaseline(ledger.db, roadMonth);
  }

  #unknown(how: string, now: Amount): Cause {
    return causeOf({ ...NOBODY, origin: 'unknown', how, day: this.#ledger.today() }, now);
  }

  #replayable(baseline: Baseline, { car }: NamedFinding, reclaimed: readonly ReclaimedItem[]): Replayable {
    this.#replayer ??= new Replayer(this.#ledger, this.#roadMonth, baseline);
    return car === null ? this.#replayer.ofMessages() : this.#replayer.ofCar(car, reclaimed);
  }

  /** What took a finding from how it was last raised to the amount that it has `now`. */
  of(finding: NamedFinding, now: Amount, reclaimed: readonly ReclaimedItem[]): Correction {
    const baseline = this.#baseline;
    const originalCents = finding.cents;
    if (!baseline) {
      const how = 'It was last raised under an earlier release, which kept no record of how the ledger stood.';
      return { originalCents, causes: now === undefined ? [this.#unknown(how, now)] : [] };
    }
    const { changes, irreversible, findingsWithout } = this.#replayable(baseline, finding, reclaimed);
    const amountWithout: AmountWithout = (omitted, today) =>
      findingsWithout(omitted, today).find((one) => findingId(this.#roadMonth, one) === finding.id)?.cents;
    const { first, last, moves } = trace(changes.toSorted(byTime), amountWithout, baseline.today, this.#ledger.today());
    const isNewRelease = baseline.derivation !== DERIVATION;

    if (first !== originalCents && irreversible.length > 0) {
      // The earlier state is gone, so the amounts in between cannot be told.
      const named = [...irreversible, ...changes.filter((change) => change.replaces && change.brings)];
      const all = [...new Set([...named, ...moves.keys()])].sort((a, b) => a.day - b.day || byTime(a, b));
      return { originalCents, causes: all.map((change) => causeOf(change, change === all.at(-1) ? now : null)) };
    }
    const causes = first === undefined ? [] : Array.from(moves, ([change, left]) => causeOf(change, left));
    if (first === undefined || last !== now) causes.push(this.#unknown(isNewRelease ? NEW_RELEASE : UNTRACED, now));
    return { originalCents: first === undefined ? originalCents : first, causes };
  }
}
