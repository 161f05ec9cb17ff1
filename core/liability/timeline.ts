import type { Minute, Span } from '../common/time.ts';
import type { DataTypeCode, LoadStatus, SourceLine, TransferType } from '../records/facts.ts';

export type Basis = 'possession' | 'rule4' | 'rule5' | 'rule15' | 'haulage' | 'suppressed' | 'accepted' | 'ddct';

export const BASIS_NAMES: Record<Basis, string> = {
  possession: 'Possession',
  rule4: 'Rule 4',
  rule5: 'Rule 5',
  rule15: 'Rule 15',
  haulage: 'Haulage',
  suppressed: 'Suppressed',
  accepted: 'Accepted',
  ddct: 'DDCT',
};

/** Marks an event known only from the reply to a query, which gives a city instead of an SPLC and drops the minutes. */
export interface ReplyOrigin {
  query: string;
  city: string;
  sentAt: Minute;
}

/** One interchange, however many records report it. */
export interface Interchange {
  at: Minute;
  from: string;
  to: string;
  splc: string;
  status: LoadStatus;
  code: DataTypeCode;
  evidence: SourceLine[];
  reply?: ReplyOrigin;
  /** It is the road's own report, which is official because Railinc's subscription sends only changes to it. */
  isReported?: true;
}

export interface TransferPart extends Span {
  status: LoadStatus;
}

/** Hours that move from the holder of a car to the responsible road. An open one ends at Infinity. */
export interface Transfer extends Span {
  rule: 4 | 5 | 15;
  type: TransferType;
  holder: string;
  responsible: string;
  splc: string;
  /** Part A, and part B if there is one. Together they cover the span. */
  parts: TransferPart[];
  /** When Railinc posted it. For a transfer computed by the replay, this is its start. */
  sentAt: Minute;
  /** Why the events earn it, when the replay worked it out. */
  earnedBy?: string;
  reply?: ReplyOrigin;
  evidence: SourceLine[];
}

/** Who has a car and who is liable for it, before any transfer is applied. */
export interface Custody {
  possession: string;
  liable: string;
  basis: Basis;
  /** The DDCT mark, when `basis` is `ddct`. */
  mark: string | null;
}

/** The time from one interchange to the next. */
export interface CustodyPeriod extends Span, Custody {
  /** The interchange or on-hand advice that began it; null when a transfer is the car's first known event. */
  openedBy: Interchange | null;
  closedBy: Interchange | null;
  /** `closedBy` comes from a road that neither had the car nor was liable for it. */
  unconfirmed: boolean;
  /** For an unconfirmed period, the Rule 15 transfer that ended the holder's liability and was still running. */
  offer: Transfer | null;
}

/** A run of time with one liable party, one basis and one load status. */
export interface Period extends Span, Custody {
  status: 'L' | 'E';
  custodyPeriod: CustodyPeriod;
  /** The transfer that decides who is liable, if one does. */
  transfer: Transfer | null;
}

/** A car's whole history. Both lists of periods run without a gap from its first known event to Infinity. */
export interface Timeline {
  owner: string;
  interchanges: Interchange[];
  transfers: Transfer[];
  custodyPeriods: CustodyPeriod[];
  periods: Period[];
}
