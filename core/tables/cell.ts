/** Text as written in the file, or a workbook's numeric cell, whose notation is never in doubt. */
export type Cell = string | number;

/** A row as a file holds it, before anything is known of its meaning. */
export interface SheetRow {
  /** The physical line where the row starts, or the sheet's row. */
  line: number;
  cells: Cell[];
  /** The row as it was written. */
  text: string;
  /** Why the row could not be split into cells. */
  fault?: string;
  /** In a workbook, the columns whose value is merged down from a row above. */
  carried?: number[];
}

/** What separates the cells of a text file; null for a workbook. */
export type Delimiter = string | null;

/** Why a cell cannot be read. `reason` completes a sentence that starts with the column and the value. */
export class CellFault {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

const INVISIBLE = /[\0\u00ad\u200b-\u200f\u2060\ufeff]/g;
/** Only these are folded to ASCII: folding a raised footnote mark would add a digit to a figure. */
const OTHER_WIDTHS = /[\p{Zs}\uff01-\uff5e]/gu;
const PLAIN = /^[\w$][ -~]*$/;
const QUOTED = /^=?"([^"]*)"$/;
const LONGEST_QUOTATION = 60;

/** Drops padding, invisible characters and the two ways of making Excel keep text: `="0012"` and `'0012`. */
export function cleanCell(cell: Cell | undefined): Cell {
  if (typeof cell !== 'string') return cell ?? '';
  if (cell === '' || PLAIN.test(cell)) return cell.trimEnd();
  const text = cell
    .replace(INVISIBLE, '')
    .replace(OTHER_WIDTHS, (character) => character.normalize('NFKC'))
    .trim();
  return (QUOTED.exec(text)?.[1] ?? text.replace(/^'/, '')).trim();
}

/** A cell cut to a length that suits a message. */
export function excerpt(cell: Cell): string {
  const text = String(cell).replace(/\s+/g, ' ');
  return text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
}
