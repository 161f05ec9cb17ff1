import type { Minute } from '../../core/common/time.ts';
import type { SentAdvice } from './advices.ts';
import { required } from './random.ts';
import type { Reply } from './replies.ts';
import type { SentTransfer } from './transfers.ts';

interface Envelope {
  /** Counts on past 9999; the header wraps it. */
  number: number;
  sentAt: Minute;
  /** The trailer counts one group too few. */
  miscounted?: boolean;
  /** Its text, if it was damaged on the way. */
  arrivedAs?: string;
}

export type AdviceMessage = Envelope & { type: SentAdvice['message']; advices: SentAdvice[] };
/** From Railinc to our road. */
export type Message =
  | AdviceMessage
  | (Envelope & { type: 'TRAIN28'; transfers: SentTransfer[] })
  | (Envelope & { type: Reply['message']; replies: Reply[] });

/** Keeps a message within 12,000 bytes even when every car is a TRAIN69 group of its own. */
const CARS_PER_MESSAGE = 120;

export function inChunks<Item>(items: Item[], size = CARS_PER_MESSAGE): Item[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** TRAIN62 and 63 go by car (§6.4.1); the others by time, so that a cut's cars come together. */
function inMessageOrder(advices: SentAdvice[]): SentAdvice[] {
  const cut = ({ at, from, to, code }: SentAdvice): string => `${at} ${from} ${to} ${code}`;
  return advices.toSorted((a, b) => {
    if (a.message === 'TRAIN62' || a.message === 'TRAIN63' || cut(a) === cut(b)) return a.car - b.car;
    return cut(a) < cut(b) ? -1 : 1;
  });
}

/** One message for each type in each run, all numbered in one sequence (§1.2.1). */
export function messagesOf(notices: (SentAdvice | SentTransfer | Reply)[], firstNumber: number): Message[] {
  const batches = Map.groupBy(notices, ({ sentAt, message }) => `${sentAt} ${message}`);
  return [...batches]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, batch]): Message[] => {
      const { message: type, sentAt } = required(batch[0], 'a notice');
      const envelope = { number: 0, sentAt };
      if (type === 'TRAIN28') {
        return inChunks(batch.filter((each) => each.message === type)).map((transfers) => ({
          ...envelope,
          type,
          transfers,
        }));
      }
      if (type === 'TRAIN26' || type === 'TRAIN29' || type === 'TRAIN50') {
        return [{ ...envelope, type, replies: batch.filter((each) => 'step' in each || 'report' in each) }];
      }
      const advices = inMessageOrder(batch.filter((each) => 'code' in each));
      return inChunks(advices).map((chunk) => ({ ...envelope, type, advices: chunk }));
    })
    .map((message, index) => ({ ...message, number: firstNumber + index }));
}

export function headerNumber({ number }: Pick<Message, 'number'>): number {
  return ((number - 1) % 9999) + 1;
}

export function advicesIn(messages: Message[]): SentAdvice[] {
  return messages.flatMap((message) => ('advices' in message ? message.advices : []));
}

export function transfersIn(messages: Message[]): SentTransfer[] {
  return messages.flatMap((message) => (message.type === 'TRAIN28' ? message.transfers : []));
}
