import type { Sent, SourceLine } from './facts.ts';

/** Message and group numbers run from 1 to this and start again (§1.2.1). */
export const SEQUENCE_LENGTH = 9999;

export function sequenceSteps(from: number, to: number): number {
  return (((to - from) % SEQUENCE_LENGTH) + SEQUENCE_LENGTH) % SEQUENCE_LENGTH;
}

/** Compares message numbers, which wrap around, so that 9999 comes before 0001. */
export function compareSequence(a: number, b: number): number {
  const steps = sequenceSteps(b, a);
  return steps > SEQUENCE_LENGTH / 2 ? steps - SEQUENCE_LENGTH : steps;
}

/** Whether a line is a record of a message, and not a row of a table. */
export function isSent<Line extends SourceLine>(line: Line): line is Line & Sent {
  return 'sentAt' in line;
}

export function compareSent(a: Sent, b: Sent): number {
  return a.sentAt - b.sentAt || compareSequence(a.messageNumber, b.messageNumber) || a.groupNumber - b.groupNumber;
}

/** Later imports, and later lines of a file, come last. Only table rows may be ordered by this. */
export function compareImported(a: SourceLine, b: SourceLine): number {
  return a.source - b.source || a.line - b.line;
}

/** A record's content as a string, without the file and message that carried it. */
export function withoutPlace(fact: SourceLine): string {
  return JSON.stringify({ ...fact, source: 0, line: 0, sentAt: 0, messageNumber: 0, groupNumber: 0 });
}

/** `0042` */
export function formatSequenceNumber(number: number): string {
  return String(number).padStart(4, '0');
}
