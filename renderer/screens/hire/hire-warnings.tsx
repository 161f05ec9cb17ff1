import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { sentences } from '../../../core/common/words.ts';
import type { HireMonth, HireReply } from '../../../service/api/index.ts';
import { hrefTo, setParams, useRoute } from '../../client/routing/navigation.ts';
import { Button } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { type Side, UNCONFIRMED_FIRST } from '../../components/hire/sides.ts';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatDifference, formatMoney } from '../../format/numbers.ts';

interface NoticeProps {
  reply: HireReply;
  side: Side;
}

export function ProvisionalNotice({ reply }: { reply: HireReply }): ReactNode {
  const { month, provisional, closed } = reply;
  if (!month || !provisional || closed) return null;
  if (reply.earnedAt)
    return (
      <Notice tone="info">
        <strong>Earned to date stops at {reply.earnedAt.replace('T', ' ')}.</strong> The other figures cover the whole
        month, and are provisional.
      </Notice>
    );
  return (
    <Notice tone="info">
      <strong>{monthTitle(month)} is provisional.</strong> Railinc may add advices until the 121st hour of the next
      month, so these figures can still change.
    </Notice>
  );
}

const MONTHS_NAMED = 2;

function named(months: readonly HireMonth[]): string {
  if (months.length > MONTHS_NAMED) return countOf(months.length, 'month');
  return months.map(({ month }) => monthTitle(month)).join(' and ');
}

/** Says which months of a range are frozen, are provisional, or have no statement to be compared with. */
export function RangeNotice({ reply: { months = [] }, current }: { reply: HireReply; current: boolean }): ReactNode {
  const closed = months.filter((month) => month.closed);
  const hasStatements = months.some((month) => month.hasStatements);
  const unpaid = months.filter((month) => hasStatements && !month.hasStatements && month.lineCount > 0);
  const provisional = months.filter((month) => month.provisional && !month.closed);
  if (closed.length + unpaid.length + provisional.length === 0) return null;
  const changed = (key: 'count' | 'cents'): number => sum(closed, (month) => month.closed?.adjustment[key] ?? 0);
  return (
    <Notice tone={current ? 'warning' : 'info'} action={closed.length > 0 && <FiguresButton current={current} />}>
      {sentences(
        closed.length > 0 &&
          `${current ? 'Current figures, not those frozen,' : 'Figures frozen at closing'} for ${named(closed)}.`,
        changed('count') > 0 &&
          `Changed since: ${countOf(changed('count'), 'line')}, ${formatDifference(changed('cents'))}.`,
        provisional.length > 0 && `${named(provisional)} can still change.`,
        unpaid.length > 0 && `The statement difference leaves out ${named(unpaid)}, with no statement.`,
      )}
    </Notice>
  );
}

function FiguresButton({ current }: { current: boolean }): ReactNode {
  return (
    <Button onClick={() => setParams({ figures: current ? undefined : 'current' })}>
      Show {current ? 'closed' : 'current'} figures
    </Button>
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
          {count > 0 && <a href={hrefTo('month', { view: 'adjustments', side: side.name })}>Show the adjustments</a>}
          <FiguresButton current={current} />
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

/** Says how much of the listed hire is in doubt, and whether it leaves out mileage. */
export function DoubtNotice({ reply: { unconfirmedCents, milesUnknownCars }, side }: NoticeProps): ReactNode {
  const { party, search, figures, sort } = useRoute().params;
  const isListed = sort === UNCONFIRMED_FIRST.sort;
  if (unconfirmedCents === 0 && milesUnknownCars === 0) return null;
  const href = hrefTo(side.name, { ...UNCONFIRMED_FIRST, party, search, figures });
  return (
    <Notice
      tone="warning"
      action={
        <>
          {unconfirmedCents > 0 && !isListed && <a href={href}>Show what is unconfirmed</a>}
          {milesUnknownCars > 0 && <a href={hrefTo('imports')}>Import miles</a>}
        </>
      }
    >
      {unconfirmedCents > 0 && <strong>{formatMoney(unconfirmedCents)} is unconfirmed. </strong>}
      {unconfirmedCents > 0 && isListed && 'Choose a car to see why. '}
      {milesUnknownCars > 0 && `Mileage is unknown on ${countOf(milesUnknownCars, 'line')}, and is left out.`}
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
  const href = hrefTo(side.name, { view: 'cars', unpriced: 'only', party, search, columns, figures });
  return (
    <Notice tone="warning" action={linked && <a href={href}>Show the cars</a>}>
      <strong>
        {side.title} leave out hire with no rate on {countOf(reply.unpricedCars, reply.months ? 'line' : 'car')}.
      </strong>{' '}
      So do the differences marked *.{' '}
      {frozen
        ? 'A rate imported after the closing shows as an adjustment.'
        : `Import a rates table that covers ${reply.unpricedCars === 1 ? 'it' : 'them'}.`}
    </Notice>
  );
}
