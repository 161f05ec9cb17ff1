import './trail.css';
import type { ReactNode } from 'react';
import { fullTime } from '../../core/common/words.ts';

interface TrailEntryProps {
  what: ReactNode;
  user: string;
  /** An instant in UTC, in ISO 8601. */
  at: string;
  note: string;
  children?: ReactNode;
}

/** A line of a history: what was done, by whom and when. It belongs in a list with the class `trail`. */
export function TrailEntry({ what, user, at, note, children }: TrailEntryProps): ReactNode {
  return (
    <li>
      <p>{what}</p>
      {note && (
        <p className="typed-note" translate="no">
          {note}
        </p>
      )}
      <p className="caption">
        {user}, {fullTime(at)} UTC
      </p>
      {children}
    </li>
  );
}
