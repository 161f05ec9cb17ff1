import type { ReactNode } from 'react';
import type { FindingView } from '../../../service/api/index.ts';
import { useFindingMonths } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { ActionButtons, SelectedRowsBar } from '../../components/table/action-bar.tsx';
import type { RowSelection } from '../../components/table/use-selection.ts';
import { formatCount, formatDisputedAmount } from '../../format/numbers.ts';
import { ACTIONS, type Action, type Target } from './actions.ts';
import { includesLive, type QueueState, statesIn } from './queue-filters.ts';

interface SelectionBarProps {
  target: Target;
  state: QueueState;
  /** How many pass the filters. */
  matching: number;
  onRun(action: Action): void;
  selection: RowSelection<FindingView>;
  focusList(): void;
}

export function SelectionBar({ target, state, onRun, ...bar }: SelectionBarProps): ReactNode {
  const totals = useCall('findings', { ...useFindingMonths(), ...target.selection, state, limit: 0 }).data;
  const listed = statesIn(state);
  const actions = ACTIONS.filter(({ states, againIn = [] }) =>
    [...states, ...againIn].some((one) => listed.includes(one)),
  );
  const sums = [
    totals?.recoverCents && formatDisputedAmount(totals.recoverCents, 'to recover', totals.unconfirmedRecoverCents),
    totals?.oweCents && formatDisputedAmount(totals.oweCents, 'at risk', totals.unconfirmedOweCents),
    totals?.unpricedCount && `${formatCount(totals.unpricedCount)} with no rate`,
  ].flatMap((sum) => sum || []);
  return (
    <SelectedRowsBar {...bar} sums={includesLive(state) ? sums : []}>
      <ActionButtons actions={actions} keyed onRun={onRun} />
    </SelectedRowsBar>
  );
}
