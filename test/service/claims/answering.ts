// GOEM 1 and GOEM 2 are on PVRR for 100 hours of March at $0.85, which is $85.00 each, and then go to CSXT.
import { statement } from '../../support/review-month.ts';
import { ROAD_MONTH as MARCH } from '../../support/scratch.ts';
import { APRIL, unpaidMonth } from '../settlement/paying.ts';

export const claims = (...rows) => ['claimant,road,car,month,hours,amount,reference,received,type', ...rows].join('\n');
export const ownersClaim = (hours, amount, reference = 'C-1', car = 1) =>
  `GOEM,PVRR,GOEM ${car},2026-03,${hours},${amount},${reference},2026-05-04,claim`;
export const paid = (first, second = '100,85.00') =>
  statement(`GOEM 1,PVRR,2026-03,${first},hire`, `GOEM 2,PVRR,2026-03,${second},hire`);

export async function answering(files, road = 'PVRR') {
  const ledger = await unpaidMonth();
  if (files) await ledger.importFiles(files);
  const accountOf = async (party) => (await ledger.account(road)).find((one) => one.party === party);
  const findingsOf = async (party) =>
    (await ledger.findings({ road })).findings.filter((one) => one.counterparty === party && one.cents);
  return {
    ...ledger,
    accountOf,
    answer: (reference, more) => ledger.call('answerClaims', { road, references: [reference].flat(), ...more }),
    withdraw: (reference) => ledger.call('withdrawAnswers', { road, references: [reference] }),
    next: () => ledger.draft({ ...APRIL, road }),
    amounts: async (party) => (await findingsOf(party)).map(({ kind, cents }) => `${kind} ${cents}`),
    /** What the road owes GOEM for March, by the findings, the Month screen, Payables and the account. */
    owed: async () => {
      const { totalCents, lines } = await ledger.call('payables', { ...MARCH, current: true });
      return [
        (await ledger.findings()).oweCents,
        (await ledger.call('summary', MARCH)).findings.oweCents,
        totalCents - lines.reduce((cents, line) => cents + line.statementCents, 0),
        (await accountOf('GOEM')).openCents,
      ];
    },
  };
}

/** PVRR paid 60 of GOEM 1's hours, so 40 hours and $34.00 are short. GOEM claims 70 hours and $59.50. */
export const shortMonth = () =>
  answering({ 'paid.csv': paid('60,51.00'), 'claims.csv': claims(ownersClaim(70, '59.50')) });
