import { CircleCheck, CircleDashed, CircleMinus, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MonthSummary, SourceStatus } from '../../../service/api/index.ts';
import { remedyHref } from './remedies.ts';

const STATES: Record<SourceStatus['state'], [icon: LucideIcon, name: string]> = {
  complete: [CircleCheck, 'Complete'],
  incomplete: [TriangleAlert, 'Incomplete'],
  unchecked: [CircleDashed, 'Not checked'],
  'not-needed': [CircleMinus, 'Not needed'],
};

function Source({ source, summary }: { source: SourceStatus; summary: MonthSummary }): ReactNode {
  const { title, state, reach, missing, remedy } = source;
  const [Icon, stateName] = STATES[state];
  return (
    <li className={`source small source-${state}`}>
      <h3 className="inline">
        <Icon role="img" aria-label={stateName} aria-hidden={false} /> {title}
      </h3>
      <p className="muted">{reach}</p>
      {missing && <p className={state === 'incomplete' ? 'caution' : undefined}>{missing}</p>}
      {remedy && <a href={remedyHref(remedy.action, summary)}>{remedy.text}</a>}
    </li>
  );
}

/** What the month's figures rest on: the dates that each source covers, and what it lacks. */
export function SourcesPanel({ summary }: { summary: MonthSummary }): ReactNode {
  return (
    <section className="panel" aria-labelledby="month-sources">
      <h2 id="month-sources" className="visually-hidden">
        Sources
      </h2>
      <ul className="sources">
        {summary.sources.map((source) => (
          <Source key={source.kind} source={source} summary={summary} />
        ))}
      </ul>
    </section>
  );
}
