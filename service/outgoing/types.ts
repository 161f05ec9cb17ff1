import type { Hindrance, Purpose } from '../../core/outgoing/draft.ts';
import type { AnswerName, MessageAnswers, Question } from '../../core/outgoing/form.ts';
import type { OutgoingFileView } from '../findings/types.ts';

export type { AnswerName, Hindrance, MessageAnswers, Purpose, Question };

/** A finding or report, and what becomes of it. */
export interface MessageItem {
  id: string;
  /** `Rule 5 unclaimed, GOEM 1234` */
  title: string;
  /** Null when it will be written. */
  hindrance: Hindrance | null;
  /** What will be written, or why nothing is. */
  text: string;
  warnings: string[];
  /** The values that the clerk may give for it. */
  questions: Question[];
}

export interface MessagePreview {
  /** Those that can have a message come first. `limit` shortens only this list. */
  items: MessageItem[];
  readyCount: number;
  passedOverCount: number;
  /** Those skipped only because they were written or sent before. */
  repeatCount: number;
  nextNumber: number;
  /** Where that number comes from, and what is doubtful about it. */
  numbering: string;
  /** `text` has one record per line. The headers carry the time of the preview. */
  messages: { type: string; number: number; sizeBytes: number; text: string }[];
  fileName: string;
  /** A checksum of the records and the message numbers. */
  digest: string;
}

export interface WrittenFile extends OutgoingFileView {
  items: { purpose: Purpose; car: string; summary: string }[];
}
