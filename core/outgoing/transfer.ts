// Drafts the Rule 5 transfer request for a switch (§5.2, §5.4).

import { sentences } from '../common/words.ts';
import type { EarnedTransfer } from '../replay/transfers/verdicts.ts';
import { type Draft, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import { draftReplacement } from './replacement.ts';
import { addRecord, formatTransfer } from './transfer-records.ts';
import { addedBefore, additionsFor, faultsOf, findingsOf, postedFor, switchKey } from './transfer-request.ts';

const POSTED_CHOICES = { rest: 'Keep it, and claim the other hours', replace: 'Delete it, and claim the whole switch' };

export function draftTransfer(situation: Situation, earned: EarnedTransfer, form: Form): Draft | Obstacle {
  const ours = postedFor(situation, earned);
  // A posted transfer that fails an edit has a finding of its own, and both findings must lead to one message.
  const usual = ours.some((one) => faultsOf(situation, one).length > 0) ? 'replace' : 'rest';
  const choice = ours.length > 0 ? form.choice('posted', 'The posted transfer', POSTED_CHOICES, usual) : 'rest';
  if (!choice) return form.obstacle();
  const additions = additionsFor(situation, earned, choice === 'replace' ? ours : [], form);
  if (isObstacle(additions)) return additions;
  const { added, refused, warnings } = additions;
  if (added.length === 0) return refused[0] ?? obstacle('no-message', 'Posted transfers cover all of its hours.');
  if (choice === 'replace') return draftReplacement(situation, ours, form);
  return {
    purpose: 'transfer',
    car: situation.history.car,
    key: switchKey(situation, earned),
    summary: sentences(...added.map((one) => `Rule 5 transfer, ${formatTransfer(one)}.`)),
    warnings,
    content: added.map((one) => addRecord(situation, one)),
    alsoFor: findingsOf(situation, earned),
    sentBefore: addedBefore(situation, added),
  };
}
