import { carName } from '../car.ts';
import type { CarHistory } from '../history.ts';
import { AGEING_MINUTES } from '../lcs/moves.ts';
import { answers, exceptionCodes, isOfSubject, isRefusal, type Rejectable, timeOf } from '../lcs/rejections.ts';
import { groupBy } from '../lists.ts';
import { EXCEPTION_MEANINGS, type ExceptionCode } from '../messages/codes.ts';
import { eventName } from '../messages/event-codes.ts';
import type { Rejection } from '../reports.ts';
import { contains, endOfDayAfter, formatDate, formatTime, type Minute, spellTime } from '../time.ts';
import { listed, sentences } from '../words.ts';
import { type CarMonth, finding, officialStake, spellStake } from './car-month.ts';
import type { Finding } from './finding.ts';

/** A denial is an answer, and a repeat or a delete that finds nothing leaves nothing to correct (§15). */
const NOTHING_TO_CORRECT = new Set(['89', '09', '50']);

function spellExceptions({ exceptions }: Rejection): string {
  const spelled = exceptions.map((exception) => {
    const meaning = EXCEPTION_MEANINGS[exception.slice(-2) as ExceptionCode];
    return meaning ? `${exception} (${meaning})` : exception;
  });
  return spelled.length > 0 ? ` with ${listed(spelled)}` : '';
}

function nameReport({ subject, event, from, to }: Rejection): string {
  if (subject === 'interchange') return from && to ? `interchange from ${from} to ${to}` : 'interchange report';
  if (subject === 'movement') return event === null ? 'movement report' : eventName(event);
  return { rule5: 'Rule 5 transfer', rule15: 'Rule 15 report', waybill: 'waybill' }[subject];
}

/** A later report of the same kind and about the same time, or an official record that could only come from one. */
function isCorrected(
  rejection: Rejection,
  original: Rejectable | undefined,
  { facts, evidence, official }: CarHistory,
): boolean {
  const at = original ? timeOf(original) : rejection.at;
  // A report may have been rejected for its date, which then says nothing of its correction's.
  const isNear = (other: Minute): boolean =>
    at === null || exceptionCodes(rejection).includes('03')
      ? Math.abs(other - rejection.sentAt) <= 2 * AGEING_MINUTES
      : Math.abs(other - at) <= AGEING_MINUTES;
  const isSameWay = (from: string, to: string): boolean =>
    original?.kind === 'report'
      ? (original.side === 'receipt' ? to : from) === rejection.road
      : !rejection.from || from === rejection.from || to === rejection.to;
  const since = original?.sentAt ?? rejection.originalDay ?? rejection.sentAt;
  const standing: Rejectable[] = [...evidence.reports, ...facts.movement, ...evidence.claims, ...evidence.offers];
  const isResent = standing.some(
    (fact) =>
      isOfSubject(fact, rejection) &&
      !answers(rejection, fact) &&
      fact.action !== 'delete' &&
      fact.sentAt >= since &&
      isNear(timeOf(fact)) &&
      (fact.kind !== 'report' || isSameWay(fact.from, fact.to)),
  );
  if (isResent) return true;
  if (rejection.subject === 'waybill') return facts.waybill.some(({ start }) => isNear(start));
  if (rejection.subject === 'interchange') {
    return official.interchanges.some(
      (one) =>
        isNear(one.at) &&
        isSameWay(one.from, one.to) &&
        [one.from, one.to].includes(rejection.road) &&
        `VWB${one.from === rejection.road ? 'DO' : 'RP'}`.includes(one.code),
    );
  }
  return official.transfers.some(
    ({ rule, holder, start }) => `rule${rule}` === rejection.subject && holder === rejection.road && isNear(start),
  );
}

function rejectedReport(carMonth: CarMonth, rejection: Rejection, copies: Rejection[]): Finding[] {
  const { book, history } = carMonth;
  const { facts, official } = history;
  const original = [...facts.report, ...facts.movement, ...facts.claim, ...facts.offer].find((fact) =>
    answers(rejection, fact),
  );
  const stated = original ? timeOf(original) : rejection.at;
  const at = stated === null || stated > rejection.sentAt ? rejection.sentAt : stated;
  if (!contains(book.span, at) || isCorrected(rejection, original, history)) return [];

  const { from, to } = original?.kind === 'report' ? original : rejection;
  const advice = official.interchanges.find(
    (one) => one.from === from && one.to === to && Math.abs(one.at - at) <= AGEING_MINUTES,
  );
  const end = original?.kind === 'claim' ? (original.endB ?? original.endA ?? at) : (advice?.at ?? at);
  const stake = officialStake(carMonth, { start: Math.min(at, end), end: Math.max(at, end) }, book.road);
  const isEvent = rejection.subject === 'interchange' || rejection.subject === 'movement';
  const deadline =
    rejection.subject === 'rule5'
      ? endOfDayAfter(end, book.reference.settings.rule5ReportDays)
      : isEvent
        ? at + AGEING_MINUTES
        : null;
  return [
    finding(history.car, {
      kind: 'rejected-report',
      subject: `${rejection.subject}.${formatTime(at)}.${rejection.exceptions.join('.')}`,
      counterparty: original?.kind === 'claim' ? original.responsible : (from === book.road ? to : from) || null,
      ...stake,
      deadline,
      explanation: sentences(
        `Railinc rejected ${book.road}'s ${nameReport(rejection)} of ${carName(history.car)}${stated === null ? '' : ` for ${spellTime(stated)}`}${spellExceptions(rejection)},`,
        `in a reply of ${formatDate(rejection.sentAt)}. The ledger holds no correction.`,
        stake.hours > 0 && `The report bears on ${spellStake(stake)} this month.`,
      ),
      remedy: `Correct the report and send it again${deadline === null ? '' : ` by ${isEvent ? spellTime(deadline) : formatDate(deadline)}`}.`,
      evidence: [...copies, ...(original ? [original] : []), ...(advice?.evidence ?? [])],
    }),
  ];
}

export function rejectionFindings(carMonth: CarMonth): Finding[] {
  const rejections = carMonth.history.facts.rejection.filter(
    (one) =>
      one.road === carMonth.book.road &&
      isRefusal(one) &&
      !exceptionCodes(one).some((code) => NOTHING_TO_CORRECT.has(code)),
  );
  if (rejections.length === 0) return [];
  const keyOf = ({ subject, at, sentAt, exceptions }: Rejection): string => `${subject}|${at ?? sentAt}|${exceptions}`;
  return [
    ...groupBy(
      rejections.toSorted((a, b) => a.sentAt - b.sentAt),
      keyOf,
    ).values(),
  ].flatMap((copies) => rejectedReport(carMonth, copies.at(-1) as Rejection, copies));
}
