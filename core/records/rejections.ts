import { dayStart, type Minute } from '../common/time.ts';
import { OUT_OF_SEQUENCE } from './codes.ts';
import type { InterchangeReport, Movement, OfferStep, Rejection, TransferRequest } from './event-reports.ts';
import { reporterOf } from './event-reports.ts';
import type { Sent } from './facts.ts';
import { compareSequence } from './sent.ts';

export type Rejectable = InterchangeReport | Movement | TransferRequest | OfferStep;

const SUBJECTS = { report: 'interchange', movement: 'movement', claim: 'rule5', offer: 'rule15' } as const;

/** Late-delivery and not-in-Umler notices leave an event on file (§15). */
const NOTICE_CODES = new Set(['16', '17', '25']);

export function exceptionCodes({ exceptions }: Rejection): string[] {
  return exceptions.map((exception) => exception.slice(-2));
}

/** Whether Railinc refused the report, as opposed to accepting it with a warning. */
export function isRefusal(rejection: Rejection): boolean {
  const isEvent = rejection.subject === 'interchange' || rejection.subject === 'movement';
  const codes = exceptionCodes(rejection);
  return codes.length === 0 || codes.some((code) => code !== OUT_OF_SEQUENCE && !(isEvent && NOTICE_CODES.has(code)));
}

/** Exception 26: the delete came after LCS had made the event official. */
export function isFailedDelete(rejection: Rejection): boolean {
  return exceptionCodes(rejection).includes('26');
}

export function timeOf(fact: Rejectable): Minute {
  return fact.kind === 'claim' ? fact.start : fact.at;
}

/** Whether a report is of the reply's kind, and by the road that the reply went to. */
export function isOfSubject(fact: Rejectable, rejection: Rejection): boolean {
  if (SUBJECTS[fact.kind] !== rejection.subject || fact.relayed) return false;
  if (fact.kind === 'report') return fact.side === null || reporterOf(fact) === rejection.road;
  if (fact.kind === 'movement') return fact.road === rejection.road && (rejection.event ?? fact.event) === fact.event;
  return (
    (fact.kind === 'offer' && (fact.type === 86 || fact.type === 89) ? fact.responsible : fact.holder) ===
    rejection.road
  );
}

export function isLaterMessage({ messageNumber }: Sent, { originalMessageNumber }: Rejection): boolean {
  return originalMessageNumber !== null && compareSequence(messageNumber, originalMessageNumber) > 0;
}

/** Whether a reply answers this very record: by its message and group number, else by its time and place. */
export function answers(rejection: Rejection, fact: Rejectable): boolean {
  if (fact.sentAt > rejection.sentAt || !isOfSubject(fact, rejection)) return false;
  const { from, to } = rejection;
  if (fact.kind === 'report' && from && to && (from !== fact.from || to !== fact.to)) return false;
  if (rejection.originalDay !== null && rejection.originalDay !== dayStart(fact.sentAt)) return false;
  if (rejection.originalMessageNumber === fact.messageNumber && rejection.originalGroupNumber === fact.groupNumber) {
    return true;
  }
  // A correction made the same day has the time and place too, but comes in a later message.
  return !isLaterMessage(fact, rejection) && rejection.at === timeOf(fact) && rejection.splc === fact.splc;
}

export function isRejected(fact: Rejectable, rejections: readonly Rejection[]): boolean {
  return rejections.some((rejection) => isRefusal(rejection) && answers(rejection, fact));
}
