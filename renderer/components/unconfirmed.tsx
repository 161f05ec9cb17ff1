import type { ReactNode } from 'react';
import { reasonsOf } from '../../core/doubts/words.ts';
import { Badge } from './feedback.tsx';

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
