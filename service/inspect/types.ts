import type { Problem } from '../../core/records/reading.ts';
import type { ExplainedField, ExplainedRecord, FieldValue } from '../../core/train2/explain-fields.ts';
import type { RecordKind } from '../../core/train2/record-starts.ts';

/** A file that has been read and is held for paging. The last few are held, until the service ends. */
export interface Inspection {
  inspection: string;
  name: string;
  /** The feeds that it holds: more than one in an archive or a folder. */
  feedCount: number;
  /** A run of records outside any message is listed among the messages, but is not counted here. */
  messageCount: number;
  recordCount: number;
  faultCount: number;
  noteCount: number;
  /** The faults and notes that are about a whole file instead of one record. */
  fileProblems: InspectedProblem[];
}

export interface InspectedProblem extends Problem {
  /** The file's name; for a member of an archive or a folder, its path from there. */
  file: string;
  /** A fault loses records or fails a count. The rest are notes. */
  fault: boolean;
}

export interface InspectedMessage {
  /** Its place among the messages, from 0. */
  index: number;
  file: string;
  line: number;
  /** As in the header: `TRAIN62`. Blank for records outside any message. */
  type: string;
  description: string;
  /** Each of these is null when the header cannot be read. */
  origin: string | null;
  destination: string | null;
  number: number | null;
  sentAt: string | null;
  recordCount: number;
  faultCount: number;
}

export interface InspectedRecord extends Omit<ExplainedRecord, 'fields'>, RecordPlace {
  line: number;
  kind: RecordKind;
  text: string;
  /** The car that it names, or that its group does. */
  car: string | null;
  fields: Record<string, FieldValue>;
  /** The same fields in order: named, positioned and explained. */
  layout: ExplainedField[];
  /** What an import would say of it. */
  faults: string[];
  notes: string[];
}

/** The index of a record's message, and its position in that message, both from 0. */
export interface RecordPlace {
  message: number;
  place: number;
}
