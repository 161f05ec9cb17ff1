import { grouped } from '../../../../core/common/words.ts';
import { RefusedFile } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { checkCells, type WorkbookBudget } from './budget.ts';
import { type StoredCell, UNCALCULATED } from './cell-values.ts';

/** A row that is not blank. */
export interface StoredRow {
  line: number;
  cells: StoredCell[];
  isHidden?: true;
  /** The columns whose value is merged down from a row above. */
  carried?: number[];
}

/** Cells and characters together. */
const BATCH_SIZE = 65_536;

export function checkRowLength(characters: number, line: number): void {
  if (characters <= LIMITS.recordCharacters) return;
  throw new RefusedFile(`A row is over the limit of ${grouped(LIMITS.recordCharacters)} characters. Shorten it.`, line);
}

export function lengthOf(cell: StoredCell): number {
  return typeof cell === 'string' ? cell.length : 0;
}

function isUnusual(cell: StoredCell): boolean {
  return typeof cell === 'object' ? cell.unit !== undefined : cell === UNCALCULATED;
}

/** A sheet's rows, packed as JSON outside the heap. Its XML is parsed once, though an import reads the rows several times. */
export class RowStore {
  width = 0;
  lastLine = 0;
  bytes = 0;
  /** No row is hidden, or has a cell that is uncalculated, in another unit or merged from above. */
  isPlain = true;
  private readonly budget: WorkbookBudget;
  private readonly batches: Buffer[] = [];
  private batch: StoredRow[] = [];
  private batchSize = 0;

  constructor(budget: WorkbookBudget) {
    this.budget = budget;
  }

  add(row: StoredRow): void {
    const { line, cells } = row;
    if (line <= this.lastLine) throw new Error(`row ${line} is out of order`);
    this.lastLine = line;
    this.width = Math.max(this.width, cells.length);
    checkCells(line > LIMITS.rows ? Number.POSITIVE_INFINITY : line * this.width);
    const characters = cells.reduce<number>((count, cell) => count + lengthOf(cell), 0);
    checkRowLength(characters, line);
    this.isPlain &&= !row.isHidden && !row.carried && !cells.some(isUnusual);
    this.batch.push(row);
    this.batchSize += cells.length + characters;
    if (this.batchSize >= BATCH_SIZE) this.pack();
  }

  /** Call after the last row. */
  pack(): void {
    const packed = Buffer.from(JSON.stringify(this.batch));
    this.budget.spend(packed.length);
    this.bytes += packed.length;
    this.batches.push(packed);
    this.batch = [];
    this.batchSize = 0;
  }

  *rows(): Generator<StoredRow> {
    for (const batch of this.batches) yield* JSON.parse(batch.toString()) as StoredRow[];
  }
}
