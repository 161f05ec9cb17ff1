import './blockers.css';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Blocker } from '../../service/api/index.ts';

/** A line must not break at the hyphens of a date. */
export function BlockerText({ text }: { text: string }): ReactNode {
  const parts = text.split(/(\d{4}-\d\d-\d\d)/);
  return (
    <span>
      {parts.map((part, place) => (place % 2 === 1 ? <time key={`${parts[place - 1]}${part}`}>{part}</time> : part))}
    </span>
  );
}

export function BlockerMessages({ blockers }: { blockers: Blocker[] }): ReactNode {
  return (
    <ul>
      {blockers.map(({ kind, message }) => (
        <li key={kind} className="blocker">
          <TriangleAlert className="caution" />
          <BlockerText text={message} />
        </li>
      ))}
    </ul>
  );
}
