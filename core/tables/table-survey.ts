import type { Cell, Delimiter, SheetRow } from './cell.ts';
import type { Header } from './header.ts';
import { type Notation, NotationEvidence } from './notation.ts';
import { interpretationsOf } from './numbers.ts';
import { resemblesRow } from './read-row.ts';
import { isFigure } from './reports/furniture.ts';
import { isLabeledTotal } from './reports/total-lines.ts';
import { UNIT_REMEDY, unitAbove } from './reports/units.ts';
import { UnreadColumns } from './reports/unread-columns.ts';
import { TableWalk } from './table-walk.ts';

/** A shorter cell with a digit is a figure or a car, not a note. */
const SHORTEST_NOTE = 16;

/** The first pass over a table, which learns how it writes numbers and dates, and whether they mean what ours do. */
export class TableSurvey {
  /** The first line to show that the file cannot be read without a mapping. */
  refusal: { line: number; message: string } | null = null;
  private unread: UnreadColumns | null = null;
  private readonly walk: TableWalk;
  private readonly evidence = new NotationEvidence();
  private readonly delimiter: Delimiter;

  constructor(header: Header, delimiter: Delimiter) {
    this.walk = new TableWalk(header);
    this.delimiter = delimiter;
  }

  push(row: SheetRow): void {
    const { role, cells } = this.walk.step(row);
    const { positions, table, titles } = this.walk.header;
    if (role === 'header') this.unread = new UnreadColumns(table, positions.keys(), titles, positions.values());
    if (role !== 'body' && role !== 'filler') return;
    const message = this.refusal ? null : this.changeOfMeaning(cells, role === 'filler');
    if (message) this.refusal = { line: row.line, message };
    if (role !== 'body') return;
    for (const [name, place] of positions) {
      const clue = table.columns[name]?.type.clue;
      if (clue) this.evidence.add(clue, cells[place] ?? '');
    }
  }

  notation(): Notation {
    return this.evidence.notation(this.delimiter);
  }

  private changeOfMeaning(cells: Cell[], isFiller: boolean): string | null {
    const { header } = this.walk;
    const { positions, table, titles } = header;
    // Only these tables have figures with a unit, and each of their rows has one.
    if (!('amount' in table.columns || 'loaded_miles' in table.columns || 'loaded_hour_rate' in table.columns))
      return null;
    if (isFiller || (!cells.some(isFigure) && !resemblesRow(header, cells)) || isLabeledTotal(header, cells)) {
      const unit = unitAbove(
        cells.map((cell) => (/\d/.test(String(cell)) && String(cell).length < SHORTEST_NOTE ? '' : cell)),
        positions,
        false,
      );
      return unit && `${unit.cause} ${UNIT_REMEDY}`;
    }
    // A row with cells past the header is rejected for that.
    const own = cells.length > titles.length && this.delimiter !== null ? cells.slice(0, titles.length) : cells;
    const isPositive = (): boolean => {
      const { '.': point, ',': comma } = interpretationsOf(cells[positions.get('amount') ?? -1] ?? '');
      const digits = point ?? comma;
      return digits !== null && !digits.negative && /[1-9]/.test(digits.whole + digits.fraction);
    };
    return this.unread?.faultIn(own, isPositive) ?? null;
  }
}
