// What every work queue has: a bar over its list, and actions that run from a button or a letter.

import './action-bar.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../format/numbers.ts';
import { Button, IconButton } from '../controls.tsx';
import { toast } from '../toast.tsx';
import type { RowSelection } from './use-selection.ts';

export interface KeyedAction {
  name: string;
  label: string;
  /** The letter that runs it. */
  key: string;
}

/** A held key would act on rows that nobody has read. */
export function actionForKey<Action extends KeyedAction>(
  event: KeyboardEvent,
  actions: readonly Action[],
): Action | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return undefined;
  if (document.activeElement?.matches('input, textarea, select')) return undefined;
  if (document.querySelector('[role="dialog"], [role="menu"]')) return undefined;
  return actions.find(({ key }) => key === event.key.toUpperCase());
}

export function sayLoading(): void {
  toast({ text: 'Nothing was changed: the list was still loading. Try again.' });
}

/** A list that is about to fill again takes the focus when it appears, if nothing else has it. */
export function focusListIn(frame: HTMLElement | null): void {
  const grid = frame?.querySelector<HTMLElement>('[role="grid"]');
  if (grid) grid.focus({ preventScroll: true });
  else if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

interface ActionButtonsProps<Action> {
  actions: readonly Action[];
  /** Whether the shortcut keys apply to these buttons. */
  keyed: boolean;
  onRun(action: Action): void;
}

export function ActionButtons<Action extends KeyedAction>(props: ActionButtonsProps<Action>): ReactNode {
  const { actions, keyed, onRun } = props;
  return actions.map((action) => (
    <Button key={action.name} aria-keyshortcuts={keyed ? action.key : undefined} onClick={() => onRun(action)}>
      {action.label} {keyed && <kbd>{action.key}</kbd>}
    </Button>
  ));
}

export function KeyHints({ canUndo = false }: { canUndo?: boolean }): ReactNode {
  const hints = [
    ['Space', 'select'],
    ['Shift ↑↓', 'select a range'],
    ['Ctrl A', 'select all'],
    ['Enter', 'open the car'],
    ...(canUndo ? [['Ctrl Z', 'undo']] : []),
  ];
  return (
    <div className="action-bar inline key-hints caption">
      {hints.map(([keys, meaning]) => (
        <span key={keys}>
          <kbd>{keys}</kbd> {meaning}
        </span>
      ))}
    </div>
  );
}

interface SelectedRowsBarProps {
  selection: Pick<RowSelection<unknown>, 'picked' | 'count' | 'selectAll' | 'clear'>;
  /** How many rows pass the filters. */
  matching: number;
  /** What the selected rows add up to, in words. */
  sums: readonly string[];
  focusList(): void;
  /** The buttons. */
  children: ReactNode;
}

export function SelectedRowsBar({ selection, matching, sums, focusList, children }: SelectedRowsBarProps): ReactNode {
  const { picked, count } = selection;
  const change = (how: 'clear' | 'selectAll'): void => {
    selection[how]();
    focusList();
  };
  return (
    <section className="action-bar inline action-bar-selected" aria-label="Selection">
      <IconButton icon={X} label="Clear the selection (Esc)" onClick={() => change('clear')} />
      <p>
        <strong role="status">
          {picked === 'all' ? `All ${formatCount(count)} that match` : `${formatCount(count)} selected`}
        </strong>
        <span className="muted">{sums.map((sum) => ` · ${sum}`)}</span>
      </p>
      {count < matching && (
        <Button variant="quiet" onClick={() => change('selectAll')}>
          Select all {formatCount(matching)}
        </Button>
      )}
      {children}
    </section>
  );
}
