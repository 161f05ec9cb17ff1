import { CalendarCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Deadline } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { DaysLeft } from '../../components/due-date.tsx';
import { EmptyState, ErrorNotice } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { nextDeadlines } from './next-deadlines.ts';
import { ShowAll } from './show-all.tsx';
import { useSelections } from './use-selections.ts';

const AIMS = { recover: 'to recover', owe: 'to pay', none: 'to settle' };
/** A finding in a reclaim waits for its answer, and no longer for its own deadline. */
const WAITING_STATES = ['open', 'accepted'] as const;

function Due({ due, title, amount, href }: { due: Deadline; title: string; amount: string; href: string }): ReactNode {
  return (
    <li>
      <a className="deadline" href={href}>
        <span className="clipped" title={title}>
          {title}
        </span>
        <span className="inline muted">
          <time dateTime={due.date}>{due.date}</time>
          <DaysLeft days={due.daysLeft} />
        </span>
        <span className="numeric">{amount}</span>
      </a>
    </li>
  );
}

function FindingsDue({ due }: { due: Deadline }): ReactNode {
  const direction = due.direction ?? 'none';
  const { found, error } = useSelections(WAITING_STATES.map((state) => ({ state, direction, deadline: due.date })));
  if (!found)
    return (
      <li className="deadline">
        <ErrorNotice error={error} />
      </li>
    );
  return found
    .filter(({ totals }) => totals.count > 0)
    .map(({ selection: { state }, totals, cents, href }) => {
      const partial = cents !== null && totals.unpricedCount > 0 ? ' (partial)' : '';
      const amount = direction === 'none' ? '' : `${formatMoney(cents)}${partial}`;
      const title = `${countOf(totals.count, `${state} finding`)} ${AIMS[direction]}`;
      return <Due key={state} due={due} title={title} amount={amount} href={href} />;
    });
}

function DeadlineList({ deadlines }: { deadlines: Deadline[] }): ReactNode {
  return (
    <ul className="row-links">
      {deadlines.map((due) => {
        const key = `${due.date} ${due.title}`;
        if (due.kind === 'findings') return <FindingsDue key={key} due={due} />;
        const href = due.reclaim === null ? hrefTo('pay') : hrefTo('reclaims', { number: String(due.reclaim) });
        const amount = due.cents === null ? '' : formatMoney(due.cents);
        return <Due key={key} due={due} title={due.title} amount={amount} href={href} />;
      })}
    </ul>
  );
}

export function DeadlinesPanel({ deadlines }: { deadlines: Deadline[] }): ReactNode {
  const next = nextDeadlines(deadlines);
  const overdue = deadlines.filter(({ daysLeft }) => daysLeft < 0).length;
  const all = deadlines.length > next.length && (
    <ShowAll
      label={`All ${countOf(deadlines.length, 'deadline')}${overdue > 0 ? `, ${overdue} overdue` : ''}`}
      title="Deadlines"
    >
      <DeadlineList deadlines={deadlines} />
    </ShowAll>
  );
  return (
    <Panel title="Next deadlines" actions={all}>
      {deadlines.length > 0 ? (
        <DeadlineList deadlines={next} />
      ) : (
        <EmptyState icon={CalendarCheck} title="Nothing is due">
          The periods for reporting and reclaiming are in Settings.
        </EmptyState>
      )}
    </Panel>
  );
}
