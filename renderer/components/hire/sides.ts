/** Payables and receivables are the same lines, seen from either side. */
export interface Side {
  name: 'payables' | 'receivables';
  title: string;
  /** Who is on the other side of each line. */
  party: 'owner' | 'payer';
  partyTitle: string;
  /** What to do when the month has no lines. */
  advice: string;
}

export const PAYABLES: Side = {
  name: 'payables',
  title: 'Payables',
  party: 'owner',
  partyTitle: 'Owner',
  advice: 'This road was liable for no other owner’s car. Check the road and the month, or import the month’s feeds.',
};

export const RECEIVABLES: Side = {
  name: 'receivables',
  title: 'Receivables',
  party: 'payer',
  partyTitle: 'Payer',
  advice:
    'No other road was liable for this road’s cars. Import your junction advices, and an equipment table if you own other marks.',
};

/** Lists the cars with the most unconfirmed hire first. */
export const UNCONFIRMED_FIRST = { view: 'cars', sort: 'unconfirmedCents', order: 'descending' };
