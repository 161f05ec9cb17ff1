import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../components/feedback.tsx';
import { formatMoney } from '../../format/numbers.ts';

/** How many bars a card has room for. */
export const MOST_BARS = 5;

interface FigureCardProps {
  name: string;
  cents: number | null;
  href: string;
  /** Says what the figure is made of. */
  note: string;
  /** Says what it leaves out, or what has become of it. */
  remarks: ReactNode;
  frozen?: boolean;
  chartTitle: string;
  all: ReactNode;
  children: ReactNode;
}

/** One of the month's four figures, over its largest parts. */
export function FigureCard(props: FigureCardProps): ReactNode {
  const { name, cents, href, note, remarks, frozen, chartTitle, all, children } = props;
  return (
    <section className="panel figure-card" aria-label={name}>
      <a className="figure" href={href}>
        <span className="inline muted">
          {name} {frozen && <Badge>As closed</Badge>} <ChevronRight className="push" />
        </span>
        <strong>{formatMoney(cents)}</strong>
      </a>
      <div className="figure-notes small">
        <p className="muted">{note}</p>
        {remarks}
      </div>
      <div className="inline figure-caption">
        <h2>{chartTitle}</h2>
        <span className="push">{all}</span>
      </div>
      <div className="figure-chart">{children}</div>
    </section>
  );
}
