import type { Problem } from '../../core/records/reading.ts';
import type { Answers } from '../../core/tables/mappings/mapping.ts';
import type { Import, Source } from '../../db/imports/sources.ts';

/** Car records and table rows, by what became of them. */
export interface RecordCounts {
  added: number;
  repeated: number;
  rejected: number;
}

export interface ImportedFile extends RecordCounts {
  path: string;
  /** `train2`, a table's name, or `unknown` for a file that was refused. */
  kind: string;
  /** The same bytes were in the ledger already. */
  known: boolean;
  /** Table rows, among those added, that took the place of an earlier row. */
  replaced: number;
  /** The first thousand; `problemCount` counts them all. */
  problems: Problem[];
  problemCount: number;
  /** For a file that was read by a mapping: its name, the values that it set for every row, and the lines skipped. */
  mapping?: string;
  given?: Answers;
  skipped?: number;
  /** What a refused file needs in order to be imported: a mapping, a choice among those that fit, or the values in `asks`. */
  needs?: 'mapping' | 'choice' | 'answers';
  asks?: string[];
}

export interface ImportResult extends RecordCounts {
  /** Null when nothing new was stored. */
  importId: number | null;
  files: ImportedFile[];
}

export type StoredFile = Source;

export type StoredImport = Import;
