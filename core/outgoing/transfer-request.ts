// The transfers that can still be added for one switch, given what is posted and what is about to be deleted.
import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { isRailroad, UNKNOWN_ROAD } from '../common/marks.ts';
import { formatDate, hoursIn, monthOf, overlap, sharedHours, without } from '../common/time.ts';
import { counted } from '../common/words.ts';
import { transferSubject } from '../findings/contradicted.ts';
import type { FindingKind } from '../findings/kinds.ts';
import { findingId } from '../findings/reconcile.ts';
import type { Transfer } from '../liability/timeline.ts';
import { type CheckedTransfer, editContext } from '../replay/transfers/checks.ts';
import type { EditFault } from '../replay/transfers/edit-fault.ts';
import { cutTo, timeOnLineDuring } from '../replay/transfers/time-on-line.ts';
import type { EarnedTransfer } from '../replay/transfers/verdicts.ts';
import { failedEdit, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import { checkedTransfer, editWarnings, lateObstacle } from './transfer-edits.ts';

export interface Additions {
  /** Empty when posted transfers cover all of the switch. */
  added: Transfer[];
  /** Why other parts of the switch cannot be added. */
  refused: Obstacle[];
  warnings: string[];
}

export function switchKey({ history }: Situation, earned: Transfer): string {
  return `transfer/${carName(history.car)}/${transferSubject(earned)}`;
}

/** The road's posted Rule 5 transfers that share an hour with a switch. */
export function postedFor({ road, history }: Situation, earned: Transfer): Transfer[] {
  return history.official.transfers.filter(
    (one) => one.rule === 5 && one.holder === road && sharedHours(one, earned) > 0,
  );
}

export function checkOf({ replay }: Situation, posted: Transfer): CheckedTransfer | undefined {
  return replay.checked.find(({ transfer }) => transfer === posted);
}

/** The edits that a posted transfer fails, apart from timing, which says nothing about its hours. */
export function faultsOf(situation: Situation, posted: Transfer): EditFault[] {
  return checkOf(situation, posted)?.faults.filter(({ edit }) => edit !== 'early' && edit !== 'late') ?? [];
}

export function namesWrongRoad(situation: Situation, posted: Transfer): boolean {
  return faultsOf(situation, posted).some(({ edit }) => edit === 'wrong-road');
}

/** A transfer that runs over a month's end has a finding in each month, and one message answers both. */
export function findingsOf(
  { road, history }: Situation,
  transfer: Transfer,
  kind: FindingKind = 'rule5-unclaimed',
  subject = transferSubject(transfer),
): string[] {
  const months = new Set([monthOf(transfer.start), monthOf(transfer.end - 1)]);
  return [...months].map((month) => findingId({ road, month }, { kind, car: history.car, subject }));
}

/** A note to the user, if an imported message has already requested these hours. */
export function addedBefore({ history, road }: Situation, pieces: readonly Transfer[]): string | undefined {
  const ownRequest = history.evidence.requests.findLast(
    ({ holder, start, endA, endB }) =>
      holder === road &&
      !history.official.transfers.some((posted) => posted.holder === road && posted.start === start) &&
      pieces.some((piece) => sharedHours({ start, end: endB ?? endA ?? start }, piece) > 0),
  );
  return (
    ownRequest && `An imported message of ${formatDate(ownRequest.sentAt)} reported it, and no TRAIN28 has followed.`
  );
}

export function additionsFor(
  situation: Situation,
  earned: EarnedTransfer,
  deleted: readonly Transfer[],
  form: Form,
): Additions | Obstacle {
  const { road, history, replay, reference } = situation;
  if (earned.holder !== road) return obstacle('no-message', `Only ${earned.holder}, the switch road, can report it.`);
  if (earned.splc === '') {
    const why =
      "The interchange is known only from the reply to a query, without its minute or SPLC. Import its advice or the road's report of it.";
    return obstacle('no-message', why);
  }
  const all = editContext(history, replay.lcsChain, reference);
  const timeOnLine = timeOnLineDuring(all.timesOnLine, earned);
  if (!timeOnLine)
    return failedEdit('51', `No official interchange in the ledger puts the car on ${road} at that time.`);
  const held = sharedHours(timeOnLine, earned) < hoursIn(earned) ? overlap(timeOnLine, earned) : null;
  const whole = held ? cutTo(earned, held) : earned;
  const context = { ...all, transfers: all.transfers.filter((one) => !deleted.includes(one)) };
  const inTheWay = context.transfers.filter((one) => sharedHours(one, whole) > 0);
  const spans = without(whole, inTheWay).filter((span) => hoursIn(span) > 0);
  if (spans.length === 0) return { added: [], refused: [], warnings: [] };
  const late = lateObstacle(situation, whole);
  if (late) return late;

  const isUnknown = earned.responsible === UNKNOWN_ROAD;
  const named = deleted.find((one) => sharedHours(one, whole) > 0 && !namesWrongRoad(situation, one))?.responsible;
  const responsible = isUnknown ? form.road('responsible', 'Responsible road', named ?? '') : earned.responsible;
  if (!responsible) return form.obstacle('The ledger does not show the line-haul road. The waybill does.');
  if (responsible === road || !isRailroad(responsible))
    return failedEdit('11', `The responsible road must be another railroad, not ${responsible}.`);
  const kept = postedFor(situation, whole).filter((one) => !deleted.includes(one));
  const total = sum([...spans, ...kept], hoursIn);
  if (total > hoursIn(whole)) {
    const why = `With what is posted, ${counted(total, 'hour')} would be claimed where the switch earns ${hoursIn(whole)}. Replace the posted transfer.`;
    return obstacle('needs-value', why);
  }
  const pieces = spans.map((span) => checkedTransfer(situation, { ...cutTo(whole, span), responsible }, context));
  const added = pieces.filter((one): one is Transfer => !isObstacle(one));
  const refused = pieces.filter(isObstacle);
  const warnings = [
    earned.doubt,
    held && `It is limited to the time in which Railinc's interchanges have the car on ${road}.`,
    inTheWay.length > 0 && 'The hours of transfers that are already posted are left out.',
    ...refused.map(({ why }) => `Another part of the switch is left out. ${why}`),
    ...added.flatMap((piece) => editWarnings(situation, piece, context)),
  ];
  return { added, refused, warnings: warnings.filter((warning) => typeof warning === 'string') };
}
