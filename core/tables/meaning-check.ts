import { RUN_STATUS_COLUMN } from '../records/posted-lines.ts';
import { type Cell, excerpt } from './cell.ts';
import { isFigure } from './furniture.ts';
import type { Header } from './header.ts';
import { interpretationsOf } from './numbers.ts';
import { resemblesRow } from './read-row.ts';
import type { WalkedRow } from './table-walk.ts';
import { isLabeledTotal } from './total-lines.ts';
import { hasMoney, UNIT_REMEDY, unitAbove } from './units.ts';
import { UnreadColumns } from './unread-columns.ts';

/** A short cell with a digit is a figure or a car, not a note. */
const NOT_A_NOTE = /^(?=.*\d).{0,15}$/;
const CREDIT_HEADING = /^\W*(?:less:? )?(?:credits?|reversals)(?: (?:memo|note|amount))?\W*$/i;
const DEBIT_HEADING = /^\W*(?:debits?|charges)\W*$/i;

function isPositive(cell: Cell): boolean {
  const { '.': point, ',': comma } = interpretationsOf(cell);
  const digits = point ?? comma;
  return digits !== null && !digits.negative && /[1-9]/.test(digits.whole + digits.fraction);
}

/** Looks through a table for a note, a heading or an unread column that changes what its figures mean. */
export class MeaningCheck {
  /** Null where the table has no figures with a unit. */
  private unread: UnreadColumns | null = null;
  private creditHeading: Cell | null = null;

  /** Why the file needs a mapping, if this row shows that it does. */
  faultIn(header: Header, { role, cells }: WalkedRow, isText: boolean): string | null {
    const { positions, table, titles } = header;
    const amountPlace = positions.get('amount') ?? -1;
    if (role === 'header' && (hasMoney(table) || 'loaded_miles' in table.columns)) {
      const read = [...positions.values(), titles.indexOf(RUN_STATUS_COLUMN)];
      this.unread = new UnreadColumns(table, positions.keys(), titles, read);
    }
    const isRow = role === 'body' && (cells.some(isFigure) || resemblesRow(header, cells));
    if (!isRow && amountPlace >= 0)
      this.takeHeading(role === 'header' ? [cells[amountPlace]] : [cells[0], cells[amountPlace]]);
    if (!this.unread || (role !== 'body' && role !== 'filler')) return null;
    if (!isRow || isLabeledTotal(header, cells)) {
      const notes = cells.map((cell) => (NOT_A_NOTE.test(String(cell)) ? '' : cell));
      const unit = unitAbove(notes, positions, false);
      return unit && `${unit.cause} ${UNIT_REMEDY}`;
    }
    const hasPositiveAmount = (): boolean => isPositive(cells[amountPlace] ?? '');
    if (this.creditHeading && hasPositiveAmount()) {
      return `The row is under the heading "${excerpt(this.creditHeading)}", but its amount has no minus sign. Write each credit with one, or map the columns and reverse the sign.`;
    }
    // A line of text with cells past the header is rejected for that.
    const own = isText && cells.length > titles.length ? cells.slice(0, titles.length) : cells;
    return this.unread.faultIn(own, hasPositiveAmount);
  }

  private takeHeading(cells: (Cell | undefined)[]): void {
    for (const cell of cells.map((one) => String(one ?? ''))) {
      if (CREDIT_HEADING.test(cell)) this.creditHeading = cell;
      else if (DEBIT_HEADING.test(cell)) this.creditHeading = null;
    }
  }
}
