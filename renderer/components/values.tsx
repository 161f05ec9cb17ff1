import type { ReactNode } from 'react';
import { reasonsOf } from '../../core/doubts/words.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { formatCount, formatMoney } from '../format/numbers.ts';
import { Badge } from './feedback.tsx';

export function Money({ cents }: { cents: number | null }): ReactNode {
  if (cents === null) return <Badge tone="warning">{formatMoney(null)}</Badge>;
  return <span className={cents === 0 ? 'muted' : undefined}>{formatMoney(cents)}</span>;
}

/** A count, or a dash for none. */
export function Count({ of }: { of: number }): ReactNode {
  return of > 0 ? formatCount(of) : <Blank />;
}

/** A reference, note, file name or cell as someone wrote it, even if it looks like a date. */
export function AsWritten({ text }: { text: string | null | undefined }): ReactNode {
  return (
    <span translate="no" title={text ?? undefined}>
      {text}
    </span>
  );
}

/** An empty cell. */
export function Blank(): ReactNode {
  return <span className="muted">–</span>;
}

/** Left out of the tab order: it appears in table rows, which the arrow keys reach. */
export function RowLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} tabIndex={-1}>
      {children}
    </a>
  );
}

export function CarLink({ car, month }: { car: string; month?: string | undefined }): ReactNode {
  return <RowLink href={hrefTo('car', { car, month })}>{car}</RowLink>;
}

/** An action in a table's row. `label` names the row too, for those who cannot see which one it is in. */
export function RowButton(props: { label: string; onClick(): void; children: string }): ReactNode {
  return (
    <button
      type="button"
      className="row-button as-link clipped"
      translate="no"
      aria-label={props.label}
      onClick={props.onClick}
    >
      {props.children}
    </button>
  );
}

/** Marks a period or a finding that is in doubt. Its tooltip gives the reasons. */
export function UnconfirmedBadge({
  of,
}: {
  of: { unconfirmed: boolean; doubts: readonly { reason: string }[] };
}): ReactNode {
  return (
    of.unconfirmed && (
      <Badge tone="warning" title={reasonsOf(of.doubts)}>
        Unconfirmed
      </Badge>
    )
  );
}
