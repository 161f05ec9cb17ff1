import type { ReactNode } from 'react';
import type { HireReply } from '../../../service/api/index.ts';
import { Notice } from '../../components/feedback.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf } from '../../format/numbers.ts';
import { hrefTo } from '../../routing/navigation.ts';
import type { Side } from './sides.ts';

export function ProvisionalNotice({ reply }: { reply: HireReply }): ReactNode {
  if (!reply.provisional) return null;
  return (
    <Notice tone="info">
      <strong>{monthTitle(reply.month)} is provisional.</strong> Railinc may add advices until the 121st hour of the
      next month, so these figures can still change.
    </Notice>
  );
}

export function UnpricedNotice({
  reply,
  side,
  linked = true,
}: {
  reply: HireReply;
  side: Side;
  linked?: boolean;
}): ReactNode {
  if (reply.unpricedCars === 0) return null;
  return (
    <Notice
      tone="warning"
      action={linked && <a href={hrefTo(side.report, { view: 'cars', unpriced: 'only' })}>Show the cars</a>}
    >
      <strong>
        {side.title} leave out hire with no rate on {countOf(reply.unpricedCars, 'car')}.
      </strong>{' '}
      Import a rates table that covers {reply.unpricedCars === 1 ? 'it' : 'them'}.
    </Notice>
  );
}
