import type { Direction, FindingFamily, Severity } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import type { DecisionAction, FindingState, FindingStatus } from '../../core/findings/status.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Evidence, PageArgs, RoadMonthArgs } from '../runtime/types.ts';

export interface FindingView extends FindingStatus {
  id: string;
  kind: FindingKind;
  severity: Severity;
  car: string | null;
  counterparty: string | null;
  direction: Direction;
  hours: number;
  /** Null when the hours have no rate. */
  cents: number | null;
  /** The ledger cannot show that the whole amount is due. The explanation or the remedy says why. */
  unconfirmed: boolean;
  /** The doubts that it inherits from the timeline. The explanation ends with their reasons. */
  doubts: DoubtNote[];
  deadline: string | null;
  explanation: string;
  remedy: string;
  /** The hours in question, where the finding can place them. */
  disputed: { start: string; end: string }[];
  evidence: Evidence[];
  /** The number of the latest file of messages that was written for it. */
  written: number | null;
}

export type FindingSort = 'cents' | 'hours' | 'deadline' | 'kind' | 'car' | 'counterparty' | 'direction' | 'state';

/** Which findings of a month are meant: those that pass all of the filters given. */
export interface FindingSelection {
  ids?: string[];
  /** `live` is open, accepted or claimed. Without this or `ids`, resolved findings are left out. */
  state?: FindingState | 'live' | 'all';
  kind?: FindingKind;
  family?: FindingFamily;
  deadline?: string;
  /** Only those whose amount has changed since the decision. */
  changedOnly?: boolean;
  direction?: Direction;
  counterparty?: string;
  /** A car, or the start of a mark. */
  search?: string;
}

export interface FindingsArgs extends RoadMonthArgs, PageArgs<FindingSort>, FindingSelection {}

/** An hour that several findings dispute is counted once. Unless one state is asked for, only live findings bring money. */
export interface FindingTotals {
  count: number;
  recoverCents: number;
  oweCents: number;
  /** The parts of those that come from unconfirmed findings. */
  unconfirmedRecoverCents: number;
  unconfirmedOweCents: number;
  /** Findings that move money but have no rate, and so are not in the totals. */
  unpricedCount: number;
}

/** Totals cover every finding that passes the filters, whatever the page. Largest amount first unless sorted. */
export interface FindingsReply extends RoadMonthArgs, FindingTotals {
  kinds: (FindingTotals & { kind: FindingKind })[];
  /** How many are in each state, under the other filters. */
  states: Record<FindingState, number>;
  findings: FindingView[];
}

export interface DecisionView {
  id: number;
  /** An instant in UTC, in ISO 8601. */
  at: string;
  user: string;
  action: DecisionAction;
  note: string;
  /** The finding's amount at the time. */
  cents: number | null;
  undone: boolean;
}

export interface DecisionResult {
  decision: number;
  action: DecisionAction;
  count: number;
  /** Selected, but in that state already, resolved or in a reclaim. */
  skipped: number;
}

export interface FindingCalls {
  findings: { args: FindingsArgs; reply: FindingsReply };
  /** Its decisions, and the files of messages written for it, come oldest first. */
  finding: {
    args: RoadMonthArgs & { id: string };
    reply: {
      finding: FindingView;
      resolvedOn: string | null;
      decisions: DecisionView[];
      files: (OutgoingFileView & { summary: string })[];
    };
  };
  /** `dismiss` and `note` need a note. */
  decide: {
    args: RoadMonthArgs & { selection: FindingSelection; action: DecisionAction; note?: string };
    reply: DecisionResult;
  };
  /** Takes back that decision, or else the user's latest in the month. */
  undoDecision: { args: RoadMonthArgs & { decision?: number }; reply: DecisionResult };
}

export interface OutgoingFileView {
  number: number;
  /** An instant in UTC, in ISO 8601. */
  at: string;
  user: string;
  name: string;
  /** `messages 0041 to 0043` */
  messages: string;
  sha256: string;
}
