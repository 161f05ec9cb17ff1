import type { Minute } from '../../core/common/time.ts';
import type { OutgoingAdvice } from '../support/write-messages.ts';
import { hearsOfHandover, hearsOnHand, isOurHandover } from './audience.ts';
import { AGING, HISTORY_START, nextDailyRun, onHandRuns } from './calendar.ts';
import type { Ruling } from './events.ts';
import { required } from './random.ts';
import { postedAt } from './transfers.ts';
import type { CarTruth } from './truth.ts';

/** One car in a TRAIN61, 62, 63 or 69 that Railinc sends our road. */
export interface SentAdvice extends Omit<OutgoingAdvice, 'overruled'>, Ruling {
  message: 'TRAIN61' | 'TRAIN62' | 'TRAIN63' | 'TRAIN69';
  sentAt: Minute;
}

const CODES = {
  suppressed: 'S',
  accepted: 'C',
  'haulage-start': 'L',
  'haulage-stop': 'M',
  'haulage-lapse': 'Q',
  damage: 'G',
} as const;

function handoverAdvices(truth: CarTruth): SentAdvice[] {
  const heard = truth.handovers.filter((each) => each.at >= HISTORY_START && hearsOfHandover(truth.fleet, each));
  return heard.flatMap((handover) => {
    const { at, from, to, splc, status, reason } = handover;
    const ruling = reason === 'ordinary' ? required(handover.ruling, 'a ruling') : { code: CODES[reason] };
    const advice = { car: truth.car, at, from, to, splc, status, sentAt: nextDailyRun(at + AGING), ...ruling };
    if (!isOurHandover(handover)) return (truth.fleet.adviceTypes ?? []).map((message) => ({ ...advice, message }));
    const ours: SentAdvice = { ...advice, message: 'TRAIN69' };
    if (reason === 'haulage-start') return [{ ...ours, code: 'E', sentAt: nextDailyRun(at) }, ours];
    return reason === 'haulage-stop' ? [ours, { ...ours, code: 'F' }] : [ours];
  });
}

/** The advices of one car's handovers. One that a retraction gives in its LCS half is not sent again. */
export function interchangeAdvices(truth: CarTruth): SentAdvice[] {
  const { retractions = [] } = truth;
  const isGiven = ({ at, to }: SentAdvice): boolean => retractions.some((each) => each.at === at && each.to === to);
  return [...handoverAdvices(truth).filter((advice) => !isGiven(advice)), ...retractions];
}

/** Each names the road liable in a month's last minute, with the last interchange or posted transfer (§6.3.6). */
export function onHandAdvices({ car, fleet, handovers, reliefs, month }: CarTruth): SentAdvice[] {
  return onHandRuns(month).flatMap(({ monthEnd, sentAt }) => {
    const relief = reliefs.find((each) => each.start < monthEnd && each.end >= monthEnd && postedAt(each) <= sentAt);
    const last = handovers.findLast(({ at, reason }) => at < monthEnd && reason !== 'suppressed');
    const { at, from, to, splc, status } = relief
      ? { ...relief, ...relief.parts[0], at: relief.start, from: relief.holder, to: relief.responsible }
      : required(last, 'an opening interchange');
    if (!hearsOnHand(fleet, to)) return [];
    return { message: 'TRAIN69', sentAt, car, at, from, to, splc, status: status ?? 'U', code: 'H' };
  });
}
