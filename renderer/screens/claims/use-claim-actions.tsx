import { type ReactNode, useState } from 'react';
import type { ClaimView } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { actionForKey, type KeyedAction, sayLoading } from '../../components/table/action-bar.tsx';
import { toast } from '../../components/toast.tsx';
import { useKeyDown } from '../../components/use-key-down.ts';
import { AnswerDialog } from './answer-dialog.tsx';
import { LettersDialog } from './letters-dialog.tsx';
import { WithdrawDialog } from './withdraw-dialog.tsx';
import { claimName, claimsName } from './words.ts';

interface Action extends KeyedAction {
  name: 'answer' | 'letters' | 'withdraw';
  /** Why it is not offered for the claim, or null. The service has the last word. */
  whyNot(claim: ClaimView): string | null;
}

const NO_ANSWER = 'It has no answer yet.';

function whyNotWithdraw({ answer }: ClaimView): string | null {
  if (!answer) return NO_ANSWER;
  return answer.run === null ? null : `Run ${answer.run} has paid it, so its answer stands unless that run is voided.`;
}

const ACTIONS: readonly Action[] = [
  { name: 'answer', label: 'Answer', key: 'A', whyNot: ({ answer }) => answer && `It was answered on ${answer.on}.` },
  { name: 'letters', label: 'Save letter', key: 'L', whyNot: ({ answer }) => (answer ? null : NO_ANSWER) },
  { name: 'withdraw', label: 'Withdraw', key: 'W', whyNot: whyNotWithdraw },
];

function claimsFor({ whyNot }: Action, claims: readonly ClaimView[]): ClaimView[] {
  return claims.filter((claim) => whyNot(claim) === null);
}

interface Queue {
  /** The claims that a key is meant for: the selected ones, or else the chosen one. Null while they are loading. */
  keyed: readonly ClaimView[] | null;
  focusList(): void;
  onChanged(): void;
}

interface ClaimActions {
  actionsFor(claims: readonly ClaimView[]): Action[];
  run(action: Action, claims: readonly ClaimView[] | null): void;
  dialog: ReactNode;
}

/** Runs the actions, from their buttons and their letters. A dialog keeps the claims as they were when it opened. */
export function useClaimActions({ keyed, focusList, onChanged }: Queue): ClaimActions {
  const { readOnly } = useStatus();
  const [asking, setAsking] = useState<{ name: Action['name']; claims: ClaimView[] } | null>(null);
  const allowed = ACTIONS.filter(({ name }) => !readOnly || name === 'letters');

  function run(action: Action, given: readonly ClaimView[] | null): void {
    focusList();
    const claims = claimsFor(action, given ?? []);
    if (!given) sayLoading();
    else if (claims.length > 0) setAsking({ name: action.name, claims });
    else if (given[0]) toast({ text: `Nothing was done for ${claimName(given[0])}. ${action.whyNot(given[0])}` });
  }

  useKeyDown((event) => {
    const action = actionForKey(event, allowed);
    if (!action) return;
    event.preventDefault();
    run(action, keyed);
  });

  function dialog(): ReactNode {
    if (!asking) return null;
    const props = { claims: asking.claims, onClose: () => setAsking(null) };
    if (asking.name === 'answer') return <AnswerDialog {...props} onAnswered={onChanged} />;
    if (asking.name === 'withdraw') return <WithdrawDialog {...props} onWithdrawn={onChanged} />;
    return <LettersDialog {...props} title={`The answer to ${claimsName(asking.claims)}`} />;
  }

  return {
    actionsFor: (claims) => allowed.filter((action) => claimsFor(action, claims).length > 0),
    run,
    dialog: dialog(),
  };
}
