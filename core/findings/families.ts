import type { FindingFamily } from './finding.ts';

export const FAMILY_NAMES: Record<FindingFamily, string> = {
  feed: 'Feed controls',
  record: 'Official record',
  lcs: 'LCS',
  transfer: 'Transfers',
  relief: 'Free time and Rule 22',
  statement: 'Statements',
};
