/** Where a finding comes from: the feed's controls, the official record, or a statement. */
export type FindingFamily = 'feed' | 'record' | 'statement';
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
  overpaid: { title: 'Overpaid', family: 'statement', severity: 'high' },
  underpaid: { title: 'Underpaid', family: 'statement', severity: 'high' },
  'wrong-rate': { title: 'Wrong rate', family: 'statement', severity: 'high' },
  'duplicate-line': { title: 'Duplicate line', family: 'statement', severity: 'high' },
  'missing-rate': { title: 'Missing rate', family: 'statement', severity: 'high' },
} as const satisfies Record<string, KindFacts>;

export type FindingKind = keyof typeof FINDING_KINDS;
