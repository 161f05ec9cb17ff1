import { type Cell, cleanCell, type SheetRow } from './cell.ts';
import { type Header, headerIn, isComplete } from './header.ts';
import { resemblesRow } from './read-row.ts';

/** What a row is to its table. `cells` are clean. */
export interface WalkedRow {
  role: 'filler' | 'title' | 'misplaced' | 'header' | 'body';
  cells: Cell[];
}

const RULED = /^(?:[-=_*+: ]*|```\w*)$/;
/** What reports print between pages and at the bottom, in a row of its own. */
const REMARK =
  /^(?:#\s|\/\/|sep=|\(?\d+ (?:rows?|records?)\b|notes?:|(?:page|printed|generated|exported|prepared|source|report|confidential|end of)\b)/i;

/** Follows a table from row to row and knows the header in force, which changes where files were joined. */
export class TableWalk {
  header: Header;
  private readonly firstLine: number;
  private readonly titles = new Set<string>();

  constructor(first: Header) {
    this.header = first;
    this.firstLine = first.line;
  }

  step(row: SheetRow): WalkedRow {
    const cells = row.cells.map(cleanCell);
    return { role: this.roleOf(row, cells), cells };
  }

  private roleOf({ line, fault }: SheetRow, cells: Cell[]): WalkedRow['role'] {
    const filled = cells.filter((cell) => cell !== '');
    if (filled.every((cell) => RULED.test(String(cell))) && !fault) return 'filler';
    if (line < this.firstLine) {
      // Sorting a sheet can leave rows above the header.
      if (resemblesRow(this.header, cells)) return 'misplaced';
      this.titles.add(filled.join());
      return 'title';
    }
    if (filled.length === 1 && REMARK.test(String(filled[0]))) return 'filler';
    if (this.titles.size > 0 && this.titles.has(filled.join())) return 'filler';
    const header = headerIn(cells, line, this.header.vocabulary);
    // A header that lacks a column still ends the table above it: its rows must not be read by the old one.
    if (!header || !(isComplete(header) || header.positions.size * 2 > filled.length)) return 'body';
    if (resemblesRow(this.header, cells)) return 'body';
    this.header = header;
    return 'header';
  }
}
