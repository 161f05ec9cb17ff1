import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import type { ReclaimItem } from '../../db/decisions/reclaims.ts';

/** Why an amount is asked, in words that the other road's clerk knows. */
export interface Ground {
  title: string;
  /** It completes "We ask this for". */
  why: string;
}

const ground = (title: string, why: string): Ground => ({ title, why });

const INTERCHANGE = ground('Interchange time', 'hours charged to us when the car was not in our account');
const RULE_5_TRANSFER = ground('Rule 5 transfer in error', 'hours transferred to us in error under Rule 5');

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
  'ddct-missing': ground('Damaged car', 'hire charged to us while a car was damaged or defective'),
};

export function groundOf({ kind }: ReclaimItem): Ground {
  return GROUNDS[kind] ?? (FINDING_KINDS[kind].family === 'transfer' ? RULE_5_TRANSFER : INTERCHANGE);
}
