// Step three: gaps are closed and illogical reports set aside (§6.3.3).
import type { Clock } from '../../common/clock.ts';
import { isRailroad } from '../../common/marks.ts';
import type { Minute } from '../../common/time.ts';
import { couldDeliver, custodyAfter, heldBy } from '../../liability/custody.ts';
import type { Custody } from '../../liability/timeline.ts';
import {
  AGING_MINUTES,
  type Dismissal,
  type EffectiveMovement,
  generated,
  isGap,
  type ReplayedInterchange,
  type SetAside,
} from '../../matching/replayed-interchange.ts';
import type { LoadStatus } from '../../records/facts.ts';
import { hasContinuity, isInterchange, roadBefore, type Sighting } from './sequence.ts';
import { afterOutGate, atInGate, isInGate, isOutGate } from './trailers.ts';

export interface ContinuityRules {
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

class Walk implements Continuity {
  readonly chain: ReplayedInterchange[] = [];
  readonly movements: EffectiveMovement[] = [];
  readonly #sequence: Sighting[];
  readonly #rules: ContinuityRules;
  readonly #setAside: SetAside[];
  #custody: Custody | null = null;
  #status: LoadStatus = 'U';
  /** The latest movement since the car changed hands. With one, the ledger evidently holds that road's reports. */
  #lastMovement: EffectiveMovement | null = null;
  #outGate: ReplayedInterchange | null = null;

  constructor(sequence: Sighting[], rules: ContinuityRules, setAside: SetAside[]) {
    this.#sequence = sequence;
    this.#rules = rules;
    this.#setAside = setAside;
    for (let index = 0; index < sequence.length; index += 1) {
      const sighting = sequence[index] as Sighting;
      if (this.#custody?.mark === 'DEAD' && !(isInterchange(sighting) && sighting.advice))
        this.#dismiss(sighting, 'dismantled');
      else if (!isInterchange(sighting)) this.#seeMovement(sighting, index);
      else if (isOutGate(sighting) || isInGate(sighting)) this.#seeGate(sighting);
      else this.#seeMove(sighting, index);
    }
  }

  #dismiss(sighting: Sighting, dismissal: Dismissal): void {
    for (const event of isInterchange(sighting) ? sighting.reports : [sighting])
      this.#setAside.push({ event, dismissal });
  }

  #continues(index: number): boolean {
    return hasContinuity(this.#sequence, index, this.#rules.reportsNeeded);
  }

  #take(move: ReplayedInterchange): void {
    this.chain.push(move);
    this.#custody = custodyAfter(this.#custody, move, this.#rules.owner, null);
    if (move.status !== 'U') this.#status = move.status;
    this.#lastMovement = null;
    this.#outGate = move.to === 'TRUK' ? move : null;
  }

  #open(road: string, sighting: Sighting): void {
    this.#take(generated('opening', 'H', sighting.at, ['', road], sighting));
  }

  /** Takes a move that LCS creates. An advice of the same, with no report behind it, is its official counterpart. */
  #create(move: ReplayedInterchange, index: number): void {
    const nextIndex = this.#sequence.findIndex((other, place) => place > index && isInterchange(other));
    const next = this.#sequence[nextIndex] as ReplayedInterchange | undefined;
    const isSame = next?.step === 'official' && next.to === move.to;
    if (isSame) this.#sequence.splice(nextIndex, 1);
    this.#take(isSame ? { ...move, from: next.from, advice: next.advice } : move);
  }

  #gapBefore(sighting: Sighting, { liable }: Custody): ReplayedInterchange {
    const { isTrailer, junctionOf } = this.#rules;
    const to = roadBefore(sighting);
    const evidence = [...(this.#lastMovement ?? this.chain.at(-1) ?? sighting).evidence, ...sighting.evidence];
    const details = { splc: junctionOf(liable, to, sighting.splc), status: this.#status, evidence };
    const at = Math.max(sighting.at - 1, this.chain.at(-1)?.at ?? -Infinity);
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
    const isBorneOut = !next || roadBefore(next) === movement.road || roadBefore(next) === 'TRUK';
    let fits = true;
    if (!custody) {
      fits = isBorneOut && !this.#straddlesInterchange(movement, index);
      if (fits) this.#open(movement.road, movement);
    } else if (!couldDeliver(custody, movement.road) && !custody.mark && !isUnderDdct(movement.at)) {
      fits =
        !movement.reply &&
        (this.#outGate ? isBorneOut : this.#continues(index)) &&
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
      this.#dismiss(movement, 'illogical');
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
  #isIllogical(move: ReplayedInterchange, index: number): boolean {
    if (move.advice || move.reports.length !== 1 || move.code === 'C' || this.#rules.isUnderDdct(move.at)) return false;
    const custody = this.#custody;
    const next = this.#sequence[index + 1];
    const nextRoad = next && next.at - move.at <= AGING_MINUTES ? roadBefore(next) : null;
    if (!custody || couldDeliver(custody, move.from)) {
      const keepsReporting = move.code === 'S' || move.reports[0]?.action === 'haulage' || !isRailroad(move.to);
      return nextRoad === move.from && !keepsReporting && this.#continues(index + 1);
    }
    if (move.to === custody.possession || nextRoad === custody.possession) return true;
    // With no movement to show where the car was, it may have gone round by roads whose reports are not here.
    return this.#lastMovement !== null && !this.#continues(index);
  }

  #seeMove(move: ReplayedInterchange, index: number): void {
    const custody = this.#custody;
    if (this.#isIllogical(move, index)) {
      this.#dismiss(move, 'illogical');
      return;
    }
    const skipsRoad = custody && !custody.mark && !couldDeliver(custody, move.from) && isRailroad(move.from);
    if (skipsRoad && this.#lastMovement && !move.advice && move.code !== 'C')
      this.#take(this.#gapBefore(move, custody));
    this.#take(move);
  }
}

/** Walks a car's sightings in order. `sequence` is used up. */
export function checkContinuity(sequence: Sighting[], rules: ContinuityRules, setAside: SetAside[]): Continuity {
  return new Walk(sequence, rules, setAside);
}
