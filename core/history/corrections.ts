// Whether a road corrected a report that Railinc rejected.

import type { Minute } from '../common/time.ts';
import { AGING_MINUTES } from '../matching/replayed-interchange.ts';
import { effectiveWaybills } from '../records/effective-waybills.ts';
import type { Rejection } from '../records/event-reports.ts';
import {
  answers,
  exceptionCodes,
  isFailedDelete,
  isLaterMessage,
  isOfSubject,
  isRejected,
  type Rejectable,
  timeOf,
} from '../records/rejections.ts';
import type { CarHistory } from './car-history.ts';

/** Looks for a later report of the same kind at about the same time, or an official record that implies one. */
export function isCorrected(
  rejection: Rejection,
  original: Rejectable | undefined,
  { facts, evidence, official }: CarHistory,
): boolean {
  if (isFailedDelete(rejection)) return false;
  const at = original ? timeOf(original) : rejection.at;
  // If the date was the error, it is no guide to the date of the correction.
  const isNear = (other: Minute): boolean =>
    at === null || exceptionCodes(rejection).includes('03')
      ? Math.abs(other - rejection.sentAt) <= 2 * AGING_MINUTES
      : Math.abs(other - at) <= AGING_MINUTES;
  const since = original?.sentAt ?? rejection.originalDay ?? rejection.sentAt;
  if (rejection.subject === 'waybill') {
    // The rejected message is among the waybills too, and a table row says nothing of what Railinc was sent.
    return effectiveWaybills(facts.waybill).some(
      ({ sent, start }) =>
        sent &&
        isNear(start) &&
        (sent.sentAt > rejection.sentAt || (sent.sentAt >= since && isLaterMessage(sent, rejection))),
    );
  }

  const isSameWay = (from: string, to: string): boolean =>
    original?.kind === 'report'
      ? (original.side === 'receipt' ? to : from) === rejection.road
      : !rejection.from || from === rejection.from || to === rejection.to;
  const splc = original?.splc ?? rejection.splc;
  const isSameEvent = (fact: Rejectable): boolean => {
    if (fact.kind === 'report') return isSameWay(fact.from, fact.to);
    // A moving car has many events of one type, so a correction keeps the time or the place.
    return fact.kind !== 'movement' || fact.at === at || fact.splc === splc || splc === '';
  };
  const movements = facts.movement.filter((movement) => !isRejected(movement, facts.rejection));
  const isResent = [...evidence.reports, ...movements, ...evidence.requests, ...evidence.offers].some(
    (fact) =>
      isOfSubject(fact, rejection) &&
      !answers(rejection, fact) &&
      fact.action !== 'delete' &&
      fact.sentAt >= since &&
      isNear(timeOf(fact)) &&
      isSameEvent(fact),
  );
  if (isResent) return true;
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
