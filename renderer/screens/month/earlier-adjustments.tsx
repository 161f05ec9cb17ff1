import type { ReactNode } from 'react';
import type { TrendMonth } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Notice } from '../../components/feedback.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf } from '../../format/numbers.ts';
import { formatAdjustments } from './closing-dialogs.tsx';

/** Late data for an earlier month arrives with this month's files, so this is where a clerk must be told about it. */
export function EarlierAdjustments({ months }: { months: TrendMonth[] }): ReactNode {
  const changed = months.flatMap(({ month, adjustments }) => {
    const text = adjustments && formatAdjustments(adjustments);
    return text ? { month, text } : [];
  });
  const [first] = changed;
  if (!first) return null;
  return (
    <Notice
      tone="warning"
      action={changed.map(({ month, text }) => (
        <a key={month} href={hrefTo('month', { month, view: 'adjustments' })} title={text}>
          {changed.length === 1 ? 'Show the adjustments' : monthTitle(month)}
        </a>
      ))}
    >
      <strong>
        Late data has changed {changed.length === 1 ? monthTitle(first.month) : countOf(changed.length, 'closed month')}
        .
      </strong>{' '}
      {changed.length === 1 && first.text}
    </Notice>
  );
}
