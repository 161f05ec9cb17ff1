import type { MonthSummary, SourceStatus } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { UNCONFIRMED_FIRST } from '../../components/hire/sides.ts';

type RemedyAction = NonNullable<SourceStatus['remedy']>['action'];

/** Where the clerk goes to fix a source. Cars are listed on payables, unless only receivables have any. */
export function remedyHref(action: RemedyAction, { payables, receivables, doubts }: MonthSummary): string {
  switch (action) {
    case 'import':
      return hrefTo('imports');
    case 'problems':
      return hrefTo('imports', { view: 'history' });
    case 'rates':
      return hrefTo('tables', { table: 'rates' });
    case 'lost':
      return hrefTo('findings', { state: 'all', family: 'feed' });
    case 'unconfirmed': {
      const side = payables.unconfirmedCents === 0 && receivables.unconfirmedCents > 0 ? 'receivables' : 'payables';
      // A car whose receipt was never advised has no official hours, and shows only as a difference from the replay.
      const hasHours = doubts.some(({ kind, hours }) => kind === 'unadvised-report' && hours > 0);
      return hrefTo(
        side,
        hasHours
          ? UNCONFIRMED_FIRST
          : { view: 'cars', differing: 'only', sort: 'replayedDifference', order: 'descending' },
      );
    }
  }
}
