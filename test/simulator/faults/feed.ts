import { formatDate, formatReadableTime } from '../../../core/common/time.ts';
import type { SentAdvice } from '../advices.ts';
import { DAY, inMonth, MONTH_END, MONTH_START } from '../calendar.ts';
import { type AdviceMessage, advicesIn, headerNumber } from '../messages.ts';
import { CLASS_ONE_ROADS, OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import type { CarTruth } from '../truth.ts';
import { type Fault, type Planting, plainDeliveries } from './planting.ts';

const ABOUT_A_MESSAGE = { car: null, direction: 'none', hours: 0 } as const;

function train69After({ paperwork }: Planting, at: number): AdviceMessage {
  const messages = paperwork.messages.filter((message) => 'advices' in message);
  return required(
    messages.find(({ type, sentAt }) => type === 'TRAIN69' && sentAt >= at),
    'a TRAIN69',
  );
}

function advicesOf({ paperwork }: Planting, { car }: CarTruth): SentAdvice[] {
  return advicesIn(paperwork.messages).filter((advice) => advice.car === car);
}

/** A foreign car of which we hear only one receipt and one delivery, both in the month. */
function claimPlainVisit(planting: Planting): [receipt: SentAdvice, delivery: SentAdvice] {
  const [, timeOnLine] = planting.claim('a plain visit', (truth): [SentAdvice, SentAdvice] | false => {
    const [receipt, delivery, ...others] = advicesOf(planting, truth);
    if (!receipt || !delivery || others.length > 0 || truth.reliefs.length > 0) return false;
    if (truth.events.some((event) => event.kind === 'interchange' && event.deliveries.some(({ rejected }) => rejected)))
      return false;
    const plain = [receipt, delivery].every(({ code, at }) => 'VWDR'.includes(code) && inMonth(at));
    return plain && truth.fleet.ownership !== 'private' && receipt.to === OUR_ROAD && [receipt, delivery];
  });
  return timeOnLine;
}

/**
 * A gap puts in doubt whatever the message could have said. This one is in our road's own numbers, too late for a
 * report of the month's events, and beside a claim for one of its switches, which makes it a finding of the month.
 */
const missingMessage: Fault = ({ paperwork }) => {
  const ours = paperwork.reports.filter(({ sender }) => sender === OUR_ROAD);
  const last = ours.find(
    ({ sentAt, reports }) =>
      sentAt >= MONTH_END + 7 * DAY && reports.some((each) => each.kind === 'claim' && inMonth(each.start)),
  );
  if (!last) return [];
  const skipped = last.number;
  for (const message of ours) if (message.number <= skipped) message.number -= 1;
  for (const reply of paperwork.messages.flatMap((message) => ('replies' in message ? message.replies : []))) {
    if ('originalNumber' in reply && reply.originalNumber <= skipped) reply.originalNumber -= 1;
  }
  const story = `${OUR_ROAD}'s own messages to Railinc skip number ${skipped}, after one of ${formatDate(last.sentAt)}.`;
  return [{ kind: 'missing-message', ...ABOUT_A_MESSAGE, story }];
};

/** A count that is too low, unlike one that is too high, is no sign of a lost record. */
const countMismatch: Fault = (planting) => {
  const message = train69After(planting, MONTH_START + 19 * DAY);
  message.miscounted = true;
  const story = `The trailer of message ${headerNumber(message)} counts one group too few.`;
  return [{ kind: 'count-mismatch', ...ABOUT_A_MESSAGE, story }];
};

const conflictingAdvice: Fault = (planting) => {
  const [receipt] = claimPlainVisit(planting);
  const later = train69After(planting, receipt.sentAt + 2 * DAY);
  later.advices.push({ ...receipt, sentAt: later.sentAt });
  receipt.status = receipt.status === 'L' ? 'E' : 'L';
  const story = `The receipt of ${formatReadableTime(receipt.at)} came with the wrong load status, then again with the right one.`;
  return [{ kind: 'conflicting-advice', car: receipt.car, story }];
};

const brokenChain: Fault = (planting) => {
  const [{ car }, advice] = planting.claim('a car of ours between Class I roads', (truth) => {
    if (truth.fleet.owner !== OUR_ROAD || truth.fleet.adviceTypes?.length !== 1) return false;
    const delivery = plainDeliveries(truth).find(
      ({ from, nextAt }) => CLASS_ONE_ROADS.includes(from) && inMonth(nextAt),
    );
    return advicesOf(planting, truth).find(({ at }) => at === delivery?.at);
  });
  const holder = advice.from;
  advice.from = planting.random.pick(CLASS_ONE_ROADS.filter((road) => road !== holder && road !== advice.to));
  const story = `${advice.from} is advised as delivering the car on ${formatDate(advice.at)}, when ${holder} had it.`;
  return [{ kind: 'broken-chain', car, story }];
};

const noOpening: Fault = (planting) => {
  const { paperwork } = planting;
  const [receipt, { car, to }] = claimPlainVisit(planting);
  for (const message of paperwork.messages) {
    if ('advices' in message) message.advices = message.advices.filter((advice) => advice !== receipt);
  }
  for (const message of paperwork.reports) message.reports = message.reports.filter((report) => report.car !== car);
  paperwork.hires = paperwork.hires.filter((hire) => hire.car !== car);
  paperwork.payments = paperwork.payments.filter((payment) => payment.car !== car);
  return [
    {
      kind: 'no-opening',
      car,
      story: `${OUR_ROAD} delivered the car to ${to}, but was never advised of receiving it.`,
    },
  ];
};

const onHandMismatch: Fault = (planting) => {
  const [{ overruledAt: _, ...receipt }, delivery] = claimPlainVisit(planting);
  const onHand = advicesIn(planting.paperwork.messages).find(({ code, sentAt }) => code === 'H' && sentAt > MONTH_END);
  const run = train69After(planting, required(onHand, 'an on-hand run').sentAt);
  run.advices.push({ ...receipt, code: 'H', sentAt: run.sentAt });
  const story = `Railinc has the car on ${OUR_ROAD} at the month's end, though it went to ${delivery.to} on ${formatDate(delivery.at)}.`;
  return [{ kind: 'on-hand-mismatch', car: receipt.car, story }];
};

/**
 * The faults that can be planted beside a loss or damage. A fault in the messages' numbers or counts casts a doubt that
 * could hide the harm. A false on-hand advice can cancel it: if the only record of the car's delivery is lost, the
 * messages are those of a car that stayed on line, and no ledger could tell the two apart.
 */
export const FAULTS_BESIDE_HARM = [conflictingAdvice, brokenChain, noOpening];
export const FEED_FAULTS = [missingMessage, countMismatch, ...FAULTS_BESIDE_HARM, onHandMismatch];
