import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from './controls.tsx';
import { EmptyState } from './feedback.tsx';

/** `href` is the same list without its filters. */
export function NoMatches({
  href,
  children = 'Change them, or clear them to see the whole month.',
}: {
  href: string;
  children?: string;
}): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches these filters"
      action={<LinkButton href={href}>Clear the filters</LinkButton>}
    >
      {children}
    </EmptyState>
  );
}
