/** Where a finding comes from: the feed's controls, the official record, the replay of LCS, a transfer, or a statement. */
export type FindingFamily = 'feed' | 'record' | 'lcs' | 'transfer' | 'statement';
export type Severity = 'low' | 'medium' | 'high';

export interface KindFacts {
  title: string;
  family: FindingFamily;
  severity: Severity;
}

export const FINDING_KINDS = {
  'missing-message': { title: 'Missing message', family: 'feed', severity: 'low' },
  'count-mismatch': { title: 'Count mismatch', family: 'feed', severity: 'medium' },
  'conflicting-advice': { title: 'Conflicting advice', family: 'record', severity: 'medium' },
  'broken-chain': { title: 'Broken chain', family: 'record', severity: 'medium' },
  'no-opening': { title: 'No opening', family: 'record', severity: 'medium' },
  'on-hand-mismatch': { title: 'On-hand mismatch', family: 'record', severity: 'medium' },
  'silent-car': { title: 'Silent car', family: 'record', severity: 'high' },
  'rejected-report': { title: 'Rejected report', family: 'lcs', severity: 'medium' },
  'report-overruled': { title: 'Report overruled', family: 'lcs', severity: 'low' },
  'lcs-differs': { title: 'LCS differs', family: 'lcs', severity: 'high' },
  'gap-charged': { title: 'Gap charged', family: 'lcs', severity: 'medium' },
  'rule5-over-limit': { title: 'Rule 5 over limit', family: 'transfer', severity: 'high' },
  'rule5-outside-possession': { title: 'Rule 5 outside possession', family: 'transfer', severity: 'high' },
  'rule5-overlap': { title: 'Rule 5 overlap', family: 'transfer', severity: 'medium' },
  'rule5-wrong-road': { title: 'Rule 5 wrong road', family: 'transfer', severity: 'high' },
  'rule5-not-loaded': { title: 'Rule 5 not loaded', family: 'transfer', severity: 'high' },
  'rule5-late': { title: 'Rule 5 out of time', family: 'transfer', severity: 'medium' },
  'rule5-ineligible': { title: 'Rule 5 ineligible', family: 'transfer', severity: 'high' },
  'rule5-unclaimed': { title: 'Rule 5 unclaimed', family: 'transfer', severity: 'high' },
  'rule4-unclaimed': { title: 'Rule 4 unclaimed', family: 'transfer', severity: 'high' },
  'rule4-ineligible': { title: 'Rule 4 ineligible', family: 'transfer', severity: 'high' },
  'rule15-missing': { title: 'Rule 15 missing', family: 'transfer', severity: 'high' },
  'rule15-denied': { title: 'Rule 15 denied', family: 'transfer', severity: 'high' },
  'ddct-missing': { title: 'DDCT missing', family: 'transfer', severity: 'high' },
  overpaid: { title: 'Overpaid', family: 'statement', severity: 'high' },
  underpaid: { title: 'Underpaid', family: 'statement', severity: 'high' },
  'wrong-rate': { title: 'Wrong rate', family: 'statement', severity: 'high' },
  'duplicate-line': { title: 'Duplicate line', family: 'statement', severity: 'high' },
  'missing-rate': { title: 'Missing rate', family: 'statement', severity: 'high' },
} as const satisfies Record<string, KindFacts>;

export type FindingKind = keyof typeof FINDING_KINDS;
