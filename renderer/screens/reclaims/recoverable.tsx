import type { ReactNode } from 'react';
import { useRoadMonth } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { ErrorNotice } from '../../components/feedback.tsx';
import { Facts } from '../../components/layout.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

const RECOVERABLE = { state: 'live', direction: 'recover' } as const;

/** The Month screen's figure, from the same call: what the month's findings still ask, in a reclaim or not. */
export function Recoverable(): ReactNode {
  const roadMonth = useRoadMonth();
  const { data, error } = useCall('findings', { ...roadMonth, ...RECOVERABLE, limit: 0 });
  if (!data) return error && <ErrorNotice error={error} />;
  const { recoverCents, unconfirmedRecoverCents, unpricedCount } = data;
  const total = <a href={hrefTo('findings', RECOVERABLE)}>{formatMoney(recoverCents)}</a>;
  return (
    <div className="totals">
      <Facts
        facts={[
          ['No rate, so left out', unpricedCount > 0 ? countOf(unpricedCount, 'finding') : null],
          ['Confirmed', formatMoney(recoverCents - unconfirmedRecoverCents)],
          ['Unconfirmed', formatMoney(unconfirmedRecoverCents)],
          [`Recoverable, ${monthTitle(roadMonth.month)}`, total],
        ]}
      />
    </div>
  );
}
