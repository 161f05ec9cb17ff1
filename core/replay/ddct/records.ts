// The gap records with which DDCT moves hire to a car's owner and back (§10).
import type { Clock } from '../../common/clock.ts';
import { isDdctMark, isRailroad } from '../../common/marks.ts';
import type { Settings } from '../../common/settings.ts';
import { MINUTES_PER_DAY, MINUTES_PER_HOUR, type Minute } from '../../common/time.ts';
import { type Incident, incidentAt } from '../../history/incidents.ts';
import { custodyAfter } from '../../liability/custody.ts';
import type { Custody, Interchange } from '../../liability/timeline.ts';
import {
  type EffectiveMovement,
  generated,
  type ReplayedInterchange,
  type Step,
} from '../../matching/replayed-interchange.ts';
import type { DdctStep } from '../../records/event-reports.ts';
import { limitAfter } from '../lcs/accounts.ts';

interface DdctRules {
  owner: string;
  incidents: readonly Incident[];
  movements: readonly EffectiveMovement[];
  settings: Settings;
  today: Clock;
}

type Cause = Pick<Interchange, 'splc' | 'status' | 'evidence'>;

/** Within a minute, the lower rank runs first. */
interface ScheduledAction {
  at: Minute;
  rank: number;
  run(): void;
}

function stepBefore({ steps }: Incident, action: DdctStep['action'], at: Minute): DdctStep | undefined {
  return steps.find((step) => step.action === action && step.at <= at);
}

class DdctChain {
  readonly chain: ReplayedInterchange[] = [];
  readonly #rules: DdctRules;
  readonly #queue: ScheduledAction[] = [];
  #custody: Custody | null = null;

  constructor(interchanges: readonly ReplayedInterchange[], rules: DdctRules) {
    this.#rules = rules;
    for (const interchange of interchanges)
      this.#queue.push({ at: interchange.at, rank: 1, run: () => this.#seeInterchange(interchange) });
    for (const incident of rules.incidents) {
      for (const step of incident.steps) {
        const isCreation = step.action === 'created';
        // A gap record comes one minute before the step that calls for it.
        this.#queue.push({ at: isCreation ? step.at : step.at - 1, rank: 2, run: () => this.#seeStep(step, incident) });
      }
    }
    this.#sortQueue();
    for (let next = this.#queue.shift(); next && this.#custody?.mark !== 'DEAD'; next = this.#queue.shift()) next.run();
  }

  #sortQueue(): void {
    this.#queue.sort((a, b) => a.at - b.at || a.rank - b.rank);
  }

  #schedule(at: Minute, run: () => void): void {
    this.#queue.push({ at, rank: 0, run });
    this.#sortQueue();
  }

  #take(interchange: ReplayedInterchange): void {
    this.chain.push(interchange);
    const rule = incidentAt(this.#rules.incidents, interchange.at)?.rule ?? null;
    this.#custody = custodyAfter(this.#custody, interchange, this.#rules.owner, rule);
  }

  /** Moves hire to the account of a road or a DDCT mark. `holder` has the car if no record says who does. */
  #charge(to: string, step: Step, at: Minute, cause: Cause, holder = ''): void {
    const from = this.#custody?.mark ?? this.#custody?.liable ?? holder;
    if (from !== to) this.#take(generated(step, 'G', Math.max(at, this.chain.at(-1)?.at ?? at), [from, to], cause));
  }

  #seeStep(step: DdctStep, incident: Incident): void {
    const { settings, today, movements } = this.#rules;
    const cause: Cause = { splc: this.chain.at(-1)?.splc ?? '', status: 'U', evidence: [step] };
    const { action, at, rule, road } = step;
    if (!this.#custody && action !== 'disposition-provided')
      this.#take(generated('opening', 'H', at - Number(action !== 'created'), ['', road], cause));
    if (action === 'created' && this.#custody?.basis === 'haulage') {
      this.#take(generated('ddct-ends-haulage', 'M', at, [this.#custody.liable, road], cause));
    } else if (action === 'disposition-requested' && rule === 8) {
      if (!this.#custody?.mark) this.#charge('DSP8', 'ddct-disposition', at - 1, cause, road);
    } else if (action === 'disposition-requested') {
      const dueAt = at + settings.ddctAnswerDays * MINUTES_PER_DAY;
      this.#schedule(dueAt, () => {
        const isAnswered = stepBefore(incident, 'disposition-provided', dueAt) || incident.end <= dueAt;
        if (!isAnswered && !this.#custody?.mark && today.hasReached(dueAt))
          this.#charge('DVR7', 'ddct-no-answer', dueAt, cause);
      });
    } else if (action === 'disposition-provided' && this.#custody?.mark === 'DVR7') {
      const { possession } = this.#custody;
      this.#charge(possession === incident.road ? possession : 'DSP7', 'ddct-answered', at - 1, cause);
    } else if (action === 'on-hand') this.#charge(`SHP${rule}`, 'ddct-shop', at - 1, cause, road);
    else if (action === 'dismantle') this.#charge('DEAD', 'ddct-dead', at - 1, cause, road);
    else if (action === 'repaired') {
      const first = movements.find((movement) => movement.at > at);
      if (first) this.#schedule(first.at - 1, () => this.#resume(first));
    }
  }

  /** After the repair, hire stays with the owner until the car is next seen on a road (§10.4). */
  #resume(movement: EffectiveMovement): void {
    if (!this.#custody?.mark || incidentAt(this.#rules.incidents, movement.at)) return;
    this.#charge(movement.road, 'ddct-continuity', movement.at - 1, movement);
  }

  /** The mark under which a car goes on after an interchange, or null when the receiving road pays. */
  #markAfter(interchange: ReplayedInterchange, incident: Incident, wasOverdue: boolean): string | null {
    if (!isRailroad(interchange.to) || interchange.to === this.#rules.owner) return null;
    if (interchange.reports.some(({ action }) => action === 'haulage')) return `DSP${incident.rule}`;
    if (incident.rule === 8) return stepBefore(incident, 'disposition-requested', interchange.at) ? 'DSP8' : null;
    if (!stepBefore(incident, 'disposition-provided', interchange.at)) return wasOverdue ? 'DVR7' : null;
    return interchange.to === incident.road ? null : 'DSP7';
  }

  /** A road that keeps a DDCT car too long, or uses it, takes its hire back. */
  #limitCarrying(interchange: ReplayedInterchange, mark: string): void {
    const { settings, movements, today } = this.#rules;
    const limit = limitAfter(
      interchange,
      settings.ddctCarrierHours * MINUTES_PER_HOUR,
      movements,
      settings.ddctLoadChanges,
    );
    const { at } = limit;
    const carried = this.chain.at(-1);
    this.#schedule(at, () => {
      if (this.chain.at(-1) !== carried || carried?.to !== mark || !today.hasReached(at)) return;
      this.#charge(interchange.to, 'ddct-carried-too-long', at, limit);
    });
  }

  #seeInterchange(interchange: ReplayedInterchange): void {
    if (interchange.at < (this.#rules.incidents[0]?.start ?? Infinity) - MINUTES_PER_DAY) {
      this.#take(interchange);
      return;
    }
    const account = this.#custody?.mark ?? this.#custody?.liable;
    const isEntry = isDdctMark(interchange.from) || isDdctMark(interchange.to) || 'LMQ'.includes(interchange.code);
    if ((isEntry || interchange.step === 'gap') && account === interchange.to && this.#custody?.basis !== 'haulage') {
      const made = this.chain.at(-1);
      if (made?.to === interchange.to) made.advice ??= interchange.advice;
      return;
    }
    const incident = incidentAt(this.#rules.incidents, interchange.at);
    const wasOverdue = this.chain.slice(-2).some(({ from, to }) => from === 'DVR7' || to === 'DVR7');
    // Haulage cannot lapse or stop once an incident has ended it.
    if (isEntry && this.#custody?.mark && 'MQ'.includes(interchange.code)) return;
    if (!isEntry && this.#custody?.mark && isRailroad(interchange.from)) {
      this.#charge(interchange.from, 'ddct-continuity', interchange.at - 1, { ...interchange, status: 'U' });
    }
    this.#take(interchange);
    const mark =
      incident && !isEntry && interchange.step !== 'opening'
        ? this.#markAfter(interchange, incident, wasOverdue)
        : null;
    if (!mark) return;
    this.#schedule(interchange.at + 1, () => {
      if (this.chain.at(-1) !== interchange) return;
      this.#charge(mark, 'ddct-carried', interchange.at + 1, interchange);
      if (mark !== 'DVR7' && interchange.to !== incident?.road) this.#limitCarrying(interchange, mark);
    });
  }
}

/** Adds DDCT's records to a chain. Railinc's records fill in for steps that the table lacks. Nothing follows DEAD. */
export function withDdct(chain: ReplayedInterchange[], rules: DdctRules): ReplayedInterchange[] {
  return rules.incidents.length === 0 ? chain : new DdctChain(chain, rules).chain;
}
