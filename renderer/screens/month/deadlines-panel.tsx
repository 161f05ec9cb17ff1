import { CalendarCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Deadline } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { DaysLeft } from '../../components/due-date.tsx';
import { EmptyState, ErrorNotice } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { routineHref } from '../../components/routine.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { nextDeadlines } from './next-deadlines.ts';
import { ShowAll } from './show-all.tsx';
import { useSelections } from './use-selections.ts';

const AIMS = { recover: 'to recover', owe: 'to pay', none: 'to settle' };
/** Once its reclaim is sent, a finding waits for the answer, and no longer for its own deadline. */
const WAITING = [{ state: 'open' }, { state: 'accepted' }, { state: 'claimed', inDraftOnly: true }] as const;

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

/** `routine` is false when routine findings have deadlines of their own in the list. */
function FindingsDue({ due, routine }: { due: Deadline; routine: false | undefined }): ReactNode {
  const direction = due.direction ?? 'none';
  const { found, error } = useSelections(
    WAITING.map((which) => ({ ...which, direction, deadline: due.date, routine })),
  );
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
      const title =
        state === 'claimed'
          ? `${countOf(totals.count, 'finding')} in a draft to send`
          : `${countOf(totals.count, `${state} finding`)} ${AIMS[direction]}`;
      return <Due key={state} due={due} title={title} amount={amount} href={href} />;
    });
}

function hrefOf({ kind, routine, reclaim }: Deadline): string {
  if (routine) return routineHref(routine);
  if (kind === 'claims') return hrefTo('claims');
  return reclaim === null ? hrefTo('pay') : hrefTo('reclaims', { number: String(reclaim) });
}

function DeadlineList({ deadlines, all }: { deadlines: Deadline[]; all: Deadline[] }): ReactNode {
  const routine = all.some((due) => due.routine) ? false : undefined;
  return (
    <ul className="row-links">
      {deadlines.map((due) => {
        const key = `${due.date} ${due.title}`;
        if (due.kind === 'findings' && !due.routine) return <FindingsDue key={key} due={due} routine={routine} />;
        const amount = due.cents === null ? '' : formatMoney(due.cents);
        return <Due key={key} due={due} title={due.title} amount={amount} href={hrefOf(due)} />;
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
      <DeadlineList deadlines={deadlines} all={deadlines} />
    </ShowAll>
  );
  return (
    <Panel title="Next deadlines" actions={all}>
      {deadlines.length > 0 ? (
        <DeadlineList deadlines={next} all={deadlines} />
      ) : (
        <EmptyState icon={CalendarCheck} title="Nothing is due">
          The periods for reporting and reclaiming are in Settings.
        </EmptyState>
      )}
    </Panel>
  );
}
