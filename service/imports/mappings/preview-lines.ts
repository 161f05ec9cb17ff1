import type { TableRow } from '../../../core/records/rows.ts';
import type { SheetRow } from '../../../core/tables/cell.ts';
import { SKIPS } from '../../../core/tables/mappings/line-walk.ts';
import type { LineOutcome } from '../../../core/tables/mappings/mapped-reader.ts';
import { cellsOf } from '../../../core/tables/row-cells.ts';
import type { PreviewLine } from './types.ts';

const FIRST_LINES = 100;
const LAST_LINES = 5;
/** Of the rejected lines, and of those skipped for each reason. */
const LINES_OF_A_SORT = 100;
const LONGEST_TEXT = 2000;
const MOST_CELLS = 300;

type Seen = [row: SheetRow, outcome: LineOutcome | undefined];

function viewOf([{ line, text, cells }, outcome]: Seen): PreviewLine {
  const shown = cells.slice(0, MOST_CELLS).map((cell) => String(cell).slice(0, LONGEST_TEXT));
  const view = { line, text: text.slice(0, LONGEST_TEXT), cells: shown };
  if (!outcome) return view;
  if ('read' in outcome) return { ...view, row: cellsOf(outcome.read.row as TableRow) };
  return 'skip' in outcome ? { ...view, skipped: SKIPS[outcome.skip] } : { ...view, problem: outcome.problem };
}

/** Picks the lines of a file of any length that are worth a look. */
export class PreviewLines {
  count = 0;
  readonly #kept: Seen[] = [];
  readonly #last: Seen[] = [];
  readonly #countBySort = new Map<string, number>();

  add(row: SheetRow, outcome?: LineOutcome): void {
    this.count += 1;
    const sort = outcome && !('read' in outcome) && ('skip' in outcome ? outcome.skip : 'rejected');
    const place = sort && sort !== 'filler' ? (this.#countBySort.get(sort) ?? 0) : LINES_OF_A_SORT;
    if (sort) this.#countBySort.set(sort, place + 1);
    if (this.count <= FIRST_LINES || place < LINES_OF_A_SORT) this.#kept.push([row, outcome]);
    else if (this.#last.push([row, outcome]) > LAST_LINES) this.#last.shift();
  }

  views(): PreviewLine[] {
    return [...this.#kept, ...this.#last].map(viewOf).sort((a, b) => a.line - b.line);
  }
}

/** Where reading stopped short of the file's end, the last lines read are neither its last lines nor its trailer. */
export function amongFirstLines(lines: PreviewLine[]): PreviewLine[] {
  return lines.filter(
    ({ problem, skipped }, index) => skipped !== SKIPS.trailer && (index < FIRST_LINES || problem || skipped),
  );
}
