import type { Cell } from './cell.ts';
import { requiredColumns } from './definition.ts';
import type { Header } from './header.ts';
import { interpretationsOf, scaled } from './numbers.ts';

const LABEL = /^(?:(?:grand|sub|report|page)[ -]?)?(?:totals?\b|sum:?$)|\b(?:sub-?)?totals?:?$/i;
/** Hours and miles are added up whole, and amounts in cents. */
const DECIMALS = [0, 2];

function isLabel(cell: Cell): boolean {
  return LABEL.test(String(cell));
}

/** Knows a totals row by its label, or else by its figures being the sums of the rows above. */
export class Totals {
  private readonly sums = new Map<string, number>();

  add(header: Header, values: Record<string, unknown>): void {
    for (const name of header.positions.keys()) {
      if (header.table.columns[name]?.totaled) this.sums.set(name, (this.sums.get(name) ?? 0) + Number(values[name]));
    }
  }

  /** A row that names its subject, the table's first required column, is not a totals row, whatever else it says. */
  isTotalsRow(header: Header, cells: Cell[]): boolean {
    const filled = new Map([...header.positions].map(([name, place]) => [name, cells[place] ?? '']));
    const [subject = '', ...required] = requiredColumns(header.table).map((name) => filled.get(name) ?? '');
    if (subject !== '') return isLabel(subject);
    if ([cells.find((cell) => cell !== '') ?? '', ...required].some(isLabel)) return true;
    const figures = [...filled].filter(([, cell]) => cell !== '');
    return figures.length > 0 && figures.every(([name, cell]) => this.isSum(name, cell));
  }

  private isSum(name: string, cell: Cell): boolean {
    return Object.values(interpretationsOf(cell)).some(
      (digits) => digits && DECIMALS.some((decimals) => scaled(digits, decimals) === this.sums.get(name)),
    );
  }
}
