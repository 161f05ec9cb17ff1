import type { Problem } from '../../core/records/reading.ts';
import type { Answers } from '../../core/tables/mappings/mapping.ts';
import type { Import, Source, SourceCounts } from '../../db/imports/sources.ts';

/** Car records and table rows, by what became of them. */
export type RecordCounts = Omit<SourceCounts, 'problemCount'>;

export interface ImportedFile extends SourceCounts {
  path: string;
  /** `train2`, a table's name, or `unknown` for a file that was refused. */
  kind: string;
  /** The same bytes were in the ledger already. */
  known: boolean;
  /** Table rows, among those added, that took the place of an earlier row. */
  replaced: number;
  /** The first thousand; `problemCount` counts them all. */
  problems: Problem[];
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
  /** The earlier files that this import took the place of. */
  replacedFiles?: StoredFile[];
  /** Present when a review was asked for and a statement may be a correction. Nothing was kept. */
  review?: CorrectionReview;
}

/** A statement file that a new one may correct. */
export interface EarlierFile {
  name: string;
  sha256: string;
  importId: number;
  /** How many other files its import holds. */
  others: number;
}

/** Amounts are as the files give them, with any penalty. */
export interface LineTotal {
  count: number;
  cents: number;
}

export interface LineFigures {
  line: number;
  hours: number;
  cents: number;
}

/** One side is null where the other file has more lines for the car. */
export interface ChangedLine {
  car: string;
  payer: string;
  month: string;
  officialHours: number;
  before: LineFigures | null;
  after: LineFigures | null;
}

export interface CorrectionReview {
  /** The names of the new files that may be corrections. */
  files: string[];
  earlier: EarlierFile[];
  /** False when an earlier file came in the same import, where nothing says which of the two is the correction. */
  canReplace: boolean;
  added: LineTotal;
  repeated: LineTotal;
  /** The changed lines, as the earlier files and the new ones have them. */
  before: LineTotal;
  after: LineTotal;
  /** The lines that only the earlier files have, which replacing them takes out. */
  missing: LineTotal;
  /** The first thousand; `changedCount` counts them all. */
  changed: ChangedLine[];
  changedCount: number;
}

export type StoredFile = Source;

export type StoredImport = Import;
