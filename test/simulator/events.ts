import type { Car } from '../../core/car.ts';
import type { Minute } from '../../core/time.ts';
import type { Fleet } from './fleets.ts';

// What truly happened to a car, before anyone reported it or ruled on it.

export type Status = 'L' | 'E';

interface Located {
  at: Minute;
  /** The road that has the car; in an interchange, the one that delivers it. */
  road: string;
  splc: string;
  /** The status once the event is over. */
  status: Status;
}

export interface Interchange extends Located {
  kind: 'interchange';
  to: string;
  /** Under `haulage`, the receiving road moves the car for the delivering road. */
  terms: 'ordinary' | 'suppressed' | 'accepted' | 'haulage';
}

export interface Movement extends Located {
  kind: 'departure' | 'arrival' | 'placement' | 'release';
  /** Run since the event before. */
  miles: number;
}

/** The road offers a car that `to` cannot take (Rule 15). */
export interface Offer extends Located {
  kind: 'offer';
  to: string;
  answer: 'accepted' | 'silence';
}

/** The road takes back the car that it offered. */
export interface Withdrawal extends Located {
  kind: 'withdrawal';
}

/** The empty car moves as freight under a Rule 4 commodity code. */
export interface Waybill extends Located {
  kind: 'waybill';
  stcc: string;
  end: Minute;
}

export interface DamageAction extends Located {
  kind: 'damage';
  rule: 7 | 8;
  action: 'created' | 'disposition-requested' | 'disposition-provided' | 'on-hand' | 'repaired' | 'dismantle';
}

export type CarEvent = Interchange | Movement | Offer | Withdrawal | Waybill | DamageAction;

export interface CarLife {
  car: Car;
  fleet: Fleet;
  /** In order of time, starting with an interchange. */
  events: CarEvent[];
}
