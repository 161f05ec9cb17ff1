// What the numbers and counts of the messages show to be lost (§1.2).
import { compareText } from '../common/lists.ts';
import { formatDate, MINUTES_PER_DAY, type Minute, monthOf, monthStart } from '../common/time.ts';
import type { Envelope, HeadlessRecords } from '../records/reading.ts';
import { formatSequenceNumber } from '../records/sent.ts';
import type { Coverage, Loss, SupersededCopy } from '../reference/coverage.ts';
import {
  type Copies,
  isOfficialType,
  type MessageGap,
  messageGaps,
  messagesOf,
  RAILINC,
  streamsOf,
} from './streams.ts';

/** An interchange is advised in the daily run after it is 120 hours old (§6.3). */
export const ADVICE_DELAY_MINUTES = 7 * MINUTES_PER_DAY;
/** How far back a message's events are assumed to go when none of them could be read. */
const UNKNOWN_DELAY_MINUTES = 90 * MINUTES_PER_DAY;
/** A ledger that imports only some message types has gaps throughout, so only a rare gap counts as a loss. */
const MESSAGES_PER_RARE_GAP = 10;
const NEARBY_MINUTES = 31 * MINUTES_PER_DAY;
const EVENT_REPORT_TYPES = new Set(['TRAIN01', 'TRAIN03', 'TRAIN08', 'TRAIN10', 'TRAIN31']);

/** A transfer can be posted as late as the end of the month after its own (§5.2, §16). */
function earliestEvent(sentAt: Minute, mayBeTransfer: boolean): Minute {
  return mayBeTransfer ? monthStart(monthOf(sentAt) - 1) : sentAt - ADVICE_DELAY_MINUTES;
}

function senderOf({ origin }: Envelope): Loss['anyCar'] {
  return origin.startsWith(RAILINC) ? 'railinc' : 'own';
}

function damageOf(copies: Copies): Loss[] {
  const [envelope] = copies;
  const { type, number, sentAt } = envelope;
  const cars = copies.flatMap(({ damage }) => damage?.cars ?? []);
  const decidesHire = isOfficialType(type) || EVENT_REPORT_TYPES.has(type);
  const anyCar = decidesHire && copies.every(({ damage }) => damage?.hasUnknownCars) ? senderOf(envelope) : null;
  if (cars.length === 0 && !anyCar) return [];
  const firstEvents = copies.map(({ firstMonth }) => (firstMonth === null ? Infinity : monthStart(firstMonth)));
  const firstEvent = Math.min(...firstEvents);
  const start = Math.min(
    earliestEvent(sentAt, type === 'TRAIN28'),
    firstEvent < Infinity || cars.length === 0 ? firstEvent : sentAt - UNKNOWN_DELAY_MINUTES,
  );
  const name = `${type} message ${formatSequenceNumber(number)} of ${formatDate(sentAt)}`;
  const evidence = copies.map(({ source, line }) => ({ source, line }));
  return [{ kind: 'damaged-message', name, start, end: sentAt, cars: [...new Set(cars)].sort(), anyCar, evidence }];
}

function isRare(gap: MessageGap, gaps: readonly MessageGap[], messages: readonly Copies[]): boolean {
  const isNear = ({ sentAt }: Envelope): boolean =>
    sentAt >= gap.before[0].sentAt - NEARBY_MINUTES && sentAt <= gap.after[0].sentAt + NEARBY_MINUTES;
  const nearGaps = gaps.filter(({ after }) => isNear(after[0])).length;
  return nearGaps * MESSAGES_PER_RARE_GAP <= messages.filter(([first]) => isNear(first)).length;
}

function lostMessages(messages: readonly Copies[]): Loss[] {
  const gaps = messageGaps(messages);
  // Skip the slow count around each gap when the stream has gaps throughout.
  if (gaps.length * 2 > messages.length) return [];
  return gaps
    .filter((gap) => isRare(gap, gaps, messages))
    .map(({ before: [before], after: [after], text }) => ({
      kind: 'lost-message',
      name: `${text} from ${senderOf(after) === 'railinc' ? 'Railinc' : after.origin}, sent by ${formatDate(after.sentAt)}`,
      start: earliestEvent(before.sentAt, senderOf(after) === 'railinc'),
      end: after.sentAt,
      cars: [],
      anyCar: senderOf(after),
      evidence: [before, after].map(({ source, line }) => ({ source, line })),
    }));
}

function supersededIn(copies: readonly Envelope[]): SupersededCopy[] {
  return copies.flatMap(({ source, line, sentAt, number, damage }) => {
    // Two copies that a file holds on one line cannot be told apart.
    const isApart = copies.some((whole) => !whole.damage && (whole.source !== source || whole.line !== line));
    return damage && isApart ? [{ source, line, lastLine: damage.lastLine, sentAt, messageNumber: number }] : [];
  });
}

/** These records have no date, so they are assumed to be from about the time of the file's other messages. */
function headlessLoss({ source, line, cars }: HeadlessRecords, envelopes: readonly Envelope[]): Loss {
  const sent = envelopes
    .filter((envelope) => envelope.source === source)
    .map(({ sentAt }) => sentAt)
    .sort((a, b) => a - b);
  const [first, last] = [sent[0], sent.at(-1)];
  const start = first === undefined ? 0 : earliestEvent(first, true);
  const end = last === undefined ? Number.MAX_SAFE_INTEGER : last + ADVICE_DELAY_MINUTES;
  const name = 'A message with no readable header';
  return { kind: 'damaged-message', name, start, end, cars, anyCar: null, evidence: [{ source, line }] };
}

/** An intact copy of a message replaces every damaged copy, whichever was imported first. */
export function lossesIn(
  envelopes: readonly Envelope[],
  headless: readonly HeadlessRecords[] = [],
): Pick<Coverage, 'losses' | 'superseded'> {
  const streams = streamsOf(envelopes).map(messagesOf);
  const damaged = streams.flat().filter((copies) => copies.some(({ damage }) => damage));
  const hasWholeCopy = ({ lastGroup }: HeadlessRecords): boolean =>
    lastGroup !== '' && envelopes.some((envelope) => !envelope.damage && envelope.lastGroup === lastGroup);
  return {
    losses: [
      ...headless.filter((one) => one.cars.length > 0 && !hasWholeCopy(one)).map((one) => headlessLoss(one, envelopes)),
      ...damaged.filter((copies) => copies.every(({ damage }) => damage)).flatMap(damageOf),
      ...streams.flatMap(lostMessages),
    ].sort((a, b) => a.end - b.end || compareText(a.name, b.name)),
    superseded: [
      ...damaged.flatMap(supersededIn),
      ...headless
        .filter(hasWholeCopy)
        .map(({ source, line, lastLine }) => ({ source, line, lastLine, sentAt: 0, messageNumber: 0 })),
    ],
  };
}
