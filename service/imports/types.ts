import type { Problem } from '../../core/records/reading.ts';
import type { Answers } from '../../core/tables/mappings/mapping.ts';
import type { SourceRecord } from '../files/input/types.ts';
import type { Paging } from '../runtime/types.ts';
import type { ChosenFile } from './mappings/types.ts';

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
  /** What would let a refused file in: a mapping, a choice among those that fit, or the values in `asks`. */
  needs?: 'mapping' | 'choice' | 'answers';
  asks?: string[];
}

export interface ImportResult extends RecordCounts {
  /** Null when nothing new was stored. */
  importId: number | null;
  files: ImportedFile[];
}

export interface StoredFile extends RecordCounts {
  source: number;
  name: string;
  path: string;
  kind: string;
  sha256: string;
  sizeBytes: number;
  problemCount: number;
  /** The name of the mapping that it was read by, and the lines which that skipped. */
  mapping: string | null;
  skipped: number;
}

export interface StoredImport {
  id: number;
  /** An instant in UTC, in ISO 8601. */
  at: string;
  user: string;
  files: StoredFile[];
}

export interface ImportArgs {
  paths: string[];
  /** Files to pass over. */
  except?: string[];
  /** A scratch folder to leave out of the paths shown. */
  uploadedTo?: string | undefined;
  /** The saved mapping for the files that are none of ours, or null for none. Left out, each file finds its own. */
  mapping?: string | null | undefined;
  /** The values that mappings ask for. */
  answers?: Answers | undefined;
}

export interface ImportCalls {
  import: { args: ImportArgs; reply: ImportResult };
  /** Imports one file by a saved mapping, whatever the file looks like; or with null, as it is. */
  importFile: {
    args: ChosenFile & { mapping: string | null; answers?: Answers; uploadedTo?: string };
    reply: ImportResult;
  };
  /** Newest first. */
  imports: { args: Paging; reply: { count: number; imports: StoredImport[] } };
  problems: { args: Paging & { source: number }; reply: { count: number; problems: Problem[] } };
  removeImport: { args: { id: number }; reply: StoredImport };
  /** The record on a line, after the header and group records that it belongs to. */
  sourceLines: {
    args: { source: number; line: number };
    reply: { file: string; isFeed: boolean; records: SourceRecord[] };
  };
}
