// Step three: gaps are closed and illogical reports set aside (§6.3.3).
import type { Clock } from '../../common/clock.ts';
import { isRailroad } from '../../common/marks.ts';
import type { Minute } from '../../common/time.ts';
import { couldDeliver, custodyAfter, heldBy } from '../../liability/custody.ts';
import type { Custody } from '../../liability/timeline.ts';
import {
  AGING_MINUTES,
  type EffectiveMovement,
  generated,
  isGap,
  type ReplayedInterchange,
  type SetAside,
  type SetAsideReason,
} from '../../matching/replayed-interchange.ts';
import type { LoadStatus } from '../../records/facts.ts';
import { type CarEvent, hasContinuity, isInterchange, roadBefore } from './sequence.ts';
import { afterOutGate, atInGate, isInGate, isOutGate } from './trailers.ts';

interface ContinuityRules {
  owner: string;
  isTrailer: boolean;
  reportsNeeded: number;
  today: Clock;
  /** LCS leaves a car alone during a DDCT incident (§10.1). */
  isUnderDdct(at: Minute): boolean;
  /** The SPLC of a junction between two roads, preferring the one given. */
  junctionOf(from: string, to: string, near: string): string;
}

export interface Continuity {
  /** Starts with an `opening` when the car is first seen on a road, and not at an interchange. */
  chain: ReplayedInterchange[];
  /** The movements that fit. */
  movements: EffectiveMovement[];
}

class ContinuityCheck implements Continuity {
  readonly chain: ReplayedInterchange[] = [];
  readonly movements: EffectiveMovement[] = [];
  readonly #sequence: CarEvent[];
  readonly #rules: ContinuityRules;
  readonly #setAside: SetAside[];
  #custody: Custody | null = null;
  #status: LoadStatus = 'U';
  /** The latest movement since the car changed hands. With one, the ledger evidently holds that road's reports. */
  #lastMovement: EffectiveMovement | null = null;
  #outGate: ReplayedInterchange | null = null;

  constructor(sequence: CarEvent[], rules: ContinuityRules, setAside: SetAside[]) {
    this.#sequence = sequence;
    this.#rules = rules;
    this.#setAside = setAside;
    for (let index = 0; index < sequence.length; index += 1) {
      const carEvent = sequence[index] as CarEvent;
      if (this.#custody?.mark === 'DEAD' && !(isInterchange(carEvent) && carEvent.advice))
        this.#putAside(carEvent, 'dismantled');
      else if (!isInterchange(carEvent)) this.#seeMovement(carEvent, index);
      else if (isOutGate(carEvent) || isInGate(carEvent)) this.#seeGate(carEvent);
      else this.#seeInterchange(carEvent, index);
    }
  }

  #putAside(carEvent: CarEvent, reason: SetAsideReason): void {
    for (const event of isInterchange(carEvent) ? carEvent.reports : [carEvent]) this.#setAside.push({ event, reason });
  }

  #continues(index: number): boolean {
    return hasContinuity(this.#sequence, index, this.#rules.reportsNeeded);
  }

  #take(interchange: ReplayedInterchange): void {
    this.chain.push(interchange);
    this.#custody = custodyAfter(this.#custody, interchange, this.#rules.owner, null);
    if (interchange.status !== 'U') this.#status = interchange.status;
    this.#lastMovement = null;
    this.#outGate = interchange.to === 'TRUK' ? interchange : null;
  }

  #open(road: string, carEvent: CarEvent): void {
    this.#take(generated('opening', 'H', carEvent.at, ['', road], carEvent));
  }

  /**
   * Adds an interchange that LCS infers. If the next advice is to the same road and has no report, it is paired with
   * it.
   */
  #create(interchange: ReplayedInterchange, index: number): void {
    const nextIndex = this.#sequence.findIndex((other, place) => place > index && isInterchange(other));
    const next = this.#sequence[nextIndex] as ReplayedInterchange | undefined;
    const isSame = next?.step === 'official' && next.to === interchange.to;
    if (isSame) this.#sequence.splice(nextIndex, 1);
    this.#take(isSame ? { ...interchange, from: next.from, advice: next.advice } : interchange);
  }

  #gapBefore(carEvent: CarEvent, { liable }: Custody): ReplayedInterchange {
    const { isTrailer, junctionOf } = this.#rules;
    const to = roadBefore(carEvent);
    const evidence = [...(this.#lastMovement ?? this.chain.at(-1) ?? carEvent).evidence, ...carEvent.evidence];
    const details = { splc: junctionOf(liable, to, carEvent.splc), status: this.#status, evidence };
    const at = Math.max(carEvent.at - 1, this.chain.at(-1)?.at ?? -Infinity);
    return generated(isTrailer ? 'truk-gap' : 'gap', isTrailer ? 'T' : 'G', at, [liable, to], details);
  }

  /** Events that a road timed a little early or late, on the wrong side of an interchange that was reported. */
  #straddlesInterchange({ at, road }: EffectiveMovement, index: number): boolean {
    const previous = this.chain.at(-1);
    if (previous?.from === road && previous.reports.some((report) => at <= report.at)) return true;
    const next = this.#sequence.find(
      (other, place): other is ReplayedInterchange => place > index && isInterchange(other),
    );
    const isGapAdvice = next?.step === 'official' && isGap(next);
    return next?.to === road && next.at - at <= AGING_MINUTES && !isGapAdvice;
  }

  #seeMovement(movement: EffectiveMovement, index: number): void {
    const custody = this.#custody;
    const { today, isUnderDdct } = this.#rules;
    const next = this.#sequence[index + 1];
    const isConfirmed = !next || roadBefore(next) === movement.road || roadBefore(next) === 'TRUK';
    let fits = true;
    if (!custody) {
      fits = isConfirmed && !this.#straddlesInterchange(movement, index);
      if (fits) this.#open(movement.road, movement);
    } else if (!couldDeliver(custody, movement.road) && !custody.mark && !isUnderDdct(movement.at)) {
      fits =
        !movement.reply &&
        (this.#outGate ? isConfirmed : this.#continues(index)) &&
        !this.#straddlesInterchange(movement, index);
      if (fits && today.hasReached(movement.at + AGING_MINUTES)) {
        const outGate = this.#outGate;
        this.#create(
          outGate ? afterOutGate(custody.liable, outGate, movement) : this.#gapBefore(movement, custody),
          index,
        );
      }
    } else if (movement.road === custody.liable) this.#outGate = null;
    if (!fits) {
      this.#putAside(movement, 'illogical');
      return;
    }
    this.movements.push(movement);
    // A reply may list only some of a road's events.
    if (!movement.reply) this.#lastMovement = movement;
    if (movement.status !== 'U') this.#status = movement.status;
  }

  /** A gate report is no interchange by itself: liability stays with the last railroad until another has the unit. */
  #seeGate(gate: ReplayedInterchange): void {
    const custody = this.#custody;
    if (isOutGate(gate)) {
      if (!custody) this.#open(gate.from, gate);
      else if (!couldDeliver(custody, gate.from)) this.#take(this.#gapBefore(gate, custody));
      this.#outGate = gate;
    } else if (!custody) this.#open(gate.to, gate);
    else if (custody.liable !== gate.to) this.#take(atInGate(custody.liable, this.#outGate, gate));
    else {
      this.#custody = heldBy(gate.to);
      this.#outGate = null;
    }
  }

  /** Only a report that neither the partner nor an advice confirms can be illogical. */
  #isIllogical(interchange: ReplayedInterchange, index: number): boolean {
    if (
      interchange.advice ||
      interchange.reports.length !== 1 ||
      interchange.code === 'C' ||
      this.#rules.isUnderDdct(interchange.at)
    )
      return false;
    const custody = this.#custody;
    const next = this.#sequence[index + 1];
    const nextRoad = next && next.at - interchange.at <= AGING_MINUTES ? roadBefore(next) : null;
    if (!custody || couldDeliver(custody, interchange.from)) {
      const keepsReporting =
        interchange.code === 'S' || interchange.reports[0]?.action === 'haulage' || !isRailroad(interchange.to);
      return nextRoad === interchange.from && !keepsReporting && this.#continues(index + 1);
    }
    if (interchange.to === custody.possession || nextRoad === custody.possession) return true;
    // With no movement to show where the car was, it may have gone round by roads whose reports are not here.
    return this.#lastMovement !== null && !this.#continues(index);
  }

  #seeInterchange(interchange: ReplayedInterchange, index: number): void {
    const custody = this.#custody;
    if (this.#isIllogical(interchange, index)) {
      this.#putAside(interchange, 'illogical');
      return;
    }
    const skipsRoad =
      custody && !custody.mark && !couldDeliver(custody, interchange.from) && isRailroad(interchange.from);
    if (skipsRoad && this.#lastMovement && !interchange.advice && interchange.code !== 'C')
      this.#take(this.#gapBefore(interchange, custody));
    this.#take(interchange);
  }
}

/** Checks a car's events in order. It modifies `sequence`. */
export function checkContinuity(sequence: CarEvent[], rules: ContinuityRules, setAside: SetAside[]): Continuity {
  return new ContinuityCheck(sequence, rules, setAside);
}
