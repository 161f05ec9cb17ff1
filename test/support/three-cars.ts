import { DELIVERY, message, RATES, RECEIPT, scratchLedger } from './scratch.ts';

/** In March, PVRR has GOEM 1234 for 100 hours, GOEM 99 for 24, and ABC 99, which has no rate, for 12. */
export async function threeCars(options) {
  const ledger = scratchLedger(options);
  const others = ['GOEM000099-L-NS  PVRR380000-2603310000-A-V-A', 'ABC 000099-L-NS  PVRR380000-2603311200-A-V-A'];
  await ledger.importFiles({ '=feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY, ...others]), 'rates.csv': RATES });
  return ledger;
}
