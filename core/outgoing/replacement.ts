// Deletes the road's own posted Rule 5 transfers and, after them, adds what was earned. There is no record that changes one.

import { UNKNOWN_ROAD } from '../common/marks.ts';
import { formatDate, hoursIn, sharedHours, without } from '../common/time.ts';
import { counted, sentences } from '../common/words.ts';
import type { Transfer } from '../liability/timeline.ts';
import { reportingWindow } from '../replay/transfers/rule5-timing.ts';
import { cutTo, timeOnLineDuring } from '../replay/transfers/time-on-line.ts';
import type { EarnedTransfer } from '../replay/transfers/verdicts.ts';
import { type Draft, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import {
  addRecord,
  deletedBefore,
  deleteKey,
  deleteRecord,
  formatTransfer,
  type TransferRecord,
} from './transfer-records.ts';
import {
  additionsFor,
  checkOf,
  faultsOf,
  findingsOf,
  namesWrongRoad,
  postedFor,
  switchKey,
} from './transfer-request.ts';

const FROM_POSTED =
  'The events in the ledger do not show this switch, so the new transfer is made from the posted one.';
const ADD_AT_RISK = 'If Railinc takes the delete and refuses the add, no hours stay transferred.';

/** The valid hours of a posted transfer, used when the switching table or the events do not show the switch. */
function remainderOf(situation: Situation, posted: Transfer): EarnedTransfer[] {
  const faults = faultsOf(situation, posted);
  if (!timeOnLineDuring(checkOf(situation, posted)?.context.timesOnLine ?? [], posted)) return [];
  const responsible = namesWrongRoad(situation, posted) ? UNKNOWN_ROAD : posted.responsible;
  const wrong = faults.filter(({ edit }) => edit !== 'wrong-road').flatMap(({ spans }) => spans);
  return without(posted, wrong)
    .filter((span) => hoursIn(span) > 0)
    .map((span) => ({ ...cutTo(posted, span), responsible, doubt: FROM_POSTED }));
}

/** The switches behind some posted transfers, with all their faulty transfers. One message corrects them all. */
function relatedTransfers(
  situation: Situation,
  deleted: readonly Transfer[],
): { deleted: Transfer[]; switches: EarnedTransfer[] } {
  const earned = situation.replay.earned.filter(
    (one) => one.rule === 5 && one.holder === situation.road && deleted.some((posted) => sharedHours(one, posted) > 0),
  );
  const others = earned
    .flatMap((one) => postedFor(situation, one))
    .filter((one) => !deleted.includes(one) && faultsOf(situation, one).length > 0);
  if (others.length > 0) return relatedTransfers(situation, [...new Set([...deleted, ...others])]);
  return {
    deleted: situation.history.official.transfers.filter((one) => deleted.includes(one)),
    switches: earned.length > 0 ? earned : deleted.flatMap((one) => remainderOf(situation, one)),
  };
}

/** The hours that the deletes would take from the road that rightly pays them. */
function lostHours(situation: Situation, deleted: readonly Transfer[], earned: Transfer): number {
  const rightful = deleted.filter((one) => !namesWrongRoad(situation, one));
  return without(earned, rightful).reduce((hours, span) => hours - hoursIn(span), hoursIn(earned));
}

function deletesOf(
  situation: Situation,
  deleted: readonly Transfer[],
  splc: string,
  form: Form,
): TransferRecord[] | null {
  const records = deleted.map((posted) => {
    const record = deleteRecord(situation, posted);
    const place = record.splc === '' ? form.splc({ splc }) : record;
    return place && { ...record, ...place };
  });
  return records.every((record) => record !== null) ? records : null;
}

function deleteWarnings(situation: Situation, posted: Transfer): (string | false)[] {
  const { end } = reportingWindow(posted, situation.reference);
  return [
    situation.today > end &&
      `The time to report it ended on ${formatDate(end)}, and the manual does not say whether Railinc takes a delete after that (exception 41). If it is refused, settle by reclaim.`,
    posted.reply !== undefined &&
      'It is known only from the reply to a query. Check the delete against your original report.',
  ];
}

function lostHoursWarning(hours: number): string {
  return `Deleting it gives up ${counted(hours, 'hour')} that the switch earned.`;
}

/** A delete that gives up earned hours, with no replacement to send, is drafted only with `isDeleteOnly`. */
export function draftReplacement(
  situation: Situation,
  posted: readonly Transfer[],
  form: Form,
  isDeleteOnly = false,
): Draft | Obstacle {
  const { deleted, switches } = relatedTransfers(situation, posted);
  const added: Transfer[] = [];
  const requested: Transfer[] = [];
  const warnings: (string | false)[] = [];
  for (const earned of switches) {
    const hours = lostHours(situation, deleted, earned);
    if (isDeleteOnly) {
      warnings.push(hours > 0 && lostHoursWarning(hours));
      continue;
    }
    const additions = additionsFor(situation, earned, deleted, form);
    const refusal = isObstacle(additions) ? additions : additions.refused[0];
    if (refusal?.hindrance === 'needs-value') return refusal;
    if (refusal) {
      const why = `The corrected transfer cannot be written. ${refusal.why}`;
      const advice = 'Keep it and settle the wrong hours by reclaim, or choose to delete it and report nothing.';
      if (hours > 0) return obstacle(refusal.hindrance, sentences(why, lostHoursWarning(hours), advice));
      warnings.push(why);
    } else if (!isObstacle(additions) && additions.added.length > 0) {
      added.push(...additions.added);
      requested.push(earned);
      warnings.push(...additions.warnings, ADD_AT_RISK);
    }
  }
  const deletes = deletesOf(situation, deleted, switches[0]?.splc ?? '', form);
  if (!deletes) return form.obstacle('A delete must repeat the SPLC, which the reply to a query does not give.');
  warnings.push(...deleted.flatMap((one) => deleteWarnings(situation, one)));
  return {
    purpose: 'deletion',
    car: situation.history.car,
    key: deleteKey(situation, deleted[0] as Transfer),
    covers: [...deleted.map((one) => deleteKey(situation, one)), ...requested.map((one) => switchKey(situation, one))],
    summary: sentences(
      ...deleted.map((one) => `Delete the posted Rule 5 transfer, ${formatTransfer(one)}.`),
      ...added.map((one) => `Report in its place a Rule 5 transfer, ${formatTransfer(one)}.`),
    ),
    warnings: [...new Set(warnings)].filter((warning) => warning !== false),
    content: [...deletes, ...added.map((one) => addRecord(situation, one))],
    alsoFor: requested.flatMap((one) => findingsOf(situation, one)),
    sentBefore: deleted.map((one) => deletedBefore(situation, one)).find(Boolean),
  };
}
