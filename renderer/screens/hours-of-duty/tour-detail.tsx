import type { ReactNode } from 'react';
import { duration, formatTime, MINUTES_PER_HOUR } from '../../../core/common/time.ts';
import { ACTIVITIES } from '../../../core/hours-of-duty/record.ts';
import { PROBLEM_TITLES, TOUR_TITLES } from '../../../core/hours-of-duty/words.ts';
import type { DutyRow, DutyTour } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { minuteAt, shortTime } from '../../format/calendar.ts';
import { TimeAxis } from './time-axis.tsx';

const MOST_TICKS = 18;

function formatRow({ activity, train, from, to, comments }: DutyRow): string {
  const places = from === to ? from : `${from ?? '?'} to ${to ?? '?'}`;
  return [ACTIVITIES[activity], train, places, comments].filter(Boolean).join(' · ');
}

function TourAxis({ tour }: { tour: DutyTour }): ReactNode {
  const [start, end] = [minuteAt(tour.start), minuteAt(tour.released)];
  const step = MINUTES_PER_HOUR * Math.max(1, Math.ceil((end - start) / MINUTES_PER_HOUR / MOST_TICKS));
  const axis = { start: Math.floor(start / step) * step, end: Math.ceil(end / step) * step };
  return (
    <TimeAxis
      label="The tour by the hour"
      axis={axis}
      step={step}
      tickAt={(at) => formatTime(at).slice(-5)}
      tours={[tour]}
    />
  );
}

export function TourDetail({ tour }: { tour: DutyTour }): ReactNode {
  const { kind, start, relieved, released, priorOffMinutes, sinceServiceMinutes, problems, notes, rows } = tour;
  const facts = [
    sinceServiceMinutes !== null &&
      sinceServiceMinutes !== priorOffMinutes &&
      `${duration(sinceServiceMinutes)} since the last service`,
    kind === 'duty' && `Relieved ${shortTime(relieved)}`,
    `Released ${shortTime(released)}`,
  ];
  return (
    <Panel
      className="duty-detail"
      title={`${TOUR_TITLES[kind]} from ${shortTime(start)}`}
      actions={<span className="muted">{facts.filter(Boolean).join(' · ')}</span>}
    >
      <PanelBody key={`${tour.employee} ${start}`}>
        {problems.map((problem) => (
          <p key={problem.message}>
            <Badge tone="danger">{PROBLEM_TITLES[problem.kind]}</Badge> {problem.message}
          </p>
        ))}
        {notes.map((note) => (
          <p key={note}>
            <Badge tone="info">Assumption</Badge> {note}
          </p>
        ))}
        {tour.periods.length > 0 && <TourAxis tour={tour} />}
        <ul className="duty-rows">
          {rows.map((row) => (
            <li key={row.line}>
              <span className="muted">Line {row.line}</span>
              <span>
                {shortTime(row.start)} to {shortTime(row.end)}
              </span>
              <span>{formatRow(row)}</span>
            </li>
          ))}
        </ul>
      </PanelBody>
    </Panel>
  );
}
