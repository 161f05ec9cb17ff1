import type { Car } from '../common/car.ts';
import type { Hour, Minute } from '../common/time.ts';
import type { DoubtKind, DoubtNote } from '../liability/doubt.ts';
import type { Basis } from '../liability/timeline.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Microdollars } from '../records/rows.ts';

/** Which way the money should move, as the road that asks sees it. */
export type Direction = 'recover' | 'owe' | 'none';

/** A run of disputed hours and what each is worth. Two findings about the same hour share it in totals. */
export interface DisputedHours {
  start: Hour;
  end: Hour;
  rate: Microdollars | null;
}

/** Why a statement's hours differ from the official ones. */
export type StatementCause = Exclude<Basis, 'possession'> | 'overlap' | 'wrong-road' | 'own-car' | 'no-line';

/** One discrepancy in one road's month. */
export interface Finding<Kind extends string = string> {
  kind: Kind;
  /** Null for a finding about a message. */
  car: Car | null;
  /**
   * Distinguishes it from other findings of its kind on its car. It is part of the id, so it must not name a source
   * file.
   */
  subject: string;
  counterparty: string | null;
  direction: Direction;
  hours: number;
  /** Null when the hours have no rate. */
  cents: number | null;
  /** Empty when the finding cannot say which hours it is about. */
  disputed: DisputedHours[];
  /** The ledger cannot show that the whole amount is due. The explanation or the remedy says why. */
  unconfirmed: boolean;
  /** The doubts that it inherits from the timeline. */
  doubts: DoubtNote[];
  /** Set when it depends on all of one payer's hours in the month, not only the disputed ones. */
  payer?: string;
  /** Its junction, or null for none. If a rule leaves it out, junction.ts takes it from the evidence. */
  splc?: string | null;
  /** Set when the explanation names one cause for a difference in hours. */
  cause?: StatementCause | null;
  /** A minute of the last day to act. */
  deadline: Minute | null;
  /** What was expected, what was found, and the difference. */
  explanation: string;
  remedy: string;
  evidence: SourceLine[];
}

/**
 * Where a finding comes from: the feed's controls, the official record, the replay of LCS, a transfer, relief that
 * Railinc does not post, or a statement.
 */
export type FindingFamily = 'feed' | 'record' | 'lcs' | 'transfer' | 'relief' | 'statement';

export type Severity = 'low' | 'medium' | 'high';

export interface KindDeclaration {
  title: string;
  family: FindingFamily;
  severity: Severity;
  /** A message to Railinc may correct it. The compiler then requires a drafter in outgoing/from-finding.ts. */
  hasMessage?: true;
  /** A road may earn it on every car, so it is no discrepancy, and is shown as one line for each counterparty. */
  routine?: true;
  /** The finding's own explanation covers this kind of doubt, so the doubt's reason is not added to it. */
  explains?: DoubtKind;
}

/** A kind's name is part of its findings' ids, so it must not change after release. */
export type DeclaredKinds = Record<string, KindDeclaration>;
