// Which message answers a finding.

import { contains, sharedHours } from '../common/time.ts';
import { interchangeSubject } from '../findings/chain.ts';
import { transferSubject } from '../findings/contradicted.ts';
import { type KindWithMessage, mayHaveMessage } from '../findings/kinds.ts';
import type { Rejection } from '../records/event-reports.ts';
import { isFailedDelete } from '../records/rejections.ts';
import { isMovementType } from '../train2/families/event-fields.ts';
import { draftAcceptance } from './acceptance.ts';
import { draftCorrection, type OwnReport, ownReport, ownReports, reportId } from './correction.ts';
import {
  citedBy,
  type Draft,
  type Obstacle,
  obstacle,
  type RaisedFinding,
  type Situation,
  subjectOf,
} from './draft.ts';
import type { Form } from './form.ts';
import { draftOffer } from './offer.ts';
import { draftQuery } from './query.ts';
import type { EventReport } from './report-edits.ts';
import { draftTransfer } from './transfer.ts';
import { draftForWrongTransfer } from './wrong-transfer.ts';

type Drafter = (situation: Situation, finding: RaisedFinding, form: Form) => Draft | Obstacle;

const ON_HAND_CHOICES = { query: 'Ask for the car’s history', acceptance: 'Accept liability: the car is here' };
const RULE_4 = 'Railinc makes Rule 4 transfers from waybills, and a road has no message to add or delete one (§5.1).';
const OFFICIAL = 'The interchange is official, and a road can only accept a car that it received (§2.1).';

function unpostedTransfer(rule: 5 | 15, draft: typeof draftTransfer): Drafter {
  return (situation, finding, form) => {
    const earned = situation.replay.earned.find(
      (one) => one.rule === rule && transferSubject(one) === subjectOf(finding),
    );
    return earned ? draft(situation, earned, form) : obstacle('no-message', 'The events no longer earn it.');
  };
}

/** Rebuilds a report that is not in the ledger from the fields that its error reply repeats. */
function echoedReport({ road }: Situation, rejection: Rejection): OwnReport | null {
  const { car, subject, event, from, to, splc } = rejection;
  const at = rejection.at ?? rejection.sentAt;
  const common = { car, at, splc, status: 'U', action: 'add' } as const;
  let report: EventReport;
  if (subject === 'interchange' && (from === road) !== (to === road))
    report = { ...common, kind: 'report', from, to, side: from === road ? 'delivery' : 'receipt' };
  else if (subject === 'movement' && event !== null && isMovementType(event))
    report = { ...common, kind: 'movement', road, event };
  else return null;
  return { ...ownReport(report, at, rejection.sentAt), isUndated: rejection.at === null };
}

function rejectedRequest(
  situation: Situation,
  finding: RaisedFinding,
  rejection: Rejection,
  form: Form,
): Draft | Obstacle {
  const [request] = citedBy(finding, situation.history.facts.claim);
  const earned = situation.replay.earned.find(
    (one) =>
      one.rule === 5 &&
      one.holder === situation.road &&
      (request
        ? sharedHours(one, { start: request.start, end: request.endB ?? request.endA ?? 0 }) > 0
        : one.start === rejection.at),
  );
  if (earned) return draftTransfer(situation, earned, form);
  return obstacle('no-message', 'The events in the ledger earn no Rule 5 transfer at that time.');
}

const rejectedReport: Drafter = (situation, finding, form) => {
  const { facts } = situation.history;
  const rejection = citedBy(finding, facts.rejection).at(-1);
  if (!rejection || isFailedDelete(rejection)) return noMessage(finding);
  if (rejection.subject === 'rule5') return rejectedRequest(situation, finding, rejection, form);
  const [original] = citedBy(finding, [...facts.report, ...facts.movement]);
  if (original?.action === 'delete')
    return obstacle('no-message', 'It was a delete that Railinc rejected. Correct the report that it was meant for.');
  const own = original
    ? ownReports(situation).find((one) => one.id === reportId(original) && one.isRejected)
    : echoedReport(situation, rejection);
  if (own) return draftCorrection(situation, own, form);
  return obstacle('no-message', 'The ledger knows too little of this report. Correct it in the system that sent it.');
};

/** Drafts an acceptance for our receipt, if LCS made no interchange of it or dated the interchange later. */
const missedReceipt: Drafter = (situation, finding, form) => {
  const { road, history, replay } = situation;
  const receipts =
    finding.kind === 'lcs-differs' ? replay.lcsChain : [...history.evidence.reports, ...history.facts.overruled];
  const subject = subjectOf(finding);
  const receipt = receipts.find((one) => one.to === road && `${subject}.`.startsWith(`${interchangeSubject(one)}.`));
  const isHeldAlready = history.official.custodyPeriods.some(
    (custodyPeriod) => receipt && custodyPeriod.liable === road && contains(custodyPeriod, receipt.at),
  );
  if (!receipt || isHeldAlready || finding.direction === 'recover') return obstacle('no-message', OFFICIAL);
  return draftAcceptance(situation, receipt, form);
};

/** Where the advice names another road for a car that the timeline still has on ours, either may be right. */
const onHandMismatch: Drafter = (situation, finding, form) => {
  const { road, history } = situation;
  const custodyPeriod = history.official.custodyPeriods.at(-1);
  const advice = citedBy(finding, history.facts.advice).find(({ code, to }) => code === 'H' && to !== road);
  if (!advice || !custodyPeriod?.openedBy || custodyPeriod.possession !== road || finding.direction !== 'recover')
    return draftQuery(situation, finding);
  const message = form.choice('message', 'Message', ON_HAND_CHOICES, 'query');
  if (message === null) return form.obstacle();
  if (message === 'query') return draftQuery(situation, finding);
  const receipt = { ...custodyPeriod.openedBy, at: Math.max(custodyPeriod.start, advice.at) };
  return draftAcceptance(situation, receipt, form, advice.to);
};

const DRAFTERS: Record<KindWithMessage, Drafter> = {
  'rule5-unclaimed': unpostedTransfer(5, draftTransfer),
  'rule5-over-limit': draftForWrongTransfer,
  'rule5-outside-possession': draftForWrongTransfer,
  'rule5-overlap': draftForWrongTransfer,
  'rule5-wrong-road': draftForWrongTransfer,
  'rule5-not-loaded': draftForWrongTransfer,
  'rule5-late': draftForWrongTransfer,
  'rule5-ineligible': draftForWrongTransfer,
  'rule15-denied': draftForWrongTransfer,
  'rule15-missing': unpostedTransfer(15, draftOffer),
  'rejected-report': rejectedReport,
  'lcs-differs': missedReceipt,
  'report-overruled': missedReceipt,
  'on-hand-mismatch': onHandMismatch,
  'no-opening': draftQuery,
  'broken-chain': draftQuery,
  'gap-charged': draftQuery,
};

export function noMessage({ kind, remedy }: RaisedFinding): Obstacle {
  return obstacle('no-message', `${kind.startsWith('rule4-') ? RULE_4 : 'No message is written for it.'} ${remedy}`);
}

export function draftFor(situation: Situation, finding: RaisedFinding, form: Form): Draft | Obstacle {
  return mayHaveMessage(finding.kind) ? DRAFTERS[finding.kind](situation, finding, form) : noMessage(finding);
}
