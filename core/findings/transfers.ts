import type { FindingRule } from './car-month.ts';
import type { DeclaredKinds } from './finding.ts';
import { postedTransferFindings } from './posted-transfers.ts';
import { reliefFindings } from './relief.ts';

const CORRECTABLE = { family: 'transfer', severity: 'high', hasMessage: true } as const;
/** These say themselves whether the transfer may still come. */
const UNPOSTED = { explains: 'unposted-transfer' } as const;
const KINDS = {
  'rule5-over-limit': { title: 'Rule 5 over limit', ...CORRECTABLE },
  'rule5-outside-possession': { title: 'Rule 5 outside possession', ...CORRECTABLE },
  'rule5-overlap': { title: 'Rule 5 overlap', family: 'transfer', severity: 'medium', hasMessage: true },
  'rule5-wrong-road': { title: 'Rule 5 wrong road', ...CORRECTABLE },
  'rule5-not-loaded': { title: 'Rule 5 not loaded', ...CORRECTABLE },
  'rule5-late': { title: 'Rule 5 out of time', family: 'transfer', severity: 'medium', hasMessage: true },
  'rule5-ineligible': { title: 'Rule 5 ineligible', ...CORRECTABLE },
  'rule5-unclaimed': { title: 'Rule 5 unclaimed', ...CORRECTABLE, ...UNPOSTED },
  'rule4-unclaimed': { title: 'Rule 4 unclaimed', family: 'transfer', severity: 'high', ...UNPOSTED },
  'rule4-ineligible': { title: 'Rule 4 ineligible', family: 'transfer', severity: 'high' },
  'rule15-missing': { title: 'Rule 15 missing', ...CORRECTABLE, ...UNPOSTED },
  'rule15-denied': { title: 'Rule 15 denied', ...CORRECTABLE },
  'ddct-missing': { title: 'DDCT missing', family: 'transfer', severity: 'high' },
} as const satisfies DeclaredKinds;

/** Finds the posted transfers that are wrong, and then the relief that was earned and never posted. */
export const TRANSFER_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find: (carMonth) => [...postedTransferFindings(carMonth), ...reliefFindings(carMonth)],
};
