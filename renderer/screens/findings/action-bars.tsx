import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRoadMonth } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, IconButton } from '../../components/controls.tsx';
import { formatCount, formatDisputedAmount } from '../../format/numbers.ts';
import { ACTIONS, type Action, type Target } from './actions.ts';
import { includesLive, type QueueState, statesIn } from './queue-filters.ts';

interface ActionButtonsProps {
  actions: readonly Action[];
  /** Whether the shortcut keys apply to these buttons. */
  keyed: boolean;
  onRun(action: Action): void;
}

export function ActionButtons({ actions, keyed, onRun }: ActionButtonsProps): ReactNode {
  return actions.map((action) => (
    <Button key={action.name} aria-keyshortcuts={keyed ? action.key : undefined} onClick={() => onRun(action)}>
      {action.label} {keyed && <kbd>{action.key}</kbd>}
    </Button>
  ));
}

export function KeyHints(): ReactNode {
  const hints = [
    ['Space', 'select'],
    ['Shift ↑↓', 'select a range'],
    ['Ctrl A', 'select all'],
    ['Enter', 'open the car'],
    ['Ctrl Z', 'undo'],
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

interface SelectionBarProps {
  target: Target;
  state: QueueState;
  /** How many pass the filters. */
  matching: number;
  onRun(action: Action): void;
  onSelectAll(): void;
  onClear(): void;
}

export function SelectionBar({ target, state, matching, onRun, onSelectAll, onClear }: SelectionBarProps): ReactNode {
  const totals = useCall('findings', { ...useRoadMonth(), ...target.selection, state, limit: 0 }).data;
  const listed = statesIn(state);
  const actions = ACTIONS.filter(({ states, againIn = [] }) =>
    [...states, ...againIn].some((one) => listed.includes(one)),
  );
  const sums = [
    totals?.recoverCents && formatDisputedAmount(totals.recoverCents, 'to recover', totals.unconfirmedRecoverCents),
    totals?.oweCents && formatDisputedAmount(totals.oweCents, 'at risk', totals.unconfirmedOweCents),
    totals?.unpricedCount && `${formatCount(totals.unpricedCount)} with no rate`,
  ].filter(Boolean);
  return (
    <section className="action-bar inline action-bar-selected" aria-label="Selection">
      <IconButton icon={X} label="Clear the selection (Esc)" onClick={onClear} />
      <p>
        <strong role="status">
          {target.selection.ids
            ? `${formatCount(target.count)} selected`
            : `All ${formatCount(target.count)} that match`}
        </strong>
        {includesLive(state) && <span className="muted">{sums.map((sum) => ` · ${sum}`)}</span>}
      </p>
      {target.count < matching && (
        <Button variant="quiet" onClick={onSelectAll}>
          Select all {formatCount(matching)}
        </Button>
      )}
      <ActionButtons actions={actions} keyed onRun={onRun} />
    </section>
  );
}
