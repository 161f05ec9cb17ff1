import { carName } from '../common/car.ts';
import { groupBy } from '../common/lists.ts';
import {
  contains,
  endOfDayAfter,
  formatDate,
  formatReadableTime,
  formatTime,
  type Minute,
  without,
} from '../common/time.ts';
import { listed, sentences } from '../common/words.ts';
import { isCorrected } from '../history/corrections.ts';
import { periodsWithin } from '../liability/periods.ts';
import { AGING_MINUTES } from '../matching/replayed-interchange.ts';
import { EXCEPTION_MEANINGS, type ExceptionCode } from '../records/codes.ts';
import { eventName } from '../records/event-codes.ts';
import type { Rejection } from '../records/event-reports.ts';
import { answers, exceptionCodes, isFailedDelete, isRefusal, timeOf } from '../records/rejections.ts';
import { compareSent } from '../records/sent.ts';
import type { FindingRule } from './car-month.ts';
import { type CarMonth, disputedAmountOf, disputedHours, finding, formatDisputedAmount } from './car-month.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'rejected-report': { title: 'Rejected report', family: 'lcs', severity: 'medium', hasMessage: true },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** A denial is an answer, and a repeat or a delete that finds nothing leaves nothing to correct (§15). */
const NOTHING_TO_CORRECT = new Set(['89', '09', '50']);

function formatExceptions({ exceptions }: Rejection): string {
  const formatted = exceptions.map((exception) => {
    const meaning = EXCEPTION_MEANINGS[exception.slice(-2) as ExceptionCode];
    return meaning ? `${exception} (${meaning})` : exception;
  });
  return formatted.length > 0 ? ` with ${listed(formatted)}` : '';
}

function nameReport({ subject, event, from, to }: Rejection): string {
  if (subject === 'interchange') return from && to ? `interchange from ${from} to ${to}` : 'interchange report';
  if (subject === 'movement') return event === null ? 'movement report' : eventName(event);
  return { rule5: 'Rule 5 transfer', rule15: 'Rule 15 report', waybill: 'waybill' }[subject];
}

function remedyOf({ clocks }: CarMonth, rejection: Rejection, deadline: Minute | null): string {
  if (isFailedDelete(rejection)) return 'The report is official and cannot be deleted. Take it up with the other road.';
  if (deadline === null) return 'Correct the report and send it again.';
  const due = rejection.subject === 'rule5' ? formatDate(deadline) : formatReadableTime(deadline);
  return clocks.today.hasReached(deadline + 1)
    ? `The time to correct it ran out on ${due}. If it cost hours, take them up with the other road.`
    : `Correct the report and send it again by ${due}.`;
}

function rejectedReport(carMonth: CarMonth, rejection: Rejection, copies: Rejection[]): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { facts, official } = history;
  const answered = [...facts.report, ...facts.movement, ...facts.claim, ...facts.offer]
    .filter((fact) => answers(rejection, fact))
    .sort((a, b) => compareSent(a, b) || timeOf(a) - timeOf(b));
  const original = answered.findLast((fact) => timeOf(fact) === rejection.at) ?? answered.at(-1);
  const stated = original ? timeOf(original) : rejection.at;
  const at = stated === null || stated > rejection.sentAt ? rejection.sentAt : stated;
  if (!contains(roadMonth.span, at) || isCorrected(rejection, original, history)) return [];

  const { from, to } = original?.kind === 'report' ? original : rejection;
  const advice = official.interchanges.find(
    (one) => one.from === from && one.to === to && Math.abs(one.at - at) <= AGING_MINUTES,
  );
  const end = original?.kind === 'claim' ? (original.endB ?? original.endA ?? at) : (advice?.at ?? at);
  const span = { start: Math.min(at, end), end: Math.max(at, end) };
  const status = original?.kind === 'report' && original.status === 'L' ? 'L' : 'E';
  // The official timeline may begin only with the advice, and an owner's hours are worth what the other road pays.
  const periods = periodsWithin(official, span);
  const hours = [...without(span, periods).map((part) => ({ ...part, status }) as const), ...periods];
  const counterparty =
    original?.kind === 'claim' ? original.responsible : (from === roadMonth.road ? to : from) || null;
  const payer = roadMonth.road === history.equipment.owner ? (counterparty ?? roadMonth.road) : roadMonth.road;
  const amount = disputedAmountOf(disputedHours(carMonth, hours, payer));
  const isEvent = rejection.subject === 'interchange' || rejection.subject === 'movement';
  const deadline =
    rejection.subject === 'rule5'
      ? endOfDayAfter(end, roadMonth.reference.settings.rule5ReportDays)
      : isEvent
        ? at + AGING_MINUTES
        : null;
  return [
    finding(history.car, {
      kind: 'rejected-report',
      subject: `${rejection.subject}.${formatTime(stated ?? at)}.${rejection.exceptions.join('.')}`,
      counterparty,
      ...amount,
      deadline,
      explanation: sentences(
        `Railinc rejected ${roadMonth.road}'s ${nameReport(rejection)} of ${carName(history.car)}${stated === null ? '' : ` for ${formatReadableTime(stated)}`}${formatExceptions(rejection)},`,
        `in a reply of ${formatDate(rejection.sentAt)}. The ledger holds no correction.`,
        amount.hours > 0 && `The report affects ${formatDisputedAmount(amount)} this month.`,
      ),
      remedy: remedyOf(carMonth, rejection, deadline),
      evidence: [...copies, ...(original ? [original] : []), ...(advice?.evidence ?? [])],
    }),
  ];
}

function rejectionFindings(carMonth: CarMonth): Finding<Kind>[] {
  const rejections = carMonth.history.facts.rejection.filter(
    (one) =>
      one.road === carMonth.roadMonth.road &&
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

export const REJECTION_RULE: FindingRule<typeof KINDS> = { kinds: KINDS, find: rejectionFindings };
