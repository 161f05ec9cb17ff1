// A road's messages to Railinc share one series of numbers, whatever their type (§1.2.1).

import type { Minute } from '../common/time.ts';
import { compareSequence, formatSequenceNumber } from '../records/sent.ts';
import { wrapped } from '../train2/envelope-layouts.ts';

export interface NumberedMessage {
  number: number;
  sentAt: Minute;
  /** The user gave its number, which overrules whatever came before. */
  isGiven?: boolean;
}

/** `message 0042` or `messages 9998 to 0003` */
export function formatNumbers(first: number, count: number): string {
  if (count === 1) return `message ${formatSequenceNumber(first)}`;
  return `messages ${formatSequenceNumber(first)} to ${formatSequenceNumber(wrapped(first + count - 1))}`;
}

/** The highest message number, where 0001 follows 9999. Messages sent in one minute keep their order. */
export function furthestMessage<Message extends NumberedMessage>(messages: readonly Message[]): Message | undefined {
  let furthest: Message | undefined;
  for (const message of messages.toSorted((a, b) => a.sentAt - b.sentAt)) {
    if (!furthest || message.isGiven || compareSequence(message.number, furthest.number) > 0) furthest = message;
  }
  return furthest;
}
