import type { DecisionAction } from '../../../core/findings/status.ts';
import type { DecisionResult } from '../../../service/api/index.ts';
import { useFindingMonths, useStatus } from '../../client/ledger.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { toast, toastError } from '../../components/toast.tsx';
import { countOf } from '../../format/numbers.ts';
import { DECISION_NAMES, decisionInWords, type Target } from './actions.ts';

interface UndoEntry {
  /** Null if it was refused. */
  result: Promise<DecisionResult | null>;
  target: Target;
  /** Puts the cursor back where the decision was made. */
  goBack(): void;
}

/**
 * By ledger, road and months, latest last. Undo covers only this session, since undoing older work would be a surprise.
 */
const undoable = new Map<string, UndoEntry[]>();

/** Every undo waits for the latest decision's reply, so that undos run in the order requested. */
let latestAnswer: Promise<unknown> = Promise.resolve();

export interface Decisions {
  /** Returns whether the service accepted it. */
  decide(action: DecisionAction, target: Target, note: string | undefined, goBack: () => void): Promise<boolean>;
  undoLatest(): void;
  /** Clears the undo history, after a change that cannot be undone. */
  forget(): void;
}

export function useDecisions(): Decisions {
  const months = useFindingMonths();
  const key = `${useStatus().path} ${JSON.stringify(months)}`;
  const deciding = useChangeInPlace('decide');
  const undoing = useChangeInPlace('undoDecision');
  const made = (): UndoEntry[] => undoable.get(key) ?? [];
  const drop = (one: UndoEntry): void =>
    void undoable.set(
      key,
      made().filter((other) => other !== one),
    );

  async function undo(one: UndoEntry): Promise<void> {
    drop(one);
    await latestAnswer;
    const result = await one.result;
    if (!result) return;
    const { action, count } = await undoing.mutateAsync({ ...months, decision: result.decision });
    const what =
      one.target.count === 1 ? `${one.target.name} is` : `${countOf(count, 'finding')} ${count === 1 ? 'is' : 'are'}`;
    toast({ text: `Undone: ${what} no longer ${DECISION_NAMES[action].toLowerCase()}.` });
    one.goBack();
  }

  function decide(
    action: DecisionAction,
    target: Target,
    note: string | undefined,
    goBack: () => void,
  ): Promise<boolean> {
    const result = deciding.mutateAsync({ ...months, selection: target.selection, action, note }).then(
      (reply) => {
        const run = (): void => void undo(one).catch(toastError);
        toast({ text: decisionInWords(reply, target), action: { label: 'Undo', run } });
        return reply;
      },
      (error: Error) => {
        drop(one);
        toast({ text: `Nothing was changed for ${target.name}. ${error.message}`, failed: true });
        goBack();
        return null;
      },
    );
    latestAnswer = result;
    const one: UndoEntry = { result, target, goBack };
    undoable.set(key, [...made(), one]);
    return result.then(Boolean);
  }

  function undoLatest(): void {
    const latest = made().at(-1);
    if (latest) undo(latest).catch(toastError);
    else toast({ text: 'Nothing to undo. Reopen a finding to change an older decision; change a draft in Reclaims.' });
  }

  return { decide, undoLatest, forget: () => void undoable.delete(key) };
}
