import type { Cell, Delimiter } from './cell.ts';
import { type DateOrder, numericDate } from './dates.ts';
import { type DecimalMark, provenMark } from './numbers.ts';

/** How one file writes its numbers and dates. Null means that the file does not say, or says both. */
export interface Notation {
  decimalMark: DecimalMark | null;
  /** The decimal mark that goes with the delimiter, when no value in the file proves either. */
  customaryMark: DecimalMark | null;
  dateOrder: DateOrder | null;
  /** The order in month columns, which have one more clue than other dates. */
  monthOrder: DateOrder | null;
}

/** For values typed into a form. One row cannot show whether its dates have the day or the month first. */
export const TYPED_NOTATION: Notation = { decimalMark: '.', customaryMark: '.', dateOrder: null, monthOrder: null };

/** What a column's values can reveal about the notation. */
export type Clue = 'number' | 'date' | 'month';

function sole<Value>(values: Set<Value>): Value | null {
  return values.size === 1 ? ([...values][0] ?? null) : null;
}

/** Collects evidence from every value in a file, because the last row may settle how to read the first. */
export class NotationEvidence {
  private readonly marks = new Set<DecimalMark>();
  private readonly orders = new Set<DateOrder>();
  /** For each date in a month column, the customary order if that makes it a first of the month, else null. */
  private readonly firstsOfMonth = new Set<DateOrder | null>();
  /** 72.000 is a thousand times 72 only in a file that writes some other number without the three zeros. */
  private allEndInZeros = true;

  add(clue: Clue, cell: Cell): void {
    if (clue === 'number') {
      const mark = provenMark(cell);
      if (mark) this.marks.add(mark);
      if (this.allEndInZeros && /\d/.test(String(cell))) this.allEndInZeros = /[.,]000\D*$/.test(String(cell));
      return;
    }
    const date = numericDate(cell);
    if (!date) return;
    if (date.first > 12 && date.first <= 31 && date.second <= 12) this.orders.add('day-first');
    if (date.second > 12 && date.second <= 31 && date.first <= 12) this.orders.add('month-first');
    if (clue !== 'month') return;
    // Excel stores a month as its first day: 3/1/2026 in the United States, 01.03.2026 in Europe.
    if (date.separator === '.') this.firstsOfMonth.add(date.first === 1 ? 'day-first' : null);
    else this.firstsOfMonth.add(date.second === 1 ? 'month-first' : null);
  }

  notation(delimiter: Delimiter): Notation {
    const unproven = this.marks.size === 0;
    const customaryMark = delimiter === ';' ? ',' : '.';
    return {
      // No spreadsheet separates cells with its own decimal mark.
      decimalMark: unproven && delimiter === ',' ? '.' : sole(this.marks),
      customaryMark: unproven && !this.allEndInZeros ? customaryMark : null,
      dateOrder: sole(this.orders),
      monthOrder: sole(this.orders.size > 0 ? this.orders : this.firstsOfMonth),
    };
  }
}
