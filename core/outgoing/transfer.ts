// The Rule 5 transfer that claims a switch (§5.2, §5.4).
import { carName } from '../car.ts';
import type { TransferNotice } from '../facts.ts';
import { transferSubject } from '../findings/contradicted.ts';
import { findingId } from '../findings/reconcile.ts';
import { transferOf } from '../liability/posted-transfers.ts';
import type { Transfer } from '../liability/timeline.ts';
import { sum } from '../lists.ts';
import { isRailroad, UNKNOWN_ROAD } from '../marks.ts';
import { spellException } from '../messages/codes.ts';
import type { Sendable } from '../messages/write-reports.ts';
import type { Rule5Type, SwitchClaim } from '../reports.ts';
import { dayStart, formatDate, hoursIn, monthOf, overlap, spellTime, without } from '../time.ts';
import { editContext } from '../transfers/checks.ts';
import { type EditContext, isForwarded } from '../transfers/edit-fault.ts';
import { rule5Faults } from '../transfers/rule5-edits.ts';
import { reportingWindow } from '../transfers/rule5-timing.ts';
import type { EarnedTransfer } from '../transfers/verdicts.ts';
import { cutTo, sharedHours, visitDuring } from '../transfers/visits.ts';
import { counted, STATUS_WORDS, sentences } from '../words.ts';
import { clockOf } from './ageing.ts';
import { type Draft, failedEdit, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';

const POSTED_CHOICES = { rest: 'Keep it, and claim the other hours', replace: 'Delete it, and claim the whole switch' };

function claimOf({ history }: Situation, transfer: Transfer, action: 'add' | 'delete'): Sendable<SwitchClaim> {
  const { holder, responsible, splc, start, end, parts } = transfer;
  const [partA, partB] = parts;
  return {
    kind: 'claim',
    car: history.car,
    type: transfer.type as Rule5Type,
    action,
    holder,
    responsible,
    splc,
    start,
    statusA: partA?.status ?? 'U',
    endA: partA?.end ?? end,
    statusB: partB?.status ?? null,
    endB: partB?.end ?? null,
    eventSource: 'P',
  };
}

function spellTransfer({ type, responsible, start, end, parts }: Transfer): string {
  const hours = parts.map((part) => `${counted(hoursIn(part), 'hour')} ${STATUS_WORDS[part.status]}`).join(' and ');
  return `type ${type} to ${responsible}, ${spellTime(start)} to ${spellTime(end)}: ${hours}`;
}

function lateObstacle({ today, reference }: Situation, piece: Transfer): Obstacle | null {
  const { end } = reportingWindow(piece, reference);
  if (today <= end) return null;
  const why = `The last day to report it was ${formatDate(end)}, ${counted(reference.settings.rule5ReportDays, 'day')} after its end (§5.2). Only a reclaim can recover it now.`;
  return obstacle('late', why);
}

/** The edits see the transfer that Railinc would make of the record, posted after every other. */
function editObstacle(situation: Situation, piece: Transfer, context: EditContext): Obstacle | null {
  const { today, reference } = situation;
  const window = reportingWindow(piece, reference);
  const notice = { ...claimOf(situation, piece, 'add'), sentAt: Infinity } as unknown as TransferNotice;
  const faults = rule5Faults(transferOf({ notice, copies: [] }), Math.max(today, window.start), context);
  const reasons = faults.map(
    ({ reason, clause, code }) => `The transfer ${reason} (${clause}; ${spellException(code)}).`,
  );
  if (reasons.length > 0) return obstacle('fails-edit', sentences(...reasons));
  if (today >= window.start) return null;
  return obstacle('early', `Railinc takes it from ${formatDate(window.start)}, six days after its start (§5.2).`);
}

function warningsOf({ today, reference }: Situation, piece: Transfer, { visits }: EditContext): (string | false)[] {
  const window = reportingWindow(piece, reference);
  const visit = visitDuring(visits, piece);
  return [
    today === window.start &&
      `Today is the first day. Railinc may count the six days to the minute, so send it after ${clockOf(piece.start)}.`,
    today === dayStart(window.end) &&
      `Today is the last day. Railinc may count to the minute, so it may be too late after ${clockOf(piece.end)}.`,
    isForwarded(piece, visit) &&
      !visit?.outbound &&
      'The ledger has no advice of the outbound interchange. Railinc refuses the transfer until it has that interchange.',
  ];
}

/** A switch that runs over a month's end has a finding in each month, and is one transfer. */
function findingsOf({ road, history }: Situation, earned: Transfer): string[] {
  const about = { kind: 'rule5-unclaimed', car: history.car, subject: transferSubject(earned) } as const;
  const months = new Set([monthOf(earned.start), monthOf(earned.end - 1)]);
  return [...months].map((month) => findingId({ road, month }, about));
}

function sentBefore({ history, road }: Situation, pieces: readonly Transfer[]): string | undefined {
  const claim = history.evidence.claims.findLast(
    ({ holder, start, endA, endB }) =>
      holder === road &&
      !history.official.transfers.some((posted) => posted.holder === road && posted.start === start) &&
      pieces.some((piece) => sharedHours({ start, end: endB ?? endA ?? start }, piece) > 0),
  );
  return claim && `An imported message of ${formatDate(claim.sentAt)} reported it, and no TRAIN28 has followed.`;
}

export function draftTransfer(situation: Situation, earned: EarnedTransfer, form: Form): Draft | Obstacle {
  const { road, history, replay, reference } = situation;
  if (earned.holder !== road) return obstacle('no-message', `Only ${earned.holder}, the switch road, can report it.`);
  if (earned.splc === '') {
    const why =
      "Only the reply to a query tells of the interchange, without its minute or SPLC. Import its advice or the road's report of it.";
    return obstacle('no-message', why);
  }
  const all = editContext(history, replay.lcsChain, reference);
  const visit = visitDuring(all.visits, earned);
  if (!visit) return failedEdit('51', `No official interchange in the ledger puts the car on ${road} at that time.`);
  const held = sharedHours(visit, earned) < hoursIn(earned) ? overlap(visit, earned) : null;
  const whole = held ? cutTo(earned, held) : earned;
  const late = lateObstacle(situation, whole);
  if (late) return late;

  const ours = all.transfers.filter((one) => one.rule === 5 && one.holder === road && sharedHours(one, whole) > 0);
  const isUnknown = earned.responsible === UNKNOWN_ROAD;
  const responsible = isUnknown ? form.road('responsible', 'Responsible road', '') : earned.responsible;
  const choice = ours.length > 0 ? form.choice('posted', 'The posted transfer', POSTED_CHOICES, 'rest') : 'rest';
  if (!responsible || !choice)
    return form.obstacle(responsible ? undefined : 'The ledger does not show the line-haul road. The waybill does.');
  if (responsible === road || !isRailroad(responsible))
    return failedEdit('11', `The responsible road must be another railroad, not ${responsible}.`);

  const deleted = choice === 'replace' ? ours : [];
  const context = { ...all, transfers: all.transfers.filter((one) => !deleted.includes(one)) };
  const inTheWay = context.transfers.filter((one) => sharedHours(one, whole) > 0);
  const pieces = without(whole, inTheWay)
    .filter((span) => hoursIn(span) > 0)
    .map((span) => ({ ...cutTo(whole, span), responsible }));
  const total = sum([...pieces, ...(deleted.length > 0 ? [] : ours)], hoursIn);
  if (total > hoursIn(whole)) {
    const why = `With what is posted, ${counted(total, 'hour')} would be claimed where the switch earns ${hoursIn(whole)}. Replace the posted transfer.`;
    return obstacle('needs-value', why);
  }
  const judged = pieces.map(
    (piece) => lateObstacle(situation, piece) ?? editObstacle(situation, piece, context) ?? piece,
  );
  const added = judged.filter((one): one is Transfer => !isObstacle(one));
  const refused = judged.filter(isObstacle);
  if (added.length === 0 || (deleted.length > 0 && refused.length > 0))
    return refused[0] ?? obstacle('no-message', 'Posted transfers cover all of its hours.');
  const warnings = [
    earned.doubt,
    held && `It is cut to the time in which Railinc's interchanges have the car on ${road}.`,
    inTheWay.length > 0 && 'The hours of transfers that are already posted are left out.',
    deleted.length > 0 && 'If Railinc takes the delete and refuses the add, no hours stay transferred.',
    ...refused.map(({ why }) => `Another part of the switch is left out. ${why}`),
    ...added.flatMap((piece) => warningsOf(situation, piece, context)),
  ];
  return {
    purpose: 'transfer',
    car: history.car,
    key: `transfer/${carName(history.car)}/${transferSubject(earned)}`,
    summary: sentences(
      ...deleted.map((one) => `Delete the posted Rule 5 transfer, ${spellTransfer(one)}.`),
      ...added.map((one) => `Rule 5 transfer, ${spellTransfer(one)}.`),
    ),
    warnings: warnings.filter((warning) => typeof warning === 'string'),
    content: [
      ...deleted.map((one) => claimOf(situation, { ...one, splc: one.splc || earned.splc }, 'delete')),
      ...added.map((one) => claimOf(situation, one, 'add')),
    ],
    alsoFor: findingsOf(situation, earned),
    sentBefore: sentBefore(situation, added),
  };
}
