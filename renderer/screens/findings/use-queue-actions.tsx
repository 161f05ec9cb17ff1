import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import type { DecisionAction } from '../../../core/findings/status.ts';
import type { FindingView } from '../../../service/api/index.ts';
import { useFindingMonths, useStatus } from '../../client/ledger.ts';
import { useCommand } from '../../client/use-command.ts';
import type { PagedRows } from '../../client/use-paged-call.ts';
import { WriteDialog } from '../../components/outgoing/write-dialog.tsx';
import { actionForKey, focusListIn, sayLoading } from '../../components/table/action-bar.tsx';
import { nextUntouched } from '../../components/table/cursor.ts';
import type { QueueChoice } from '../../components/table/use-queue-choice.ts';
import type { RowSelection } from '../../components/table/use-selection.ts';
import { toast } from '../../components/toast.tsx';
import { useKeyDown } from '../../components/use-key-down.ts';
import { countOf } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';
import { ACTIONS, type Action, type Target, targetOf, whyNot } from './actions.ts';
import { DraftReclaimsDialog } from './draft-reclaims-dialog.tsx';
import { NoteDialog } from './note-dialog.tsx';
import type { QueueFilters } from './queue-filters.ts';
import { useDecisions } from './use-decisions.ts';

interface Queue {
  filters: QueueFilters;
  rows: PagedRows<FindingView>;
  choice: QueueChoice<FindingView>;
  /** The finding in the detail pane. */
  chosen: FindingView | undefined;
  selection: RowSelection<FindingView>;
  /** Holds the table. */
  frame: RefObject<HTMLElement | null>;
}

interface QueueActions {
  /** Null when no box is checked. */
  selected: Target | null;
  run(action: Action, target: Target): void;
  focusList(): void;
  dialog: ReactNode;
}

function selectedIn({ filters, selection }: Queue): Target | null {
  const { picked, count, has } = selection;
  if (count === 0) return null;
  return {
    selection: picked === 'all' ? filters : { ids: [...picked] },
    count,
    name: countOf(count, 'finding'),
    includes: has,
  };
}

/** Runs the actions, from their buttons and their letters, and keeps the cursor and the focus in the list. */
export function useQueueActions(queue: Queue): QueueActions {
  const { rows, choice, chosen, selection, frame } = queue;
  const { readOnly } = useStatus();
  const { road: _, ...months } = useFindingMonths();
  const decisions = useDecisions();
  const [asking, setAsking] = useState<{ name: 'dismiss' | 'note' | 'reclaim' | 'write'; target: Target } | null>(null);
  const selected = selectedIn(queue);
  const isLoading = rows.stale || selection.pending;

  const focusList = (): void => focusListIn(frame.current);

  // An undo can come from the toast, after this list has given way to another.
  const shown = useRef<string | null>(null);
  useEffect(() => {
    shown.current = rows.identity;
    return () => {
      shown.current = null;
    };
  }, [rows.identity]);

  /** Moves right away, so that the next key applies to the next finding even before the service answers. */
  function moveOn(target: Target): void {
    const next = nextUntouched(rows.loaded, choice.index, target.includes);
    if (next) choice.onChoose(...next);
    selection.clear();
  }

  function decide(action: DecisionAction, target: Target, note?: string): Promise<boolean> {
    const isTaken = decisions.decide(action, target, note, () => {
      if (shown.current !== rows.identity || !chosen) return;
      selection.clear();
      choice.onChoose(chosen, choice.index);
      if (!document.querySelector('[role="dialog"]')) focusList();
    });
    if (action !== 'note') moveOn(target);
    return isTaken;
  }

  function run({ name }: Action, target: Target): void {
    focusList();
    if (isLoading) sayLoading();
    else if (name === 'accept' || name === 'reopen') void decide(name, target);
    else setAsking({ name, target });
  }

  useKeyDown((event) => {
    const action = readOnly ? undefined : actionForKey(event, ACTIONS);
    if (!action) return;
    event.preventDefault();
    const why = chosen && whyNot(action, chosen);
    if (selected) run(action, selected);
    else if (isLoading || choice.isAhead) sayLoading();
    else if (why) toast({ text: `Nothing was changed for ${findingName(chosen)}. ${why}` });
    else if (chosen) run(action, targetOf(chosen));
  });
  useCommand('undo', () => readOnly || asking || decisions.undoLatest());

  function dialog(): ReactNode {
    if (!asking) return null;
    const { name, target } = asking;
    const close = (): void => setAsking(null);
    if (name === 'write') {
      const about = { ...months, selection: target.selection };
      return (
        <WriteDialog title={`Write for ${target.name}`} about={about} onWritten={selection.clear} onClose={close} />
      );
    }
    if (name !== 'reclaim')
      return <NoteDialog action={name} target={target} onClose={close} onNote={(note) => decide(name, target, note)} />;
    const onDrafted = (): void => {
      decisions.forget();
      moveOn(target);
    };
    return <DraftReclaimsDialog target={target} onClose={close} onDrafted={onDrafted} />;
  }

  return { selected, run, focusList, dialog: dialog() };
}
