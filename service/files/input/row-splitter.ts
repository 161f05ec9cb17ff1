import { parse } from 'csv-parse/sync';
import type { SheetRow } from '../../../core/tables/cell.ts';
import { RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';
import { checkLines } from './line-limits.ts';

const STRAY_QUOTE = 'A quotation mark in the row is not closed. Close it or remove it.';
const END_OF_FILE_BYTE = '\u001a';

function occurrences(text: string, sought: string): number {
  return text.includes(sought) ? text.split(sought).length - 1 : 0;
}

/** Splits delimited text into rows. An unclosed quotation mark spoils only its own row. */
export class RowSplitter {
  private readonly delimiter: string;
  /** The lines not yet split into rows. The last one may be incomplete. */
  private pending = '';
  private line = 1;
  private strayQuotes = 0;

  constructor(delimiter: string) {
    this.delimiter = delimiter;
  }

  push(text: string): SheetRow[] {
    const lines = (this.pending + text.replaceAll(END_OF_FILE_BYTE, '')).split('\n');
    checkLines(lines, this.line);
    const unfinished = lines.pop() ?? '';
    const rows: SheetRow[] = [];
    this.pending = [...this.split(lines, rows, false), unfinished].join('\n');
    return rows;
  }

  end(): SheetRow[] {
    const rows: SheetRow[] = [];
    this.split(this.pending.split('\n'), rows, true);
    return rows;
  }

  /** Adds to `rows`, and returns the lines of a quoted cell that may yet be closed. */
  private split(all: string[], rows: SheetRow[], isLast: boolean): string[] {
    let lines = all;
    while (lines.length > 0) {
      const { taken, stray } = this.takeValidRows(lines, rows);
      lines = lines.slice(taken);
      if (lines.length === 0 || (!stray && !isLast && lines.join().length <= LIMITS.recordCharacters)) break;
      this.strayQuotes += 1;
      if (this.strayQuotes > LIMITS.strayQuotes) {
        const message = `Over ${LIMITS.strayQuotes} rows have a quotation mark that is not closed. Save the table again as CSV.`;
        throw new RefusedFile(message, this.line);
      }
      const text = lines.shift() ?? '';
      rows.push({ line: this.line, cells: text.split(this.delimiter), text, fault: STRAY_QUOTE });
      this.line += 1;
    }
    return lines;
  }

  private takeValidRows(lines: string[], rows: SheetRow[]): { taken: number; stray: boolean } {
    let taken = 0;
    for (const cells of this.parse(lines)) {
      const height = cells.reduce((sum, cell) => sum + occurrences(cell, '\n'), 1);
      const own = lines.slice(taken, taken + height);
      if (height > 1 && (this.hasSwallowedRow(own, cells.length) || own.slice(1).some((line) => this.opensCell(line))))
        return { taken, stray: true };
      rows.push({ line: this.line, cells, text: own.join('\n') });
      this.line += height;
      taken += height;
    }
    return { taken, stray: false };
  }

  /** Two stray quotation marks merge the rows between them into one cell, whose lines look like full rows. */
  private hasSwallowedRow(lines: string[], cellCount: number): boolean {
    const [first = 0, ...others] = lines.map((line) => occurrences(line, this.delimiter));
    return first >= Math.max(1, cellCount - 1) && others.some((count) => count >= first);
  }

  /** Within a quoted cell, a line's first quotation mark is doubled or ends the cell. One that starts a cell is the next row's. */
  private opensCell(line: string): boolean {
    const at = line.indexOf('"');
    return at >= 0 && (at === 0 || line[at - 1] === this.delimiter) && /[\p{L}\p{N}]/u.test(line[at + 1] ?? '');
  }

  /** Leaves out a last record whose quotation is still open. */
  private parse(lines: string[]): string[][] {
    // With no quotation marks there is nothing to parse, and this is several times faster.
    if (!lines.some((line) => line.includes('"'))) return lines.map((line) => line.split(this.delimiter));
    return parse(`${lines.join('\n')}\n`, {
      delimiter: this.delimiter,
      record_delimiter: '\n',
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_records_with_error: true,
    });
  }
}
