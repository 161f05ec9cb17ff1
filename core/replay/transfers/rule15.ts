// Rule 15: a road that cannot take a car that is offered to it becomes liable for it (§5.8.1).
import type { Clock } from '../../common/clock.ts';
import type { Settings } from '../../common/settings.ts';
import { contains, formatReadableTime, hoursIn, MINUTES_PER_HOUR, type Minute } from '../../common/time.ts';
import { counted } from '../../common/words.ts';
import type { CarHistory } from '../../history/car-history.ts';
import { endRule15 } from '../../liability/posted-transfers.ts';
import type { CustodyPeriod, Interchange, Transfer } from '../../liability/timeline.ts';
import type { OfferStep } from '../../records/event-reports.ts';
import type { Sent, SourceLine } from '../../records/facts.ts';
import { answers, exceptionCodes } from '../../records/rejections.ts';
import { compareSent } from '../../records/sent.ts';
import type { Contradiction, EarnedTransfer } from './verdicts.ts';

/** A message's sent time only approximates when Railinc received it, so a posting this close to it is accepted. */
const TRANSIT_MINUTES = 60;
const DENIED = '89';

type Denial = SourceLine & Sent;

function answerHours(road: string, settings: Settings): number {
  if (settings.rule15Outsiders.includes(road)) return 0;
  return settings.classOneRoads.includes(road) ? settings.classOneAnswerHours : settings.otherAnswerHours;
}

/** An answer repeats its offer's time. One that does not belongs to the last offer sent before it. */
function offerOf(answer: OfferStep, steps: readonly OfferStep[]): OfferStep | undefined {
  const offers = steps.filter(({ type, holder }) => type === 82 && holder === answer.holder);
  return offers.find(({ at }) => at === answer.at) ?? offers.findLast(({ sentAt }) => sentAt <= answer.sentAt);
}

/** A denial that Railinc passed on came in time. The delinquent road's own must be sent within its hours. */
function isInTime(denial: OfferStep, start: Minute, settings: Settings): boolean {
  const hours = answerHours(denial.responsible, settings);
  return denial.relayed || (hours > 0 && denial.sentAt <= start + hours * MINUTES_PER_HOUR);
}

/** A return ends only an offer sent before it. Its time may fall between the offer's stated time and its sent time. */
function isAfter(back: OfferStep, offer: OfferStep): boolean {
  return compareSent(offer, back) <= 0 && back.at >= Math.min(offer.at, offer.sentAt);
}

function earnedBy(offer: OfferStep, acceptance: OfferStep | undefined, hours: number): string {
  const { holder, responsible, sentAt } = offer;
  const outcome = acceptance
    ? 'accepted it'
    : hours === 0
      ? 'takes no part in answering offers'
      : `did not answer within ${counted(hours, 'hour')}`;
  return `${holder} offered the car on ${formatReadableTime(sentAt)}, and ${responsible} ${outcome}.`;
}

export function earnedRule15(
  history: CarHistory,
  custodyPeriods: readonly CustodyPeriod[],
  chain: readonly Interchange[],
  settings: Settings,
  today: Clock,
): EarnedTransfer[] {
  const steps = history.evidence.offers;
  const transfers: EarnedTransfer[] = [];
  for (const offer of steps.filter(({ type }) => type === 82).sort((a, b) => a.sentAt - b.sentAt)) {
    const { holder, responsible, splc, sentAt: start, status } = offer;
    const custodyPeriod = custodyPeriods.find((one) => contains(one, start));
    const isPosted = history.official.transfers.some(
      (posted) =>
        posted.rule === 15 &&
        posted.holder === holder &&
        posted.end > start &&
        Math.abs(posted.start - start) <= TRANSIT_MINUTES,
    );
    if (custodyPeriod?.possession !== holder || isPosted || transfers.some((other) => contains(other, start))) continue;
    const replies = steps.filter((step) => step.type > 83 && offerOf(step, steps) === offer);
    const acceptance = replies.find(({ type }) => type === 86);
    const isDenied = replies.some(
      (step) => step.type === 89 && isInTime(step, start, settings) && step.sentAt <= (acceptance?.sentAt ?? Infinity),
    );
    const hours = answerHours(responsible, settings);
    if (isDenied || (!acceptance && !today.hasReached(start + hours * MINUTES_PER_HOUR))) continue;

    const back = steps.find((step) => step.type === 83 && isAfter(step, offer) && step.at <= custodyPeriod.end);
    const end = Math.max(start, back?.at ?? Infinity);
    const open: Transfer = {
      rule: 15,
      type: acceptance ? 86 : 82,
      holder,
      responsible,
      splc,
      start,
      end,
      parts: [{ start, end, status }],
      sentAt: start,
      earnedBy: earnedBy(offer, acceptance, hours),
      evidence: [offer, acceptance, back].filter((step) => step !== undefined),
    };
    // A return that is posted for the offer's own minute gave back the transfer before it.
    const isAgain = history.official.transfers.some((posted) => posted.start < start && posted.end === start);
    const later = history.record.posted.filter(({ notice }) => !isAgain || notice.start > start);
    const transfer = endRule15(open, later, chain);
    // A denial goes to the holder alone, so a ledger that has only Railinc's notice of the offer may lack it.
    const doubt =
      offer.relayed && !acceptance && hours > 0 ? `A denial by ${responsible} may be missing from the ledger.` : null;
    if (hoursIn(transfer) > 0) transfers.push({ ...transfer, doubt });
  }
  return transfers;
}

function denialsOf(transfer: Transfer, { evidence, facts }: CarHistory, settings: Settings): Denial[] {
  const { holder, responsible, start } = transfer;
  const isOfTransfer = (at: Minute | null): boolean => at !== null && Math.abs(at - start) <= TRANSIT_MINUTES;
  // An offer that is denied is often made again within the hour.
  const [own] = evidence.offers
    .filter(
      (step) => step.type === 82 && step.holder === holder && (isOfTransfer(step.sentAt) || isOfTransfer(step.at)),
    )
    .sort((a, b) => Math.abs(a.sentAt - start) - Math.abs(b.sentAt - start));
  const steps = evidence.offers.filter((step) => {
    if (step.type < 86 || step.holder !== holder || step.responsible !== responsible) return false;
    const offer = offerOf(step, evidence.offers);
    if (offer) return offer === own;
    return (
      isOfTransfer(step.at) ||
      (step.at <= start &&
        step.sentAt >= start &&
        step.sentAt <= start + answerHours(responsible, settings) * MINUTES_PER_HOUR)
    );
  });
  const acceptedAt = steps.find(({ type }) => type === 86)?.sentAt ?? Infinity;
  const replies = facts.rejection.filter(
    (reply) =>
      reply.road === holder &&
      (!own || own.sentAt < reply.sentAt) &&
      exceptionCodes(reply).includes(DENIED) &&
      (isOfTransfer(reply.at) || facts.offer.some((offer) => answers(reply, offer) && isOfTransfer(offer.sentAt))),
  );
  return [
    ...steps.filter((step) => step.type === 89 && isInTime(step, start, settings) && step.sentAt <= acceptedAt),
    ...replies,
  ];
}

export function rule15Contradiction(transfer: Transfer, history: CarHistory, settings: Settings): Contradiction | null {
  const denials = denialsOf(transfer, history, settings);
  const [first] = denials;
  if (!first) return null;
  const reason = `was posted although ${transfer.responsible} denied the offer in time, on ${formatReadableTime(first.sentAt)}`;
  return { reason, spans: [transfer], evidence: denials };
}
