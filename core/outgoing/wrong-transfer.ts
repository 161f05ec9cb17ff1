// The message for a finding against a posted transfer. Only the road that reported one can delete it (§5.4.1, §5.9.1).
import { transferSubject } from '../findings/contradicted.ts';
import {
  type Draft,
  isObstacle,
  type Obstacle,
  obstacle,
  type RaisedFinding,
  type Situation,
  subjectOf,
} from './draft.ts';
import type { Form } from './form.ts';
import { draftOfferDelete } from './offer.ts';
import { draftReplacement } from './replacement.ts';
import { findingsOf } from './transfer-request.ts';

const CHOICES = { replace: 'Delete it, and report what was earned', delete: 'Delete it, and report nothing' };
const UNCONFIRMED = 'The finding is unconfirmed. Check it before you delete a transfer that Railinc has accepted.';

export function draftForWrongTransfer(situation: Situation, finding: RaisedFinding, form: Form): Draft | Obstacle {
  const { road, history } = situation;
  const subject = subjectOf(finding);
  const posted = history.official.transfers.find((one) => `${transferSubject(one)}.${one.type}` === subject);
  if (!posted) return obstacle('no-message', 'The transfer is no longer posted.');
  const { holder, rule } = posted;
  if (holder !== road) {
    const why = `Only ${holder}, which reported the transfer, can delete it. Ask ${holder} to do so. If it will not, settle the hours by reclaim.`;
    return obstacle('no-message', why);
  }
  const choice = rule === 5 ? form.choice('posted', 'The posted transfer', CHOICES, 'replace') : 'delete';
  if (!choice) return form.obstacle();
  const draft =
    rule === 5
      ? draftReplacement(situation, [posted], form, choice === 'delete')
      : draftOfferDelete(situation, posted, form);
  if (isObstacle(draft)) return draft;
  return {
    ...draft,
    warnings: [...(finding.unconfirmed ? [UNCONFIRMED] : []), ...draft.warnings],
    alsoFor: [...(draft.alsoFor ?? []), ...(rule === 5 ? findingsOf(situation, posted, finding.kind, subject) : [])],
  };
}
