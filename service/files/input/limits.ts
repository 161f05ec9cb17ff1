import { RefusedFile } from './input-file.ts';

const MEBIBYTE = 1024 * 1024;
const GIBIBYTE = 1024 * MEBIBYTE;

export const LIMITS = {
  /** One file, on disk or once unpacked. Five million advices padded to 200 characters in UTF-16 fit. */
  fileBytes: 2 * GIBIBYTE,
  /** All the members of one archive together. */
  unpackedBytes: 8 * GIBIBYTE,
  /** How many times its own size an archive or a workbook may unpack to. */
  packingRatio: 200,
  /** What any archive may unpack to, whatever its ratio. */
  smallUnpackedBytes: 32 * MEBIBYTE,
  archiveMembers: 10_000,
  /** Archives within archives. */
  archiveDepth: 3,
  /** Data held in memory: a workbook's unpacked sheets, or the zip files and emails inside an archive. */
  memoryBytes: 256 * MEBIBYTE,
  /** A saved email that has to be decoded. Mail servers seldom deliver a larger one. */
  mailBytes: 64 * MEBIBYTE,
  /** A sheet's rows times its columns, blank cells included. */
  sheetCells: 30_000_000,
  /** The merged ranges of all a workbook's sheets. */
  mergedRanges: 1_000_000,
  /** A workbook's list of sheets, links or formats. Excel itself stops at about 65,000 formats. */
  listEntries: 100_000,
  /** One tag or stretch of text in a workbook's XML, which the parser holds whole. */
  xmlCharacters: 1_000_000,
  /** XML elements within elements. */
  xmlDepth: 100,
  /** One row of a table. */
  recordCharacters: 65_536,
  /** A stretch of a feed in which no record starts and no line ends. */
  unbrokenBytes: 16 * MEBIBYTE,
  /** The lines of a table. */
  rows: 5_000_000,
  /** Rows of one table with a quotation mark that is not closed. */
  strayQuotes: 100,
} as const;

export function formatBytes(bytes: number): string {
  return bytes >= GIBIBYTE ? `${bytes / GIBIBYTE} GB` : `${bytes / MEBIBYTE} MB`;
}

/** Catches a zip bomb early. It would otherwise be read for minutes before it reached a size limit. */
export function isPackedTooTightly(packedBytes: number, unpackedBytes: number): boolean {
  return unpackedBytes > Math.max(LIMITS.smallUnpackedBytes, packedBytes * LIMITS.packingRatio);
}

export function fileTooLarge(): RefusedFile {
  return new RefusedFile(
    `The file is over the limit of ${formatBytes(LIMITS.fileBytes)}. Split it into smaller files.`,
  );
}
