export const SIDES = ['payables', 'receivables'] as const;
export type Side = (typeof SIDES)[number];

/** What each side calls its figures, and where an account keeps its balance. */
export const SIDE_WORDS = {
  payables: { title: 'Payables', paid: 'Paid', balance: 'Open', key: 'openCents' },
  receivables: { title: 'Receivables', paid: 'Received', balance: 'Uncollected', key: 'uncollectedCents' },
} as const;
