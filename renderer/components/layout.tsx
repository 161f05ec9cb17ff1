import './layout.css';
import { type ComponentProps, type ReactNode, useId } from 'react';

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

/** A region that scrolls, from the keyboard too. */
export function Scrolling(props: ComponentProps<'div'>): ReactNode {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable from the keyboard
  return <div tabIndex={0} {...props} />;
}

/** Padded prose in a panel. */
export function PanelBody({ children }: { children: ReactNode }): ReactNode {
  return <Scrolling className="panel-body stack">{children}</Scrolling>;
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

/** A list's totals, at the right of its toolbar. */
export function Totals({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <div className="totals push">
      <Facts facts={facts} />
    </div>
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
