// A stream is the messages from one origin to one destination, which are numbered in one run (§1.2.1).
import { compareText, groupBy, runsOf } from '../common/lists.ts';
import type { Envelope } from '../records/reading.ts';
import { compareSequence, formatSequenceNumber, SEQUENCE_LENGTH, sequenceSteps } from '../records/sent.ts';

/** Railinc's network address. */
export const RAILINC = 'RRDC';
const OFFICIAL_TYPES = new Set(['TRAIN28', 'TRAIN61', 'TRAIN62', 'TRAIN63', 'TRAIN69']);
/** A message may be stamped a little before one with a lower number. */
const LARGEST_STEP_BACK = 100;

/** Every copy of one message that the ledger holds. */
export type Copies = [Envelope, ...Envelope[]];

export interface MessageGap {
  count: number;
  /** `messages 0041 to 0043` */
  text: string;
  before: Copies;
  after: Copies;
}

/** Whether messages of the type make the official timeline. */
export function isOfficialType(type: string): boolean {
  return OFFICIAL_TYPES.has(type);
}

/**
 * The roads whose ledger this is: the one chosen, and those that Railinc's advices are addressed to. A ledger with
 * neither belongs to the road that sent the most messages.
 */
export function ledgerRoads(envelopes: readonly Envelope[], chosen: string | undefined): string[] {
  const markOf = (address: string): string => address.split(' ')[0] ?? '';
  const roads = new Set(envelopes.filter(({ type }) => isOfficialType(type)).map((one) => markOf(one.destination)));
  if (chosen) roads.add(chosen);
  if (roads.size > 0) return [...roads].sort(compareText);
  const senders = [...groupBy(envelopes, ({ origin }) => markOf(origin))].filter(([mark]) => mark !== RAILINC);
  senders.sort(([markA, a], [markB, b]) => b.length - a.length || compareText(markA, markB));
  return senders.slice(0, 1).map(([mark]) => mark);
}

export function streamsOf(envelopes: readonly Envelope[]): Envelope[][] {
  return [...groupBy(envelopes, ({ origin, destination }) => `${origin}|${destination}`).values()];
}

function compareEnvelopes(a: Envelope, b: Envelope): number {
  return a.sentAt - b.sentAt || compareSequence(a.number, b.number) || compareText(a.type, b.type);
}

/** A stream's messages in the order sent. */
export function messagesOf(stream: readonly Envelope[]): Copies[] {
  return runsOf(stream.toSorted(compareEnvelopes), (a, b) => compareEnvelopes(a, b) === 0);
}

/** The message number at a position in the unwrapped sequence. */
function numberAt(place: number): string {
  return formatSequenceNumber(sequenceSteps(1, place) + 1);
}

export function formatRange(noun: string, first: number, count: number): string {
  return count === 1 ? `${noun} ${numberAt(first)}` : `${noun}s ${numberAt(first)} to ${numberAt(first + count - 1)}`;
}

export function messageGaps(messages: readonly Copies[]): MessageGap[] {
  // Numbers wrap around, so give each message a position in an unwrapped sequence.
  let place = 0;
  const placed = messages.map((copies, index) => {
    const steps = sequenceSteps(messages[index - 1]?.[0].number ?? 0, copies[0].number);
    place += index > 0 && steps > SEQUENCE_LENGTH - LARGEST_STEP_BACK ? steps - SEQUENCE_LENGTH : steps;
    return { place, copies };
  });
  return placed
    .sort((a, b) => a.place - b.place)
    .flatMap((after, index) => {
      const before = placed[index - 1];
      const count = before ? after.place - before.place - 1 : 0;
      if (!before || count < 1) return [];
      return [
        { count, text: formatRange('message', before.place + 1, count), before: before.copies, after: after.copies },
      ];
    });
}
