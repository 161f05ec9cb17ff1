import './due-date.css';
import { CircleAlert, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStatus } from '../client/ledger.ts';
import { daysUntil } from '../format/calendar.ts';
import { countOf } from '../format/numbers.ts';
import { Badge } from './feedback.tsx';

const SOON_DAYS = 7;

function inWords(days: number): string {
  if (days < 0) return `${countOf(-days, 'day')} overdue`;
  return days === 0 ? 'today' : `in ${countOf(days, 'day')}`;
}

/** For a table: marked once it is near or past. */
export function DueDate({ date }: { date: string }): ReactNode {
  const days = daysUntil(date, useStatus().today);
  if (days > SOON_DAYS) return <span className="due">{date}</span>;
  const Icon = days < 0 ? CircleAlert : Clock;
  return (
    <span className={days < 0 ? 'due fault' : 'due caution'} title={inWords(days)}>
      {date}
      <Icon role="img" aria-label={inWords(days)} />
    </span>
  );
}

export function DaysLeft({ days }: { days: number }): ReactNode {
  if (days > SOON_DAYS) return <span className="muted">{inWords(days)}</span>;
  return <Badge tone={days < 0 ? 'danger' : 'warning'}>{inWords(days)}</Badge>;
}

export function DueDateInFull({ date }: { date: string }): ReactNode {
  const days = daysUntil(date, useStatus().today);
  return (
    <>
      {date} <DaysLeft days={days} />
    </>
  );
}
