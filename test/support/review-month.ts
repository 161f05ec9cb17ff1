// A small month whose findings can be worked out by hand. Every hour costs $0.85.
import { message, RATES, ROAD_MONTH, scratchLedger } from './scratch.ts';

const number = (car) => String(car).padStart(6, '0');

/** NS gives PVRR the car on March 2 at 10:40. */
export const receipt = (car) => `GOEM${number(car)}-L-NS  PVRR380000-2603021040-A-V-A`;
/** PVRR gives it to CSXT; by default after 100 hours. */
export const delivery = (car, at = '2603061405') => `GOEM${number(car)}-E-PVRRCSXT380000-${at}-A-V-A`;

export function statement(...lines) {
  return ['car,payer,month,hours,amount,type', ...lines].join('\n');
}

/** Cars 1 and 2 were on PVRR for 100 hours each, and PVRR paid for 124 and 110: $20.40 and $8.50 too much. */
export async function overpaidMonth(options) {
  const ledger = scratchLedger(options);
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1), delivery(1), receipt(2), delivery(2)]),
    'rates.csv': RATES,
    'paid.csv': statement('GOEM 1,PVRR,2026-03,124,105.40,hire', 'GOEM 2,PVRR,2026-03,110,93.50,hire'),
  });
  return withShortcuts(ledger);
}

export function withShortcuts(ledger) {
  return {
    ...ledger,
    findings: (more) => ledger.call('findings', { ...ROAD_MONTH, ...more }),
    decide: (action, ids, note) => ledger.call('decide', { ...ROAD_MONTH, selection: { ids }, action, note }),
    gather: (ids, more) => ledger.call('gather', { ...ROAD_MONTH, selection: { ids }, ...more }),
    advance: (status, more) => ledger.call('advanceReclaim', { number: 1, status, ...more }),
    states: async () =>
      (await ledger.call('findings', { ...ROAD_MONTH, state: 'all', sort: 'car' })).findings.map(({ state }) => state),
    adjust: (car, hours, amount) =>
      ledger.importFiles({
        [`adjust-${car}${hours}.csv`]: statement(`GOEM ${car},PVRR,2026-03,${hours},${amount},adjustment`),
      }),
  };
}

export const FIRST = 'PVRR/2026-03/overpaid/GOEM1/PVRR';
export const SECOND = 'PVRR/2026-03/overpaid/GOEM2/PVRR';
