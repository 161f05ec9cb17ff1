// Rule 15 (§5.9.1): the holding road deletes an offer that was posted in spite of a denial, or makes one again.
import { carName } from '../common/car.ts';
import { dayStart, formatDate, formatReadableTime, MINUTES_PER_DAY } from '../common/time.ts';
import { STATUS_WORDS } from '../common/words.ts';
import { transferSubject } from '../findings/contradicted.ts';
import type { Transfer } from '../liability/timeline.ts';
import type { OfferContacts, OfferStep } from '../records/event-reports.ts';
import type { OutgoingOffer } from '../train2/write-reports.ts';
import { hourWarnings } from './aging.ts';
import { type Draft, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import { deletedBefore, deleteKey } from './transfer-records.ts';

const OFFICER_WIDTH = 30;
const TELEPHONE_WIDTH = 25;
const NEEDS_CONTACTS = 'Give an officer and a telephone number at each road. Railinc requires all four (§5.9.1).';
const FROM_RECEIPT = 'An offer counts only from when Railinc receives it (§5.8.1)';

function contactsFor({ holder, responsible }: Transfer, form: Form): OfferContacts | null {
  const offeringOfficer = form.words('offeringOfficer', `${holder} officer`, OFFICER_WIDTH);
  const offeringTelephone = form.words('offeringTelephone', `${holder} telephone`, TELEPHONE_WIDTH);
  const receivingOfficer = form.words('receivingOfficer', `${responsible} officer`, OFFICER_WIDTH);
  const receivingTelephone = form.words('receivingTelephone', `${responsible} telephone`, TELEPHONE_WIDTH);
  if (!offeringOfficer || !offeringTelephone || !receivingOfficer || !receivingTelephone) return null;
  return { offeringOfficer, offeringTelephone, receivingOfficer, receivingTelephone };
}

function offerRecord({ history }: Situation, { holder, responsible, splc, start, parts }: Transfer): OutgoingOffer {
  const status = parts[0]?.status ?? 'U';
  return { kind: 'offer', type: 82, action: 'add', car: history.car, holder, responsible, splc, at: start, status };
}

/** The transfer starts when Railinc had the offer, which may state another time. A denial repeats that time. */
function stepNear(
  { history }: Situation,
  { holder, responsible, start }: Transfer,
  type: 82 | 89,
): OfferStep | undefined {
  const distance = ({ sentAt }: OfferStep): number => Math.abs(sentAt - start);
  return history.evidence.offers
    .filter((step) => step.type === type && step.holder === holder && step.responsible === responsible)
    .filter((step) => distance(step) <= MINUTES_PER_DAY)
    .sort((a, b) => distance(a) - distance(b))[0];
}

export function draftOfferDelete(situation: Situation, posted: Transfer, form: Form): Draft | Obstacle {
  const original = stepNear(situation, posted, 82);
  const at = original?.at ?? form.time('Time of the offer', stepNear(situation, posted, 89)?.at ?? posted.start);
  const contacts = contactsFor(posted, form);
  if (at === null || !contacts) return form.obstacle(contacts ? undefined : NEEDS_CONTACTS);
  const record = offerRecord(situation, posted);
  const { splc, status } = original ?? record;
  return {
    purpose: 'deletion',
    car: record.car,
    key: deleteKey(situation, posted),
    summary: `Delete the Rule 15 offer to ${posted.responsible} of ${formatReadableTime(at)} at ${splc}, ${STATUS_WORDS[status]}.`,
    warnings: [
      'The manual does not say how long a posted offer can be deleted. If Railinc refuses, settle by reclaim.',
      ...(original ? [] : ['The ledger does not have the offer. A delete must repeat its time, so check that.']),
    ],
    content: [{ ...record, action: 'delete', at, splc, status, contacts }],
    sentBefore: deletedBefore(situation, posted),
  };
}

/** Repeats an offer that Railinc did not post. It cannot be backdated, so it helps only while the car is held. */
export function draftOffer(situation: Situation, earned: Transfer, form: Form): Draft | Obstacle {
  const { road, today, history } = situation;
  const { holder, responsible, splc } = earned;
  if (holder !== road) return obstacle('no-message', `Only ${holder}, the holding road, can offer the car (§5.8).`);
  const isPostedSince = history.official.transfers.some(({ rule, start }) => rule === 15 && start > earned.start);
  if (earned.end !== Infinity || isPostedSince) {
    const why = `${FROM_RECEIPT}, so no message moves past hours. Ask Railinc why no TRAIN28 was issued, or reclaim them.`;
    return obstacle('late', why);
  }
  const at = form.time('Time of the new offer', null);
  const contacts = contactsFor(earned, form);
  if (at === null || !contacts) return form.obstacle(contacts ? undefined : NEEDS_CONTACTS);
  if (dayStart(at) !== today) return obstacle('needs-value', `${FROM_RECEIPT}. Give a time on ${formatDate(today)}.`);
  const record = { ...offerRecord(situation, earned), at, contacts };
  return {
    purpose: 'offer',
    car: record.car,
    key: `offer/${carName(record.car)}/${transferSubject(earned)}`,
    summary: `Offer the car to ${responsible} again under Rule 15 on ${formatReadableTime(at)} at ${splc}, ${STATUS_WORDS[record.status]}.`,
    warnings: [
      `${FROM_RECEIPT}, so reclaim the hours before. Check that ${road} is still holding the car for ${responsible}.`,
      ...hourWarnings(at, today),
    ],
    content: [record],
  };
}
