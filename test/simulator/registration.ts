import type { SentAdvice } from './advices.ts';
import type { Interchange } from './events.ts';
import { filing } from './filings.ts';
import { standing } from './matching.ts';
import type { Message } from './messages.ts';
import { monthOfCars, type SimulatedMonth } from './month.ts';
import { OUR_ROAD } from './network.ts';
import { required, seededRandom } from './random.ts';
import { type CarTruth, truthOf } from './truth.ts';

/** The TRAIN69 options on our road's LCS output registration form, under the names of the product's settings. */
export interface Registration {
  subscription: 'all' | 'changes';
  homeRoad: boolean;
}

export const REGISTRATIONS = {
  ALL: { subscription: 'all', homeRoad: true },
  CHANGES: { subscription: 'changes', homeRoad: true },
  'ALL without HOME ROAD': { subscription: 'all', homeRoad: false },
  'CHANGES without HOME ROAD': { subscription: 'changes', homeRoad: false },
} satisfies Record<string, Registration>;

/** The codes of interchanges that a road reported. LCS makes the others itself (§6.4.3). */
const REPORTED_CODES = 'VWDROPSC';

function ourSide({ road }: Interchange): 'deliveries' | 'receipts' {
  return road === OUR_ROAD ? 'deliveries' : 'receipts';
}

/** A verified interchange counts as reported by both roads, whatever minute of the hour each gave (§6.3.2, item 2). */
function weReportedSo({ events }: CarTruth, { at, from, to, splc, status, code }: SentAdvice): boolean {
  if (!REPORTED_CODES.includes(code) || ![from, to].includes(OUR_ROAD)) return false;
  return events.some((event) => {
    if (event.kind !== 'interchange' || event.at !== at || event.road !== from || event.to !== to) return false;
    const ours = standing(event[ourSide(event)]);
    return ours?.splc === splc && ours.status === status && (code === 'V' || ours.at === at);
  });
}

function isSent({ subscription, homeRoad }: Registration, truth: CarTruth, advice: SentAdvice): boolean {
  if (advice.message !== 'TRAIN69' || advice.code === 'H') return true;
  if (truth.fleet.owner === OUR_ROAD && !homeRoad) return false;
  return subscription === 'all' || !weReportedSo(truth, advice);
}

/** The month as Railinc sends it to a road with this registration. Its messages are still numbered without a gap. */
export function registeredAs<Month extends SimulatedMonth>(registration: Registration, month: Month): Month {
  const truths = new Map(month.cars.map((truth) => [truth.car, truth]));
  const firstNumber = required(month.paperwork.messages[0], 'a message').number;
  const advised = new Set<string>();
  // Once an interchange has been advised, so is any correction of it.
  const goesOut = (advice: SentAdvice): boolean => {
    const key = `${advice.car} ${advice.at} ${advice.from} ${advice.to}`;
    const sent = advised.has(key) || isSent(registration, required(truths.get(advice.car), 'a car'), advice);
    if (sent && advice.code !== 'H') advised.add(key);
    return sent;
  };
  const messages = month.paperwork.messages
    .flatMap((message): Message[] => {
      if (!('advices' in message)) return [message];
      const advices = message.advices.filter(goesOut);
      return advices.length > 0 ? [{ ...message, advices }] : [];
    })
    .map((message, index) => ({ ...message, number: firstNumber + index }));
  return { ...month, paperwork: { ...month.paperwork, messages } };
}

/**
 * The month in which our road makes no slip in reporting its own cars' interchanges. Without HOME ROAD nothing
 * would tell it of one, so no ledger could have the true hours.
 */
export function withOwnCarsReported({ cars, holdings }: SimulatedMonth, seed: number): SimulatedMonth {
  const reported = cars.map((truth) => {
    if (truth.fleet.owner !== OUR_ROAD) return truth;
    const events = truth.events.map((event) =>
      event.kind === 'interchange' && [event.road, event.to].includes(OUR_ROAD)
        ? { ...event, [ourSide(event)]: [filing(event)] }
        : event,
    );
    return truthOf({ ...truth, events }, holdings);
  });
  return monthOfCars(reported, holdings, seededRandom(seed));
}
