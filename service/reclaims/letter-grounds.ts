import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import type { ReclaimItem } from '../../db/decisions/reclaims.ts';

/** Why an amount is asked, in words that the other road's clerk knows. */
export interface Ground {
  title: string;
  /** It completes "It is for". */
  why: string;
}

const ground = (title: string, why: string): Ground => ({ title, why });

const INTERCHANGE = ground('Interchange time', 'hours charged to us when the car was not in our account');
const RULE_5_TRANSFER = ground('Rule 5 transfer in error', 'hours transferred to us in error under Rule 5');

const LOADING_POINT = ground(
  'Rule 22, loading point (222)',
  'the time that your assigned cars waited empty at their loading point (Rule 22, code 222)',
);
const HELD_SHORT = ground(
  'Rule 22, held short (224)',
  'the time that your assigned cars were held short of their loading point (Rule 22, code 224)',
);

const GROUNDS: Partial<Record<FindingKind, Ground>> = {
  overpaid: ground('Hire overpaid', 'hire that we paid beyond the hours for which we were liable'),
  underpaid: ground('Hire short paid', 'hire that was earned and has not been paid'),
  'wrong-rate': ground('Wrong rate', 'hire paid at the wrong rate'),
  'duplicate-line': ground('Hire paid twice', 'hire that we paid more than once'),
  'rule5-unclaimed': ground('Rule 5 switching', 'hire on cars that we switched for you (Rule 5)'),
  'rule4-unclaimed': ground('Rule 4 relief', 'relief under Rule 4 that Railinc has not posted'),
  'rule4-ineligible': ground('Rule 4 transfer in error', 'hours transferred to us in error under Rule 4'),
  'rule15-missing': ground('Rule 15 delay', 'the time that we held cars offered to you (Rule 15)'),
  'rule15-denied': ground('Rule 15 transfer in error', 'hours transferred to us in error under Rule 15'),
  'agreement-unclaimed': ground(
    'Free time by agreement',
    'the free time that our agreement allows on cars that you delivered to us',
  ),
  'wrong-deduction': ground('Deduction not agreed', 'what you deducted beyond the amount that we agreed to'),
  'ddct-missing': ground('Damaged car', 'hire charged to us while a car was damaged or defective'),
};

export function groundOf({ kind, finding }: ReclaimItem): Ground {
  // The finding's subject, which ends its id, starts with the code.
  if (kind === 'rule22-unclaimed') return /\/224\.[^/]*$/.test(finding) ? HELD_SHORT : LOADING_POINT;
  return GROUNDS[kind] ?? (FINDING_KINDS[kind].family === 'transfer' ? RULE_5_TRANSFER : INTERCHANGE);
}
