import { mayHaveMessage } from '../../../core/findings/kinds.ts';
import type { DecisionAction, FindingState } from '../../../core/findings/status.ts';
import { claimFault } from '../../../core/reclaims/claimable.ts';
import type { DecisionResult, FindingSelection, FindingView } from '../../../service/api/index.ts';
import { countOf, formatCount } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';

export type ActionName = DecisionAction | 'reclaim' | 'write';

export interface Action {
  name: ActionName;
  label: string;
  /** The letter that runs it. */
  key: string;
  /** The states that it is offered in. */
  states: readonly FindingState[];
  /** More states that it is offered in, once the amount has changed. */
  againIn?: readonly FindingState[];
}

/** In the order of their buttons, over the selection and over the chosen finding alike. */
export const ACTIONS: readonly Action[] = [
  { name: 'accept', label: 'Accept', key: 'A', states: ['open', 'dismissed'], againIn: ['accepted'] },
  { name: 'dismiss', label: 'Dismiss', key: 'D', states: ['open', 'accepted', 'claimed'], againIn: ['dismissed'] },
  { name: 'reopen', label: 'Reopen', key: 'O', states: ['accepted', 'dismissed'] },
  {
    name: 'note',
    label: 'Note',
    key: 'N',
    states: ['open', 'accepted', 'claimed', 'recovered', 'written-off', 'dismissed', 'resolved'],
  },
  { name: 'reclaim', label: 'Reclaim', key: 'R', states: ['open', 'accepted'], againIn: ['claimed', 'recovered'] },
  { name: 'write', label: 'Write message', key: 'W', states: ['open', 'accepted', 'claimed'] },
];

const RUN_LABELS = { pay: 'Pay it', deduct: 'Deduct it' };

/** The actions that are offered for a finding. Accepting is named for what it does when a run will act on it. */
export function actionsFor(finding: FindingView): Action[] {
  const { runAction } = finding;
  return ACTIONS.filter((action) => whyNot(action, finding) === null).map((action) =>
    action.name === 'accept' && runAction ? { ...action, label: RUN_LABELS[runAction] } : action,
  );
}

export const DECISION_NAMES: Record<DecisionAction, string> = {
  accept: 'Accepted',
  dismiss: 'Dismissed',
  reopen: 'Reopened',
  note: 'Noted',
};

/** The findings that an action is for. */
export interface Target {
  selection: FindingSelection;
  count: number;
  /** `Overpaid, GOEM 1234` or `3 findings` */
  name: string;
  /** It is one finding, which the next payment run takes once it is accepted. */
  isForRun?: boolean;
  includes(finding: FindingView): boolean;
}

export function targetOf(finding: FindingView): Target {
  const { id, runAction, cents } = finding;
  const isForRun = runAction !== null && cents !== null;
  return {
    selection: { ids: [id] },
    count: 1,
    name: findingName(finding),
    isForRun,
    includes: (other) => other.id === id,
  };
}

/** Why the action is not offered for the finding, or null. The service has the last word. */
export function whyNot({ name, states, againIn = [] }: Action, finding: FindingView): string | null {
  const { state, changed, reclaim } = finding;
  if (!states.includes(state) && !(changed && againIn.includes(state)))
    return state === 'claimed' ? `It is in reclaim ${reclaim}.` : `It is ${state}.`;
  if (name === 'write') return mayHaveMessage(finding.kind) ? null : 'No message answers a finding of this kind.';
  return name === 'reclaim' ? claimFault({ ...finding, disputed: [] }) : null;
}

export function decisionInWords({ action, count, skipped }: DecisionResult, target: Target): string {
  const what = target.count === 1 ? `: ${target.name}` : ` ${countOf(count, 'finding')}`;
  const done = `${DECISION_NAMES[action]}${what}.`;
  if (skipped === 0)
    return action === 'accept' && target.isForRun ? `${done} It goes into the next payment run.` : done;
  const already = action === 'reopen' ? 'open' : DECISION_NAMES[action].toLowerCase();
  return `${done} Skipped ${formatCount(skipped)}: already ${already}, resolved or in a reclaim.`;
}
