import type { Car } from '../../core/common/car.ts';
import { hourOf, type Minute } from '../../core/common/time.ts';
import type { OutgoingTransfer } from '../support/write-messages.ts';
import type { SentAdvice } from './advices.ts';
import { hearsOfRelief } from './audience.ts';
import { AGING, DAY, HOUR, inMonth, nextDailyRun, nextRule4Run, SENDING_LEAD } from './calendar.ts';
import { OUR_ROAD } from './network.ts';
import { type Random, required } from './random.ts';
import { isRule15, type Relief } from './reliefs.ts';
import type { CarTruth } from './truth.ts';

/** A TRAIN28 record that Railinc sends our road. */
export interface SentTransfer extends OutgoingTransfer {
  sentAt: Minute;
  message: 'TRAIN28';
}

/** A Rule 15 offer posts within 12 hours (§5.8.1). A switch is reported no sooner than 6 days after its start (§5.2). */
export function postedAt(relief: Relief): Minute {
  if (relief.type === 96) return nextRule4Run(relief.end + AGING);
  if (isRule15(relief)) return nextDailyRun(relief.start + 12 * HOUR);
  return nextDailyRun(Math.max(relief.start + 6 * DAY, relief.end + AGING, relief.heldUntil ?? 0) + SENDING_LEAD);
}

function noticeOf(car: Car, relief: Relief): SentTransfer {
  const { type, holder, responsible, splc, start, parts } = relief;
  const { status: statusA, end: endA } = required(parts[0], 'part A');
  const partB = { statusB: parts[1]?.status ?? null, endB: parts[1]?.end ?? null };
  return {
    message: 'TRAIN28',
    sentAt: postedAt(relief),
    car,
    type,
    action: 'add',
    holder,
    responsible,
    splc,
    start,
    statusA,
    endA,
    ...partB,
  };
}

/** A delivered car's transfer gives its end or leaves it open; a withdrawal comes as an 83 or as a K advice. */
function rule15Notices({ car, fleet }: CarTruth, relief: Relief, random: Random): (SentTransfer | SentAdvice)[] {
  const notice = noticeOf(car, relief);
  const open = { ...notice, endA: null };
  const { holder, responsible, splc, end } = relief;
  const sentAt = Math.max(notice.sentAt, nextDailyRun(end));
  if (!relief.withdrawn)
    return [inMonth(relief.start) && inMonth(end) && random.chance(50) ? { ...notice, sentAt } : open];
  if (random.chance(50)) return [open, { ...open, type: 83, responsible: holder, start: end, sentAt }];
  const message = [holder, responsible].includes(OUR_ROAD)
    ? 'TRAIN69'
    : required(fleet.adviceTypes?.[0], 'an advice type');
  const advice = { car, at: end, from: responsible, to: holder, splc, status: notice.statusA };
  return [open, { ...advice, message, code: 'K', sentAt: nextDailyRun(end + AGING) }];
}

/** Now and then the switch road reports an end that is an hour early, deletes it, and reports it again. */
function switchNotices({ car, staged }: CarTruth, relief: Relief, random: Random): SentTransfer[] {
  const notice = noticeOf(car, relief);
  const last = required(relief.parts.at(-1), 'a part');
  const correctable =
    relief.type !== 96 && inMonth(relief.start) && inMonth(relief.end) && hourOf(last.end) - hourOf(last.start) > 1;
  if (staged || !correctable || !random.chance(8)) return [notice];
  const mistaken = noticeOf(car, { ...relief, parts: relief.parts.with(-1, { ...last, end: last.end - HOUR }) });
  const deletedAt = notice.sentAt + 2 * DAY;
  return [
    mistaken,
    { ...mistaken, action: 'delete', sentAt: deletedAt },
    { ...notice, sentAt: deletedAt + random.between(0, 1) * DAY },
  ];
}

export function transferNotices(truth: CarTruth, random: Random): (SentTransfer | SentAdvice)[] {
  return truth.reliefs
    .filter((relief) => hearsOfRelief(truth.fleet, relief))
    .flatMap((relief) =>
      isRule15(relief) ? rule15Notices(truth, relief, random) : switchNotices(truth, relief, random),
    );
}
