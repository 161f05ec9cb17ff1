import type { ZipMember } from '../zip.ts';
import { checkCells, type WorkbookBudget } from './budget.ts';
import { type CellContext, isUncalculated, storedCell, UNCALCULATED, type WrittenCell } from './cell-values.ts';
import { withMerges } from './merges.ts';
import { areaOf, placeOf, type Range, rangeOf } from './ranges.ts';
import { checkRowLength, lengthOf, RowStore, type StoredRow } from './row-store.ts';
import { withRun } from './strings.ts';
import { type Attributes, isTrue, readXml, type XmlReader } from './xml.ts';

/** What a blank row is charged, so that many tall and empty sheets meet the limit as full ones would. */
const ROW_BYTES = 16;

/** Gathers a sheet's rows and merges. Its stated dimension is ignored, since programs often get that wrong. */
class WorksheetReader implements XmlReader {
  readonly store: RowStore;
  readonly merges: Range[] = [];
  private readonly context: CellContext;
  private readonly budget: WorkbookBudget;
  /** By column, the last row of an array formula. Only its first cell holds the formula. */
  private readonly arrayEnds: number[] = [];
  private row: StoredRow = { line: 0, cells: [] };
  private cell: WrittenCell = { type: 'n', style: 0, hasFormula: false, value: null };
  private column = -1;
  private characters = 0;
  private rangeCells = 0;

  constructor(context: CellContext, budget: WorkbookBudget) {
    this.context = context;
    this.budget = budget;
    this.store = new RowStore(budget);
  }

  open(name: string, attributes: Attributes, parent: string): void {
    if (name === 'c' && parent === 'row') this.openCell(attributes);
    else if (name === 'row' && parent === 'sheetData') this.openRow(attributes);
    else if (name === 'f' && parent === 'c') this.openFormula(attributes);
    else if (name === 'mergeCell') {
      this.budget.countMerge();
      this.merges.push(this.countedRange(attributes.ref ?? ''));
    }
  }

  close(name: string, text: string, parent: string): void {
    if (name === 'v' && parent === 'c') this.cell.value ??= text;
    else if (name === 't') this.cell.value = withRun(this.cell.value ?? '', text, parent);
    else if (name === 'c' && parent === 'row') this.closeCell();
    else if (name === 'row' && parent === 'sheetData' && this.row.cells.length > 0) this.store.add(this.row);
  }

  private countedRange(reference: string): Range {
    const range = rangeOf(reference);
    this.rangeCells += areaOf(range);
    checkCells(this.rangeCells);
    this.budget.spend(areaOf(range));
    return range;
  }

  /** A row or a cell with no address follows the one before it. */
  private openRow({ r, hidden, ht }: Attributes): void {
    const line = r === undefined ? this.row.line + 1 : Number(r);
    if (!Number.isInteger(line)) throw new Error('the number of a row is not valid');
    this.row = { line, cells: [] };
    if (isTrue(hidden) || Number(ht) === 0) this.row.isHidden = true;
    this.column = -1;
    this.characters = 0;
  }

  private openCell({ r, t = 'n', s = '0' }: Attributes): void {
    const [line, column] = r ? placeOf(r) : [0, this.column + 1];
    if (line > 0 && line !== this.row.line) {
      if (this.row.cells.length > 0) throw new Error(`row ${this.row.line} holds a cell of row ${line}`);
      this.row.line = line;
    }
    this.column = column;
    this.cell = { type: t, style: Number(s), hasFormula: this.row.line <= (this.arrayEnds[column] ?? 0), value: null };
  }

  private openFormula({ t, ref }: Attributes): void {
    this.cell.hasFormula = true;
    if (t !== 'array' || !ref) return;
    const { left, right, bottom } = this.countedRange(ref);
    for (let column = left; column <= right; column += 1) this.arrayEnds[column] = bottom;
  }

  private closeCell(): void {
    const { cell, column, context, row } = this;
    const value = isUncalculated(cell, context) ? UNCALCULATED : storedCell(cell, context);
    if (value === '') return;
    this.characters += lengthOf(value);
    checkRowLength(this.characters + column, row.line);
    if ((row.cells[column] ?? '') !== '') throw new Error(`row ${row.line} has two values for one cell`);
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = value;
  }
}

/** The merges are listed after the rows, so a sheet that has any is stored a second time with them filled in. */
export async function readWorksheet(part: ZipMember, context: CellContext, budget: WorkbookBudget): Promise<RowStore> {
  const reader = new WorksheetReader(context, budget);
  await readXml(part, reader);
  let { store } = reader;
  store.pack();
  if (reader.merges.length > 0) {
    budget.refund(store.bytes);
    store = new RowStore(budget);
    for (const row of withMerges(reader.store.rows(), reader.merges)) store.add(row);
    store.pack();
  }
  budget.spend(store.lastLine * (store.width + ROW_BYTES));
  return store;
}
