import type { SheetRow } from '../../../core/tables/cell.ts';
import { cutLine } from '../../../core/tables/mappings/lines.ts';
import type { Layout } from '../../../core/tables/mappings/mapping.ts';
import type { Grid } from './grid.ts';

/** How many lines an edit is first tried on. */
const QUICK_LINES = 500;
const ROWS_BETWEEN_PAUSES = 100;
/** A larger file is split again for each check, so that memory stays bounded. */
const MOST_KEPT = { cells: 5_000_000, characters: 64_000_000 };
const ROW_COST_IN_CELLS = 4;

interface Split {
  key: string;
  /** One more than `QUICK_LINES`, if the file has them. */
  first?: SheetRow[];
  all?: SheetRow[];
}

/** Moving a fixed-width column changes the cells but not the lines. */
function cutBy(layout: Layout, rows: SheetRow[]): SheetRow[] {
  return layout.type === 'fixed' ? rows.map((row) => ({ ...row, cells: cutLine(row.text, layout.starts) })) : rows;
}

/** A file's rows as they were last split. Most edits leave that as it is. */
export class KeptRows {
  #split: Split | undefined;

  #splitOf({ delimiter, sheet, variant }: Grid, layout: Layout): Split {
    const key = JSON.stringify([delimiter, sheet, variant, layout.type === 'fixed' && layout.recordLength]);
    if (this.#split?.key !== key) this.#split = { key };
    return this.#split;
  }

  async first(grid: Grid, layout: Layout): Promise<{ rows: SheetRow[]; isWhole: boolean }> {
    const split = this.#splitOf(grid, layout);
    if (!split.first) {
      const first: SheetRow[] = [];
      for await (const rows of grid.rows()) {
        if (first.push(...rows.slice(0, QUICK_LINES + 1 - first.length)) > QUICK_LINES) break;
      }
      split.first = first;
    }
    return { rows: cutBy(layout, split.first.slice(0, QUICK_LINES)), isWhole: split.first.length <= QUICK_LINES };
  }

  async *all(grid: Grid, layout: Layout, pause: () => Promise<void>): AsyncGenerator<SheetRow[]> {
    const split = this.#splitOf(grid, layout);
    for await (const rows of split.all ? [split.all] : keeping(grid, split)) {
      for (let start = 0; start < rows.length; start += ROWS_BETWEEN_PAUSES) {
        await pause();
        yield cutBy(layout, rows.slice(start, start + ROWS_BETWEEN_PAUSES));
      }
    }
  }
}

async function* keeping(grid: Grid, split: Split): AsyncGenerator<SheetRow[]> {
  let kept: SheetRow[] | undefined = [];
  const room = { ...MOST_KEPT };
  for await (const rows of grid.rows()) {
    for (const row of rows) {
      room.cells -= row.cells.length + ROW_COST_IN_CELLS;
      room.characters -= row.text.length;
      if (room.cells < 0 || room.characters < 0) kept = undefined;
      kept?.push(row);
    }
    yield rows;
  }
  split.all = kept;
}
