import { type Cell, cleanCell, type SheetRow } from './cell.ts';
import { isRequiredFigure } from './definition.ts';
import { continued, headerAt, type Line } from './find-header.ts';
import { Furniture, isFigure, isRuled } from './furniture.ts';
import { type Header, headerIn, isComplete } from './header.ts';
import { resemblesRow } from './read-row.ts';
import { isLabeledTotal } from './total-lines.ts';

/** What a row is to its table. `cells` are clean. */
export interface WalkedRow {
  role: 'filler' | 'title' | 'misplaced' | 'header' | 'body';
  cells: Cell[];
}

/** Follows a table from row to row and knows the header in force, which changes where files were joined. */
export class TableWalk {
  header: Header;
  private readonly first: Header;
  private readonly furniture = new Furniture();
  /** The rows of the first header, as they come again on later pages. */
  private readonly headerRows = new Set<string>();
  /** The row just above, if it has words alone and so may be the top of a header. */
  private above: (Line & Pick<WalkedRow, 'role'>) | null = null;
  private figures: { of?: Header; places: number[] } = { places: [] };

  constructor(first: Header) {
    this.header = first;
    this.first = first;
  }

  step(row: SheetRow): WalkedRow {
    const cells = row.cells.map(cleanCell);
    const isWords = !cells.some(isFigure);
    const role = this.roleOf(row, cells, isWords);
    this.above = isWords && role !== 'filler' ? { line: row.line, cells, role } : null;
    return { role, cells };
  }

  private roleOf({ line, fault }: SheetRow, cells: Cell[], isWords: boolean): WalkedRow['role'] {
    const { first, furniture } = this;
    if (isRuled(cells) && !fault) return 'filler';
    if (line < first.line) {
      // Sorting a sheet can leave rows above the header.
      if (resemblesRow(first, cells) && !isLabeledTotal(first, cells)) return 'misplaced';
      furniture.addTitle(cells);
      return 'title';
    }
    if (line <= (first.lastLine ?? first.line)) {
      this.headerRows.add(textOf(cells));
      return 'header';
    }
    if (this.hasItsFigures(cells)) return 'body';
    if (isWords && this.headerRows.has(textOf(cells))) {
      this.header = first;
      return 'header';
    }
    if (furniture.isTitle(cells) && !resemblesRow(this.header, cells)) return 'title';
    if (furniture.isRemark(cells)) return 'filler';
    const header = isWords ? this.headerEndingAt({ line, cells }) : headerIn(cells, line, first.vocabulary);
    // A header that lacks a column still ends the table above it: its rows must not be read by the old one.
    if (!header || !(isComplete(header) || header.positions.size * 2 > header.titles.filter(Boolean).length))
      return 'body';
    // A header can read as a row of its own table: "mark" is a mark, and "name" a name.
    const isOwnHeader = isComplete(header) && header.table === this.header.table;
    if (!isOwnHeader && resemblesRow(this.header, cells)) return 'body';
    this.header = header;
    return 'header';
  }

  /** Most rows are settled by this alone, which keeps a long file quick. */
  private hasItsFigures(cells: Cell[]): boolean {
    if (this.figures.of !== this.header) this.figures = { of: this.header, places: figurePlaces(this.header) };
    const { places } = this.figures;
    return places.length > 1 && places.every((place) => isFigure(cells[place] ?? ''));
  }

  private headerEndingAt(row: Line): Header | null {
    const { above, header } = this;
    if (above?.role === 'header') return continued(header, row) ?? headerAt(null, row, header.vocabulary);
    // Rows of words are the usual rows of some tables, and trying each pair of them would be slow.
    const isTop = above?.role === 'title' || headerIn(row.cells, row.line, header.vocabulary);
    return isTop ? headerAt(above, row, header.vocabulary) : null;
  }
}

function figurePlaces({ table, positions }: Header): number[] {
  return [...positions].filter(([name]) => isRequiredFigure(table, name)).map(([, place]) => place);
}

function textOf(cells: Cell[]): string {
  return cells.join('\t').trimEnd();
}
