import './progress.css';
import type { ReactNode } from 'react';
import type { Progress } from '../../service/api/index.ts';
import { useActivity } from '../client/activity.ts';
import { monthTitle, shiftMonth } from '../format/calendar.ts';

function describe(progress: Progress | null): string {
  if (!progress) return 'Working…';
  if (progress.stage === 'reading') return `Reading ${progress.label}`;
  if (progress.stage === 'filing') return 'Storing the records';
  if (progress.stage === 'waiting') return `Waiting ${progress.label}`;
  if (progress.stage === 'writing') return `Writing ${progress.label}`;
  return `Computing ${shiftMonth(progress.label, 0) ? monthTitle(progress.label) : progress.label}`;
}

/** The progress of the running call. */
export function CallProgress(): ReactNode {
  const { progress } = useActivity();
  const text = describe(progress);
  const percent = progress && progress.total > 0 ? Math.floor((100 * progress.done) / progress.total) : undefined;
  return (
    <div className="progress caption">
      <span className="clipped">{text}</span>
      <span>{percent !== undefined && `${percent}%`}</span>
      <div className="progress-track" role="progressbar" aria-label={text} aria-valuenow={percent}>
        <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
      </div>
    </div>
  );
}
