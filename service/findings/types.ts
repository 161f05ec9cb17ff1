import type { Correction } from '../../core/findings/correction.ts';
import type { Severity } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import type { DecisionAction, FindingState } from '../../core/findings/status.ts';
import type { RunAction } from '../../core/settlement/run-action.ts';
import type { FindingDecision } from '../../db/decisions/decisions.ts';
import type { OutgoingFile } from '../../db/decisions/outgoing.ts';
import type { RoutineGroup, StoredFinding } from '../../db/results/findings.ts';
import type { Evidence, RoadMonthsView } from '../runtime/types.ts';

type Formatted = 'car' | 'deadline' | 'disputed' | 'evidence';

export interface FindingView extends Omit<StoredFinding, Formatted> {
  /** Given in a range, and left out when one month was asked for. */
  month?: string | undefined;
  severity: Severity;
  car: string | null;
  deadline: string | null;
  /** The hours in question, if the finding can say which they are. */
  disputed: { start: string; end: string }[];
  evidence: Evidence[];
  /** What the next payment run does with it once it is accepted. */
  runAction: RunAction | null;
  /** The number of the latest message file that was written for it. */
  written: number | null;
}

/** An hour that several findings dispute is counted once. Unless one state is asked for, only live findings add to the amounts. */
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

/** The routine findings against one counterparty, as one line. */
export interface RoutineLine extends Omit<RoutineGroup, 'askedCents'>, FindingTotals {
  /** What its shared hours are worth, as far as they count under another finding and so not in `recoverCents`. */
  elsewhereCents: number;
  states: Record<FindingState, number>;
}

/** Another finding that covers some of a finding's hours. */
export interface OtherGround extends Pick<FindingView, 'id' | 'kind' | 'counterparty' | 'state'> {
  sharedHours: number;
  /** Which of the two a reclaim holds the shared hours under, or null while the clerk has not chosen. */
  chosen: 'this' | 'other' | null;
}

/** Totals cover every finding that passes the filters, not just the page. Largest amount first unless sorted. */
export type FindingsReply = RoadMonthsView & FindingList;

interface FindingList extends FindingTotals {
  kinds: (FindingTotals & { kind: FindingKind })[];
  /** How many are in each state, under the other filters. */
  states: Record<FindingState, number>;
  /** The routine findings among them, which `findings` also lists car by car. */
  routine: RoutineLine[];
  findings: FindingView[];
}

/** `cents` is the finding's amount at the time of the decision. */
export type DecisionView = Omit<FindingDecision, 'undone'> & { undone: boolean };

/** A finding that is resolved, or else partly put right. Its own figures are those with which it was last raised. */
export interface CorrectedFinding extends FindingView, Correction {
  month: string;
  correctedOn: string;
  decisions: DecisionView[];
}

export interface DecisionResult {
  decision: number;
  action: DecisionAction;
  count: number;
  /** Selected findings that were already in that state, resolved, or in a reclaim. */
  skipped: number;
}

export interface OutgoingFileView extends Pick<OutgoingFile, 'number' | 'at' | 'user' | 'name' | 'sha256'> {
  /** `messages 0041 to 0043` */
  messages: string;
}
