import { dollars, grouped } from '../../../core/common/words.ts';

export type Cell = string | number | null;

export interface Column {
  /** Scripts depend on these names and their order, so a new column goes last. */
  name: string;
  /** `money` cells hold cents, `date` cells read `2026-03-01` and `time` cells `2026-03-01T00:01`. */
  type: 'text' | 'code' | 'whole' | 'decimal' | 'money' | 'date' | 'time';
  /** In characters. It overrides the default width of the type. */
  width?: number;
  /** Its heading in a PDF. The default is its name with spaces for underscores. */
  title?: string;
  /** How many decimals a `decimal` is printed with, so that its points line up. */
  places?: number;
}

export interface Total {
  /** Printed in the first column. */
  label: string;
  /** By column name. */
  cells: Record<string, Cell>;
  /** Its numbers are plain sums of their columns, so a spreadsheet may recalculate them when filtered. */
  isSum?: boolean;
}

export interface Table {
  title: string;
  columns: Column[];
  rowCount: number;
  /** Read as they are written, so that no table has to fit in memory. */
  rows(): Iterable<Cell[]>;
  /** A CSV file has neither totals nor notes: every line of it is a row. */
  totals?: Total[];
  notes?: string[];
}

export type Fields<Item> = [
  name: string,
  type: Column['type'],
  cell: (item: Item) => Cell,
  more?: Pick<Column, 'width' | 'title' | 'places'>,
][];

/** Called once for each row written. It throws to stop the writing. */
export type Tick = () => Promise<void> | undefined;

export function streamedTable<Item>(
  title: string,
  fields: Fields<Item>,
  rowCount: number,
  items: () => Iterable<Item>,
): Table {
  const cells = fields.map(([, , cell]) => cell);
  function* rows(): Generator<Cell[]> {
    for (const item of items()) yield cells.map((cell) => cell(item));
  }
  return { title, columns: fields.map(([name, type, , more]) => ({ name, type, ...more })), rowCount, rows };
}

export function tableOf<Item>(title: string, fields: Fields<Item>, items: readonly Item[]): Table {
  return streamedTable(title, fields, items.length, () => items);
}

export function withColumns(table: Table, names: readonly string[]): Table {
  const indexes = names.map((name) => table.columns.findIndex((column) => column.name === name));
  if (indexes.includes(-1)) throw new Error(`${table.title} has no column ${names[indexes.indexOf(-1)]}.`);
  function* rows(): Generator<Cell[]> {
    for (const row of table.rows()) yield indexes.map((index) => row[index] ?? null);
  }
  return { ...table, columns: indexes.map((index) => table.columns[index] as Column), rows };
}

/** Adds up the named columns. A column with no numbers gets a blank total, not zero. */
export function sumOf(table: Table, names: readonly string[]): Total {
  const sums: Record<string, number> = {};
  for (const row of withColumns(table, names).rows()) {
    for (const [index, name] of names.entries()) {
      const cell = row[index];
      if (typeof cell === 'number') sums[name] = (sums[name] ?? 0) + cell;
    }
  }
  return { label: 'Total', cells: sums, isSum: true };
}

export function withSum(table: Table, names: readonly string[]): Table {
  return { ...table, totals: [sumOf(table, names)] };
}

export function totalCells({ columns }: Table, { label, cells }: Total): Cell[] {
  return columns.map(({ name }, index) => (index === 0 ? label : (cells[name] ?? null)));
}

export function isFigure({ type }: Column): boolean {
  return type === 'whole' || type === 'decimal' || type === 'money';
}

/** A cell as a person reads it, the same in every locale. */
export function formatCell(cell: Cell, { type, places }: Pick<Column, 'type' | 'places'>): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return type === 'time' ? cell.replace(/(?<=\d)T/, ' ') : cell;
  if (type === 'money') return dollars(cell);
  if (type === 'whole') return grouped(cell);
  return places === undefined ? String(cell) : cell.toFixed(places);
}

/** A spreadsheet would run text that starts with one of these. */
export const FORMULA_START = /^[=+\-@\t\r]/;
