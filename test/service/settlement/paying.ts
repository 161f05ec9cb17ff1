// Every hour costs $0.85, and GOEM 1 and GOEM 2 are on PVRR for 100 hours of March.
import { delivery, receipt, withShortcuts } from '../../support/review-month.ts';
import { ROAD_MONTH as MARCH, message, RATES, scratchLedger } from '../../support/scratch.ts';

export const APRIL = { ...MARCH, month: '2026-04' };
export const TODAY = { today: '2026-05-08' };
export const brief = ({ lines }) => lines.map(({ type, car, month, cents }) => `${type} ${car} ${month} ${cents}`);

export function paying(ledger) {
  return {
    ...withShortcuts(ledger),
    draft: async (month) => brief(await ledger.call('draftRun', month)),
    post: (month, more) => ledger.call('postRun', { ...month, reason: 'Test', ...more }),
    account: async (road = 'PVRR') => (await ledger.call('accounts', { ...APRIL, road })).accounts,
  };
}

export async function unpaidMonth() {
  const ledger = scratchLedger(TODAY);
  const feed = message('TRAIN62', 1, [receipt(1), delivery(1), receipt(2), delivery(2)], '2605070600');
  await ledger.importFiles({ 'feed.txt': feed, 'rates.csv': RATES });
  return paying(ledger);
}

export const DEARER = { 'dearer.csv': RATES.replaceAll('0.85', '0.90') };
