import type { Problem } from '../../../core/records/reading.ts';
import type { Delimiter, SheetRow } from '../../../core/tables/cell.ts';
import type { Header } from '../../../core/tables/header.ts';

/** A table in a text file or a workbook. */
export interface TableSource {
  /** The first complete header, or else the nearest miss. */
  header: Header;
  delimiter: Delimiter;
  /** Every row from the top, in batches. May be called more than once. */
  rows(): AsyncIterable<SheetRow[]> | Iterable<SheetRow[]>;
  /** What else the file holds that is not read. */
  leftOut: Problem[];
}
