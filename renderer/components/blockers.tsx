import './blockers.css';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Blocker } from '../../service/api/index.ts';
import { NoteField } from './form.tsx';
import { Section } from './layout.tsx';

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
      {blockers.map(({ message }) => (
        <li key={message} className="blocker">
          <TriangleAlert className="caution" />
          <BlockerText text={message} />
        </li>
      ))}
    </ul>
  );
}

/** The end of a dialog that may go ahead over blockers, given a reason. `doing` is a word such as "closing". */
export function ReasonDespite(props: { blockers: Blocker[]; doing: string }): ReactNode {
  const isBlocked = props.blockers.length > 0;
  return (
    <>
      {isBlocked && (
        <Section title="Not settled">
          <BlockerMessages blockers={props.blockers} />
        </Section>
      )}
      <NoteField
        name="reason"
        rows={2}
        label={isBlocked ? `Reason for ${props.doing} anyway` : 'Note (optional)'}
        hint="It is kept in the audit log."
        required={isBlocked}
      />
    </>
  );
}
