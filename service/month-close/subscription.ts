import type { Settings } from '../../core/common/settings.ts';
import { counted, grouped } from '../../core/common/words.ts';
import { factsOfCar } from '../../db/imports/facts.ts';
import type { MonthReportTally } from '../../db/results/doubts.ts';
import { firstHireCars } from '../../db/results/hire.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { SubscriptionNotice } from './types.ts';

/** A few advices can match by chance, as when a lessee's or a partner's copy is imported. */
const MOST_SHARE_BY_CHANCE = 0.1;
const CARS_TO_SAMPLE = 40;
/** Fewer advices than this can all lack code V by chance. */
const LEAST_CHANGES = 4;

/**
 * Whether Railinc seems to repeat the road's reports back to it. Under ALL and HOME ROAD it repeats every one that it
 * accepts, and otherwise none (§6.3.2). Null when there are no reports, or when the share proves neither.
 */
function repeatsReports(advised: number, unadvised: number): boolean | null {
  if (advised > unadvised) return true;
  return unadvised > 0 && advised <= (advised + unadvised) * MOST_SHARE_BY_CHANCE ? false : null;
}

function evidence(advised: number, unadvised: number, cars: string): string {
  const response =
    advised > unadvised
      ? `advised ${counted(advised, 'interchange')}`
      : `sent nothing about ${counted(unadvised, 'interchange')}`;
  return `Railinc ${response} of ${cars} that you reported, out of ${grouped(advised + unadvised)}.`;
}

/**
 * With none of the road's reports to go by, the codes tell. Most interchanges are reported alike by both roads and
 * get code V, which the CHANGES option never sends. At a one-road junction no interchange gets it.
 */
export function noticesFromCodes({ db }: Ledger, roadMonth: StoredRoadMonth): SubscriptionNotice[] {
  const codes = firstHireCars(db, roadMonth.id, CARS_TO_SAMPLE)
    .flatMap((car) => factsOfCar(db, car, roadMonth.month))
    .flatMap((fact) => (fact.kind === 'advice' && [fact.from, fact.to].includes(roadMonth.road) ? fact.code : []));
  if (codes.includes('V') || codes.filter((code) => 'WBDRG'.includes(code)).length < LEAST_CHANGES) return [];
  const message =
    'None of the advices that were checked is of an interchange that both roads reported alike. That looks like the ' +
    'CHANGES option, but the ledger is set to ALL and has none of your own reports, so the hours may be far off.';
  return [{ message, changes: { subscription: 'changes' }, action: 'Switch to CHANGES' }];
}

export function subscriptionNotices(tally: MonthReportTally, settings: Settings): SubscriptionNotice[] {
  const notices: SubscriptionNotice[] = [];
  const getsAll = repeatsReports(tally.advised, tally.unadvised);
  if (getsAll !== null && getsAll !== (settings.subscription === 'all')) {
    const [seen, set] = getsAll ? ['ALL', 'CHANGES'] : ['CHANGES', 'ALL'];
    const effect = getsAll ? 'a lost advice would go unnoticed' : 'the hours may be far off';
    notices.push({
      message: `${evidence(tally.advised, tally.unadvised, 'foreign cars')} That looks like the ${seen} option, but the ledger is set to ${set}, so ${effect}.`,
      changes: { subscription: getsAll ? 'all' : 'changes' },
      action: `Switch to ${seen}`,
    });
  }
  // Under CHANGES the road's reports of its own cars already count, so HOME ROAD makes no difference.
  const homeRoad = repeatsReports(tally.ownCarsAdvised, tally.ownCarsUnadvised);
  if (settings.subscription === 'all' && getsAll !== false && homeRoad !== null && homeRoad !== settings.homeRoad) {
    const conclusion = homeRoad
      ? 'Your road seems to have the HOME ROAD option, but the ledger is set without it, so a lost advice would go unnoticed.'
      : 'Your road seems not to have the HOME ROAD option, but the ledger expects it, so hours at home may be billed to other roads.';
    notices.push({
      message: `${evidence(tally.ownCarsAdvised, tally.ownCarsUnadvised, 'your own cars')} ${conclusion}`,
      changes: { homeRoad },
      action: `Turn HOME ROAD ${homeRoad ? 'on' : 'off'}`,
    });
  }
  return notices;
}
