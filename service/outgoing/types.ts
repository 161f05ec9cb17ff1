import type { Hindrance, Purpose } from '../../core/outgoing/draft.ts';
import type { AnswerName, MessageAnswers, Question } from '../../core/outgoing/form.ts';
import type { FindingSelection, OutgoingFileView } from '../findings/types.ts';
import type { Paging } from '../runtime/types.ts';

export type { AnswerName, Hindrance, MessageAnswers, Purpose, Question };

/** What to write for: some findings of a month, or one report by the id that `openReports` gives. */
export type MessageSubject = { month: string; selection: FindingSelection } | { car: string; report: string };

export interface MessageRequest {
  road: string;
  about: MessageSubject;
  /** By the id of the finding or report. */
  answers?: Record<string, MessageAnswers>;
  /** The first message's number, in place of the one that follows the highest known. */
  nextNumber?: number;
  /** Write what has been written or sent before. */
  again?: boolean;
}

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
  /** Those that can have a message come first. `limit` cuts this list and nothing else. */
  items: MessageItem[];
  readyCount: number;
  passedOverCount: number;
  /** Those passed over only because they were written or sent before. */
  repeatCount: number;
  nextNumber: number;
  /** Where that number comes from, and what is doubtful about it. */
  numbering: string;
  /** A record to a line. The headers' time is that of the preview. */
  messages: { type: string; number: number; sizeBytes: number; text: string }[];
  fileName: string;
  /** Names the records and the numbers. */
  digest: string;
}

export interface WrittenFile extends OutgoingFileView {
  items: { purpose: Purpose; car: string; summary: string }[];
}

interface Destination {
  path: string;
  /** Refuse to replace a file. */
  keepExisting?: boolean;
}

export interface OutgoingCalls {
  /** Changes nothing. */
  previewMessages: { args: MessageRequest & { limit?: number }; reply: MessagePreview };
  /** Writes the file and keeps it in the ledger, or does neither. Refused if it would differ from the preview with `digest`. */
  writeMessages: { args: MessageRequest & Destination & { digest?: string }; reply: WrittenFile & { path: string } };
  /** Newest first. */
  writtenFiles: { args: Paging & { road: string }; reply: { count: number; files: WrittenFile[] } };
  /** The same bytes again. */
  saveWrittenFile: { args: Destination & { number: number }; reply: OutgoingFileView & { path: string } };
  /** The road's reports of a car whose 120 hours may not have ended, by time. */
  openReports: {
    args: { road: string; car: string };
    reply: { reports: { id: string; at: string; title: string; rejected: boolean; closesAt: string }[] };
  };
}
