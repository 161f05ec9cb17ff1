// The TRAIN10 records that add and delete a Rule 5 transfer (§5.4.1, §5.4.2), and their descriptions.
import { carName } from '../common/car.ts';
import { formatDate, formatReadableTime, formatTime, hoursIn, MINUTES_PER_DAY } from '../common/time.ts';
import { counted, STATUS_WORDS } from '../common/words.ts';
import { transferSubject } from '../findings/contradicted.ts';
import type { Transfer } from '../liability/timeline.ts';
import type { Located, Rule5Type, TransferRequest } from '../records/event-reports.ts';
import { isRejected } from '../records/rejections.ts';
import type { Sendable } from '../train2/write-reports.ts';
import type { Situation } from './draft.ts';
import { reportedPlace } from './place.ts';

export type TransferRecord = Sendable<TransferRequest>;

export function formatTransfer({ type, responsible, start, end, parts }: Transfer): string {
  const hours = parts.map((part) => `${counted(hoursIn(part), 'hour')} ${STATUS_WORDS[part.status]}`).join(' and ');
  return `type ${type} to ${responsible}, ${formatReadableTime(start)} to ${formatReadableTime(end)}: ${hours}`;
}

/** The road's own requests for a transfer of that start, in the order imported. */
function requestsFor({ history }: Situation, { holder, start }: Transfer): TransferRequest[] {
  return history.facts.claim.filter(
    (request) => !request.relayed && request.holder === holder && request.start === start,
  );
}

/** The place is that of the interchange with the responsible road (§5.4.3): a load's receipt, or else its delivery. */
function placeOf(situation: Situation, { splc, start, end, parts, responsible }: Transfer): Located {
  const junctions = situation.history.official.interchanges.filter((one) => one.splc === splc);
  const inbound = junctions.findLast(({ at, to }) => to === situation.road && at <= start);
  const outbound = junctions.find(({ at, from }) => from === situation.road && at >= end);
  const loadedOut = parts.at(-1)?.status === 'L' && outbound?.status === 'L' && outbound.to === responsible;
  const junction = loadedOut || inbound?.status === 'E' ? (outbound ?? inbound) : (inbound ?? outbound);
  return reportedPlace(situation, { splc, at: junction?.at ?? start });
}

export function addRecord(situation: Situation, transfer: Transfer): TransferRecord {
  const { holder, responsible, splc, start, end, parts } = transfer;
  const [partA, partB] = parts;
  const requested = requestsFor(situation, transfer).findLast((request) => request.splc === splc && request.splcSuffix);
  return {
    kind: 'claim',
    car: situation.history.car,
    type: transfer.type as Rule5Type,
    action: 'add',
    holder,
    responsible,
    splc,
    splcSuffix: (requested ?? placeOf(situation, transfer)).splcSuffix,
    start,
    statusA: partA?.status ?? 'U',
    endA: partA?.end ?? end,
    statusB: partB?.status ?? null,
    endB: partB?.end ?? null,
    eventSource: 'P',
  };
}

/**
 * A delete repeats the original: the road's own request where the ledger has it, and else Railinc's notice of it.
 * The SPLC is blank if the transfer is known only from the reply to a query.
 */
export function deleteRecord(situation: Situation, posted: Transfer): TransferRecord {
  const request = requestsFor(situation, posted).findLast(
    ({ action, type, responsible, splc }) =>
      action === 'add' &&
      type === posted.type &&
      responsible === posted.responsible &&
      (posted.splc === '' || splc === posted.splc),
  );
  const notice = situation.history.record.posted.find(({ copies }) => copies === posted.evidence)?.notice;
  const record = addRecord(situation, posted);
  const { statusA, endA, statusB, endB } = (posted.reply ? request : notice) ?? record;
  const { splc, splcSuffix } = request ?? record;
  return { ...record, action: 'delete', splc, splcSuffix, statusA, endA, statusB, endB };
}

/** A transfer that is posted again after its delete needs another. */
export function deleteKey({ history }: Situation, posted: Transfer): string {
  return `deletion/${carName(history.car)}/${transferSubject(posted)}.${posted.type}/${formatTime(posted.sentAt)}`;
}

/** A note to the user, if an imported message has already asked to delete this posted transfer. */
export function deletedBefore(situation: Situation, posted: Transfer): string | undefined {
  const { facts } = situation.history;
  const sent = [...facts.claim, ...facts.offer].findLast(
    (request) =>
      request.action === 'delete' &&
      request.holder === posted.holder &&
      request.sentAt >= posted.sentAt &&
      (request.kind === 'claim'
        ? request.type === posted.type && request.start === posted.start
        : posted.rule === 15 && Math.abs(request.at - posted.start) <= MINUTES_PER_DAY) &&
      !isRejected(request, facts.rejection),
  );
  return sent && `An imported message of ${formatDate(sent.sentAt)} deleted it, and no TRAIN28 has followed.`;
}
