import './layout.css';
import { type ReactNode, useId } from 'react';

interface PageProps {
  title: string;
  summary?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A screen: its heading, then a column that fills the window. */
export function Page({ title, summary, actions, children }: PageProps): ReactNode {
  return (
    <div className="page stack">
      <title>{`${title} – Car Hire Ledger`}</title>
      <div className="page-heading inline">
        <h1>{title}</h1>
        {summary && <p className="muted">{summary}</p>}
        <div className="inline push">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className="toolbar inline">{children}</div>;
}

interface PanelProps {
  title?: ReactNode;
  actions?: ReactNode;
  /** Takes the room that is left in the page or the split. */
  fill?: boolean;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, actions, fill = false, className = '', children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className={`panel ${fill ? 'panel-fill' : ''} ${className}`} aria-labelledby={title ? id : undefined}>
      {title && (
        <div className="panel-heading inline">
          <h2 id={id}>{title}</h2>
          <div className="inline push">{actions}</div>
        </div>
      )}
      {children}
    </section>
  );
}

/** Padded prose in a panel. It scrolls, from the keyboard too. */
export function PanelBody({ children }: { children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable from the keyboard
    <div className="panel-body stack" tabIndex={0}>
      {children}
    </div>
  );
}

/** A list beside the detail of its chosen row. */
export function Split({ even = false, children }: { even?: boolean; children: ReactNode }): ReactNode {
  return <div className={even ? 'split split-even' : 'split'}>{children}</div>;
}

export type Fact = readonly [name: string, value: ReactNode];

/** Named values, side by side. One with no value is left out. */
export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value !== null)
        .map(([name, value]) => (
          <div key={name}>
            <dt className="caption label">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="section">
      <h3 className="caption label">{title}</h3>
      {children}
    </div>
  );
}
