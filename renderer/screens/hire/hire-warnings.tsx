import type { ReactNode } from 'react';
import type { HireReply } from '../../../service/api/index.ts';
import { Button } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatDifference } from '../../format/numbers.ts';
import { hrefTo, setParams, useRoute } from '../../routing/navigation.ts';
import type { Side } from './sides.ts';

interface NoticeProps {
  reply: HireReply;
  side: Side;
}

export function ProvisionalNotice({ reply }: { reply: HireReply }): ReactNode {
  if (!reply.provisional || reply.closed) return null;
  return (
    <Notice tone="info">
      <strong>{monthTitle(reply.month)} is provisional.</strong> Railinc may add advices until the 121st hour of the
      next month, so these figures can still change.
    </Notice>
  );
}

export function ClosedNotice({ reply: { closed }, side, current }: NoticeProps & { current: boolean }): ReactNode {
  if (!closed) return null;
  const { count, cents } = closed.adjustment;
  return (
    <Notice
      tone={current ? 'warning' : 'info'}
      action={
        <>
          {count > 0 && <a href={hrefTo('month', { view: 'adjustments', side: side.report })}>Show the adjustments</a>}
          <Button onClick={() => setParams({ figures: current ? undefined : 'current' })}>
            Show {current ? 'closed' : 'current'} figures
          </Button>
        </>
      }
    >
      <strong>
        {current ? 'Current figures, not those frozen' : 'Figures frozen'} when {closed.user} closed the month on{' '}
        {closed.on}.
      </strong>{' '}
      {count > 0
        ? `Changed since: ${countOf(count, 'line')}, ${formatDifference(cents)}.`
        : 'No official or statement figure has changed since.'}
    </Notice>
  );
}

export function UnpricedNotice({
  reply,
  side,
  frozen,
  linked,
}: NoticeProps & { frozen: boolean; linked: boolean }): ReactNode {
  const { party, search, columns, figures } = useRoute().params;
  if (reply.unpricedCars === 0) return null;
  const href = hrefTo(side.report, { view: 'cars', unpriced: 'only', party, search, columns, figures });
  return (
    <Notice tone="warning" action={linked && <a href={href}>Show the cars</a>}>
      <strong>
        {side.title} leave out hire with no rate on {countOf(reply.unpricedCars, 'car')}.
      </strong>{' '}
      {frozen
        ? 'A rate imported after the closing shows as an adjustment.'
        : `Import a rates table that covers ${reply.unpricedCars === 1 ? 'it' : 'them'}.`}
    </Notice>
  );
}
