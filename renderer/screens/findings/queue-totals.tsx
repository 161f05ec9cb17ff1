import type { ReactNode } from 'react';
import type { FindingTotals } from '../../../service/api/index.ts';
import { type Fact, Facts } from '../../components/layout.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { includesLive, type QueueState } from './queue-filters.ts';

function amount(cents: number, unconfirmedCents: number): ReactNode {
  return (
    <>
      {formatMoney(cents)}
      {unconfirmedCents > 0 && <small className="caution small"> ({formatMoney(unconfirmedCents)} unconfirmed)</small>}
    </>
  );
}

/** Money that is already settled is not called recoverable or at risk. */
function totalsOf(totals: FindingTotals, state: QueueState): Fact[] {
  const { recoverCents, unconfirmedRecoverCents, oweCents, unconfirmedOweCents, unpricedCount } = totals;
  const [recoverable, atRisk] = includesLive(state) ? ['Recoverable', 'At risk'] : ['Was recoverable', 'Was at risk'];
  const scope = state === 'all' ? ', live' : '';
  return [
    ['No rate, so left out', unpricedCount > 0 ? countOf(unpricedCount, 'finding') : null],
    [`${recoverable}${scope}`, amount(recoverCents, unconfirmedRecoverCents)],
    [`${atRisk}${scope}`, amount(oweCents, unconfirmedOweCents)],
  ];
}

interface QueueTotalsProps {
  totals: FindingTotals;
  state: QueueState;
  /** Newer totals are on their way. */
  isOld: boolean;
}

/** The money in the findings that pass the filters. */
export function QueueTotals({ totals, state, isOld }: QueueTotalsProps): ReactNode {
  return (
    <div className="queue-totals" aria-busy={isOld} title="An hour that several findings dispute is counted once">
      <Facts facts={totalsOf(totals, state)} />
    </div>
  );
}
