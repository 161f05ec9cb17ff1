export type Side = 'payables' | 'receivables';
