import type { Problem } from '../../../core/records/reading.ts';
import type { Answers, Mapping } from '../../../core/tables/mappings/mapping.ts';

export type { Answers, Mapping };

export interface SavedMapping {
  mapping: Mapping;
  /** The columns whose values are given with each file. */
  asks: string[];
  /** When it was last saved, as an instant in UTC, and by whom. */
  at: string;
  user: string;
}

/** A line of a file. It has one of `row`, `problem` and `skipped`, once the mapping is complete. */
export interface PreviewLine {
  line: number;
  text: string;
  cells: string[];
  /** As it will be read, by our column. */
  row?: Record<string, string>;
  problem?: Problem;
  /** Why the line is skipped. */
  skipped?: string;
}

/** Totals for the whole file. */
export interface PreviewTotals {
  read: number;
  rejected: number;
  skipped: number;
  /** Over the rows that are read, for each column that adds up; `amount` is in cents. */
  sums: Record<string, number>;
  /** The distinct months of those rows, and their payers. */
  months: string[];
  payers: string[];
  warnings: Problem[];
}

/** Where the mapping of a file can start. */
export interface MappingOffer {
  /** The one given; else the only saved one that recognizes the file; else a first guess with no name. */
  mapping: Mapping;
  /** The saved mappings that recognize the file. This and `readableAs` are filled in only if no mapping is given. */
  fitting: string[];
  /** The kind of a file that can also be imported as it is. */
  readableAs: string | null;
  /** A workbook's sheets that are not empty. */
  sheets: string[];
}

/** What a mapping makes of a file's lines. */
export interface PreviewReading {
  /** The first lines, the last, and the first of each sort that is rejected or skipped between them. */
  lines: PreviewLine[];
  lineCount: number;
  /** Problems that prevent an import. */
  faults: string[];
  asksDateOrder: boolean;
  /** Null while there are faults. */
  totals: PreviewTotals | null;
}

export type FilePreview = MappingOffer & PreviewReading;

export interface EditPreview extends PreviewReading {
  mapping: Mapping;
  /**
   * If false, only the first `lineCount` lines were read. There are no totals and no question yet, and a later line may
   * still change how dates and numbers are read.
   */
  isWhole: boolean;
}

export type OpenedPreview = MappingOffer & EditPreview;
