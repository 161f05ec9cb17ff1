import type { Car } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import type { DataTypeCode } from '../../core/records/facts.ts';
import type { SentAdvice } from './advices.ts';
import type { Fleet } from './fleets.ts';

// What happened to a car, and what the roads said of it.

export type Status = 'L' | 'E';

interface Located {
  at: Minute;
  /** The road that has the car; in an interchange, the one that delivers it. */
  road: string;
  splc: string;
  /** The status once the event is over. */
  status: Status;
}

/** One sending of a road's report of an event, right or wrong. */
export interface Filing extends Omit<Located, 'road'> {
  sentAt: Minute;
  /** Railinc sent it back with an error. */
  rejected?: boolean;
  /** When the road sent a delete for it. */
  deletedAt?: Minute;
}

/** What LCS made of an interchange's reports. */
export interface Ruling {
  code: DataTypeCode;
  /** The time on a report of ours, or on an earlier advice, that LCS made inactive. */
  overruledAt?: Minute;
}

export interface Interchange extends Located {
  kind: 'interchange';
  to: string;
  /** Under `haulage`, the receiving road moves the car for the delivering road. */
  terms: 'ordinary' | 'suppressed' | 'accepted' | 'haulage';
  /** Each road's reports, in the order sent. */
  deliveries: Filing[];
  receipts: Filing[];
  ruling?: Ruling;
}

export interface Movement extends Located {
  kind: 'departure' | 'arrival' | 'placement' | 'release';
  /** Run since the event before. */
  miles: number;
  /** In the order sent. */
  filings: Filing[];
  /** A line-haul road that reports the release too, while the car is still on the switch road (§6.3.5). */
  echoedBy?: string;
}

/** The road offers a car that `to` cannot take (Rule 15). */
export interface Offer extends Located {
  kind: 'offer';
  to: string;
  answer: 'accepted' | 'silence' | 'denied';
}

/** The road takes back the car that it offered. */
export interface Withdrawal extends Located {
  kind: 'withdrawal';
}

/** The empty car moves as freight, under a commodity code that Rule 4 may list. */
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
  /** Made for one planted fault, so nothing else may go wrong with it. */
  staged?: boolean;
  /** Its hire is one plain line, which draws no random number and so changes no other car's. */
  paidInOneLine?: boolean;
  /** Advices that were wrong, and those that took them back. */
  retractions?: SentAdvice[];
}
