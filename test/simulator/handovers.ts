import type { Minute } from '../../core/common/time.ts';
import { DAY } from './calendar.ts';
import type { CarEvent, DamageAction, Interchange, Ruling, Status } from './events.ts';

/** An official interchange, as the true events call for it. */
export interface Handover {
  at: Minute;
  from: string;
  to: string;
  splc: string;
  status: Status | 'U';
  reason: 'ordinary' | 'suppressed' | 'accepted' | 'haulage-start' | 'haulage-stop' | 'haulage-lapse' | 'damage';
  /** The road that has the car as it happens. */
  possession: string;
  /** For an ordinary one. */
  ruling?: Ruling;
}

const OWNER_ACCOUNT_MARKS = ['DSP7', 'DVR7', 'SHP7', 'DSP8', 'SHP8', 'DEAD'];

export function isOwnerAccount(mark: string): boolean {
  return OWNER_ACCOUNT_MARKS.includes(mark);
}

/** Walks one car's events, keeping track of whose account it is in. */
class Continuity {
  readonly handovers: Handover[] = [];
  #haulageLoads: number | null = null;
  /** The mark that an interchange returns the car to while an incident is open (§10.4). */
  #dispositionMark: string | null = null;
  #incidentOpen = false;

  #account(event: CarEvent): string {
    const last = this.handovers.at(-1);
    if (!last) return event.road;
    return last.reason === 'suppressed' ? last.from : last.to;
  }

  #hand(event: CarEvent, to: string, reason: Handover['reason'], at = event.at): void {
    const status = reason === 'damage' ? 'U' : event.status;
    this.handovers.push({
      at,
      from: this.#account(event),
      to,
      splc: event.splc,
      status,
      reason,
      possession: event.road,
      ...(event.kind === 'interchange' && reason === 'ordinary' && { ruling: event.ruling }),
    });
  }

  /** The gap record that puts the car back on its road, a minute before that road does something with it. */
  #leaveOwnerAccount(event: CarEvent): void {
    if (isOwnerAccount(this.#account(event))) this.#hand(event, event.road, 'damage', event.at - 1);
  }

  #interchange(event: Interchange): void {
    this.#leaveOwnerAccount(event);
    if (this.#haulageLoads !== null) this.#hand(event, event.road, 'haulage-stop');
    this.#hand(event, event.to, event.terms === 'haulage' ? 'ordinary' : event.terms);
    const received = { ...event, road: event.to };
    this.#haulageLoads = event.terms === 'haulage' ? 0 : null;
    if (event.terms === 'haulage') this.#hand(received, event.road, 'haulage-start');
    if (this.#dispositionMark) this.#hand(received, this.#dispositionMark, 'damage', event.at + 1);
  }

  #damage(event: DamageAction, next: CarEvent | undefined): void {
    const { action, rule, at } = event;
    this.#incidentOpen = action !== 'repaired';
    if (action === 'disposition-requested' && rule === 8) this.#hand(event, 'DSP8', 'damage', at - 1);
    if (action === 'disposition-requested' && rule === 7 && (next?.at ?? Infinity) > at + 15 * DAY) {
      this.#hand(event, 'DVR7', 'damage', at + 15 * DAY);
    }
    if (action === 'disposition-provided') this.#dispositionMark = `DSP${rule}`;
    if (action === 'on-hand') this.#hand(event, `SHP${rule}`, 'damage', at - 1);
    if (action === 'dismantle') this.#hand(event, 'DEAD', 'damage', at - 1);
    if (action === 'repaired') this.#dispositionMark = null;
  }

  /** A second change of load stops haulage (§6.4.3, code Q). */
  #release(event: CarEvent): void {
    if (this.#haulageLoads === null) return;
    this.#haulageLoads += 1;
    if (this.#haulageLoads < 2) return;
    this.#hand(event, event.road, 'haulage-lapse');
    this.#haulageLoads = null;
  }

  follow(event: CarEvent, next: CarEvent | undefined): void {
    if (event.kind === 'interchange') this.#interchange(event);
    else if (event.kind === 'damage') this.#damage(event, next);
    else if (!this.#incidentOpen) this.#leaveOwnerAccount(event);
    if (event.kind === 'release') this.#release(event);
  }
}

export function handoversOf(events: CarEvent[]): Handover[] {
  const continuity = new Continuity();
  for (const [index, event] of events.entries()) continuity.follow(event, events[index + 1]);
  return continuity.handovers;
}
