// Event reports from roads to Railinc, and Railinc's replies. The replay works from these. None is official, except the
// LCS results in a reply to a query.

import type { Minute } from '../common/time.ts';
import type { CarFactBase, DataTypeCode, LoadStatus, Removable, Sent, TransferNotice } from './facts.ts';

/** The action codes of an interchange report (§2.1.1): 1, 2, 4, 5, 8, and a letter from A to J. */
export type ReportAction = 'delete' | 'add' | 'suppress' | 'accept' | 'merger' | 'haulage';

/** Where a report says that something happened. */
export interface Located {
  /** Six digits, by which records are matched, or blank when the record gives none. */
  splc: string;
  /** The last three digits of a nine-digit SPLC, unless they are zeros. A delete must repeat them (§3.1.11). */
  splcSuffix?: string;
}

/** The SPLC as it was reported: six digits or nine. */
export function fullSplc({ splc, splcSuffix }: Located): string {
  return splcSuffix ? splc + splcSuffix : splc;
}

/** Moves the last three digits of a nine-digit `splc` to `splcSuffix`. */
export function splitSplc<Fact extends Located>(fact: Fact): Fact {
  const { splc } = fact;
  return splc.length > 6 ? { ...fact, splc: splc.slice(0, 6), splcSuffix: splc.slice(6) } : fact;
}

interface EventBase extends CarFactBase, Sent, Located {
  /** As reported, whatever `zone` says. */
  at: Minute;
  status: LoadStatus;
  /** The time zone indicator, such as `EDT`. Null when the time is the location's own. */
  zone: string | null;
  /** The record marks the unit as a trailer or container. */
  intermodal: boolean;
  /** Railinc passed it on, so `sentAt` is later than the road's own message. */
  relayed: boolean;
}

export interface InterchangeReport extends EventBase {
  kind: 'report';
  from: string;
  to: string;
  /** Null when neither the record nor its sender shows which road is reporting. */
  side: 'delivery' | 'receipt' | null;
  action: ReportAction;
  /** The action code's letter, when `action` is `haulage`. */
  haulageCode: string | null;
}

/** Any other event on one road: an arrival, a release, a bad order, a boundary crossing. */
export interface Movement extends EventBase {
  kind: 'movement';
  road: string;
  /** The report type in the event code table (§11). */
  event: number;
  action: 'add' | 'delete';
}

export type Rule5Type = 80 | 81 | 84 | 85;

/**
 * A switch road's request for a Rule 5 transfer (§5.4). Only a TRAIN28 shows that it was posted.
 * Its `endA` is null only in a delete.
 */
export interface TransferRequest extends Omit<TransferNotice, 'kind'>, Located {
  kind: 'claim';
  type: Rule5Type;
  /** It came from Railinc, in a TRAIN76: `sentAt` is later than the road's, and the ends are right only to the hour. */
  relayed?: boolean;
}

/** Whom to call about a Rule 15 offer. Railinc requires all four (§5.9.1). */
export type OfferContacts = Record<`${'offering' | 'receiving'}${'Officer' | 'Telephone'}`, string>;

/** A step in a Rule 15 offer (§5.8.1): the offer (82), its return (83), acceptance (86) or denial (89). */
export interface OfferStep extends CarFactBase, Sent {
  kind: 'offer';
  type: 82 | 83 | 86 | 89;
  action: 'add' | 'delete';
  holder: string;
  /** The delinquent road. Blank when the record does not name it. */
  responsible: string;
  splc: string;
  /** The offer time that the record states. */
  at: Minute;
  status: LoadStatus;
  /** It came from Railinc, in a TRAIN26, 29 or 76. */
  relayed: boolean;
}

/** One car in an error reply: a report that Railinc found fault with. Fields that the reply garbles are null or blank. */
export interface Rejection extends CarFactBase, Sent {
  kind: 'rejection';
  /** The road that the reply is addressed to. */
  road: string;
  subject: 'interchange' | 'movement' | 'rule5' | 'rule15' | 'waybill';
  /** The report type, where the reply gives it. */
  event: number | null;
  /** The time that the report gave. */
  at: Minute | null;
  splc: string;
  from: string;
  to: string;
  /** The first minute of the day on which the report's message was sent, and the report's place in it. */
  originalDay: Minute | null;
  originalMessageNumber: number | null;
  originalGroupNumber: number | null;
  /** Field and code, as in `G04-11`. Those that only point at another record (`G00-00`) are left out. */
  exceptions: string[];
}

/** An event in the reply to a query (§7.3). */
interface RepliedBase extends CarFactBase, Sent {
  kind: 'replied';
  /** What was asked, as in `Q41`. */
  query: string;
  /** The start of the hour, except for a transfer. */
  at: Minute;
  status: LoadStatus;
  /** City and state, which a reply gives instead of an SPLC. */
  city: string;
}

export interface RepliedInterchange extends RepliedBase {
  about: 'interchange';
  from: string;
  to: string;
  side: 'delivery' | 'receipt';
  /** The code that LCS gave it; null when the record has none. */
  code: DataTypeCode | null;
}

export interface RepliedMovement extends RepliedBase {
  about: 'movement';
  road: string;
  event: number;
}

/** The record gives hours for ends, so these are right only to the hour. */
export interface RepliedTransfer
  extends RepliedBase,
    Pick<TransferNotice, 'type' | 'holder' | 'responsible' | 'endA' | 'statusB' | 'endB'> {
  about: 'transfer';
}

export type Replied = RepliedInterchange | RepliedMovement | RepliedTransfer;

/** A row of the waybills table, or a waybill message. */
export interface Waybill extends CarFactBase, Removable {
  kind: 'waybill';
  /** Seven digits. Blank in a message that withdraws the waybill: see `effectiveWaybills`. */
  stcc: string;
  start: Minute;
  end: Minute | null;
  /** A table row has none. */
  sent?: Sent | null;
}

export const DDCT_ACTIONS = [
  'created',
  'disposition-requested',
  'disposition-provided',
  'on-hand',
  'repaired',
  'dismantle',
] as const;

/** A row of the ddct table: one step in an incident (§10). */
export interface DdctStep extends CarFactBase, Removable {
  kind: 'ddct';
  rule: 7 | 8;
  road: string;
  action: (typeof DDCT_ACTIONS)[number];
  at: Minute;
}

export type Report =
  InterchangeReport | Movement | TransferRequest | OfferStep | Rejection | Replied | Waybill | DdctStep;

export function reporterOf(report: InterchangeReport): string {
  return report.side === 'receipt' ? report.to : report.from;
}
