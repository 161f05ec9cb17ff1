import type { StatementCause } from './finding.ts';
import { FINDING_KINDS, type FindingKind } from './kinds.ts';

export const STATEMENT_CAUSES: Record<StatementCause, string> = {
  ddct: 'DDCT period',
  rule4: 'Rule 4 transfer',
  rule5: 'Rule 5 transfer',
  rule15: 'Rule 15 transfer',
  haulage: 'haulage',
  accepted: 'accepted liability',
  suppressed: 'time off line',
  overlap: 'overlapping transfers',
  'wrong-road': 'wrong road',
  'own-car': 'own car',
  'no-line': 'no statement line',
};

export function hasCauses(kind: FindingKind): boolean {
  return kind === 'overpaid' || kind === 'underpaid';
}

/** `Gap charged`, or `Overpaid: DDCT period` */
export function causeTitle({ kind, cause }: { kind: FindingKind; cause: StatementCause | null }): string {
  const { title } = FINDING_KINDS[kind];
  if (cause) return `${title}: ${STATEMENT_CAUSES[cause]}`;
  return hasCauses(kind) ? `${title}: cause not known` : title;
}
