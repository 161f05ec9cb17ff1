import './count-tabs.css';
import type { ReactNode } from 'react';
import { formatCount } from '../format/numbers.ts';
import { Badge } from './feedback.tsx';

export interface CountTab {
  label: string;
  hint?: string;
  href: string;
  current: boolean;
  /** Undefined until it is known. */
  count: number | undefined;
}

/** The parts of a list, each with its size. */
export function CountTabs({ label, tabs }: { label: string; tabs: readonly CountTab[] }): ReactNode {
  return (
    <fieldset className="count-tabs" aria-label={label}>
      {tabs.map((tab) => (
        <a key={tab.label} href={tab.href} title={tab.hint} aria-current={tab.current}>
          {tab.label}{' '}
          <Badge tone={tab.current ? 'info' : undefined}>
            {tab.count === undefined ? '…' : formatCount(tab.count)}
          </Badge>
        </a>
      ))}
    </fieldset>
  );
}
