import { ChevronRight, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Blocker, MonthSummary } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import type { Params } from '../../client/routing/route.ts';
import { BlockerText } from '../../components/blockers.tsx';
import { PAYABLES, RECEIVABLES } from '../../components/hire/sides.ts';
import { routineHref } from '../../components/routine.ts';
import { countOf } from '../../format/numbers.ts';
import { remedyHref } from './remedies.ts';

const PLACES: Record<Exclude<Blocker['kind'], 'unpriced' | 'unadvised-reports'>, [screen: string, params?: Params]> = {
  provisional: ['imports'],
  'feeds-end': ['imports'],
  'no-reports': ['imports'],
  rejected: ['imports'],
  'unreadable-file': ['imports'],
  'lost-message': ['imports'],
  'no-mileage': ['imports'],
  open: ['findings', { state: 'open' }],
  routine: ['findings'],
  changed: ['findings', { state: 'all', changed: '1' }],
  drafts: ['reclaims', { status: 'draft' }],
};

/** Lines with no rate are on two screens, so each side has a link of its own. */
function linksOf({ kind, message, routine }: Blocker, summary: MonthSummary): { text: string; href: string }[] {
  if (routine) return [{ text: message, href: routineHref(routine, { state: 'open' }) }];
  if (kind === 'unadvised-reports') return [{ text: message, href: remedyHref('unconfirmed', summary) }];
  if (kind !== 'unpriced') return [{ text: message, href: hrefTo(...PLACES[kind]) }];
  return [PAYABLES, RECEIVABLES]
    .filter(({ name }) => summary[name].unpricedCars > 0)
    .map(({ name }) => ({
      text: `There is no rate for ${countOf(summary[name].unpricedCars, 'line')} of ${name}.`,
      href: hrefTo(name, { view: 'cars', unpriced: 'only' }),
    }));
}

export function BlockerLinks({ summary }: { summary: MonthSummary }): ReactNode {
  return (
    <ul className="row-links" aria-label="To settle before closing">
      {summary.blockers
        .flatMap((blocker) => linksOf(blocker, summary))
        .map(({ text, href }) => (
          <li key={text}>
            <a className="blocker" href={href}>
              <TriangleAlert className="caution" />
              <BlockerText text={text} />
              <ChevronRight className="push muted" />
            </a>
          </li>
        ))}
    </ul>
  );
}
