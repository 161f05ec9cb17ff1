import { listed } from '../common/words.ts';
import type { SourceLine } from '../records/facts.ts';
import { RUN_STATUS_COLUMN } from '../records/posted-lines.ts';
import type { Problem, ReadSink } from '../records/reading.ts';
import { type Cell, type Delimiter, excerpt, type SheetRow } from './cell.ts';
import { REMOVE_COLUMN, RowFault, type TableDefinition } from './definition.ts';
import { columnAt, type Header, headerFault } from './header.ts';
import type { Notation } from './notation.ts';
import { problemOf, type ReadRow, readRow, widthFault, withMergeRemedy } from './read-row.ts';
import { TableWalk } from './table-walk.ts';
import {
  addsLabel,
  type Figures,
  figuresInColumns,
  hasFiguresAlone,
  isBareLabel,
  isLabeledTotal,
  statedFigures,
  statesTotal,
} from './total-lines.ts';
import { Totals } from './totals.ts';

/** More rows than this above a header may be another table, whose own header is not known. */
const USUAL_TITLE_ROWS = 6;
const VOID_RUN =
  'The lines of a void payment run count for nothing. If another road sent you this run before it was voided, remove that import.';

/** The second pass over a table: each row of its body goes to the sink as a row or as one problem. */
export class TableReader {
  private readonly table: TableDefinition;
  private readonly delimiter: Delimiter;
  private readonly notation: Notation;
  private readonly sink: ReadSink;
  private readonly walk: TableWalk;
  private readonly totals: Totals;
  private readonly firstLine: number;
  /** The cells of the latest row that was read. */
  private above: Cell[] = [];
  /** For each key, the line that first had it and what that line said, in one string to save memory. */
  private readonly firstByKey = new Map<string, string>();
  private readonly warnings = new Set<string>();
  /** Why the rows under the header in force cannot be read. */
  private blocked: string | null = null;
  /** Figures with no label above the first row. Only the end of the file shows whether they are its total. */
  private onTop: { problem: Problem; figures: Figures } | null = null;
  private hasBody = false;
  private titleRows = 0;

  constructor(header: Header, delimiter: Delimiter, notation: Notation, sink: ReadSink) {
    this.table = header.table;
    this.delimiter = delimiter;
    this.notation = notation;
    this.sink = sink;
    this.walk = new TableWalk(header);
    this.totals = new Totals(header);
    this.firstLine = header.line;
  }

  push(row: SheetRow): void {
    const { role, cells } = this.walk.step(row);
    if (role === 'header') this.takeHeader(this.walk.header);
    else if (role === 'title' || role === 'filler') {
      const isOnTop = row.line < this.firstLine;
      if (role === 'title' && isOnTop) this.titleRows += 1;
      if ((isOnTop || role === 'filler') && statesTotal(cells)) this.takeTotal(cells, row.line);
    } else if (role === 'misplaced') {
      this.lose(
        cells,
        row.line,
        `The row is above the header, which is on line ${this.walk.header.line}. Move it below.`,
      );
    } else {
      this.hasBody = true;
      const unreadable = row.fault ?? this.blocked;
      if (unreadable) this.lose(cells, row.line, unreadable);
      else this.takeBody(cells, row);
    }
  }

  end(): void {
    if (this.onTop && !this.totals.isSumOfAll(this.onTop.figures)) this.sink.problem(this.onTop.problem);
    if (this.titleRows > USUAL_TITLE_ROWS) {
      this.warn(
        0,
        `The ${this.titleRows} rows above the header were skipped as a title. If they are a table, save it as a file of its own.`,
      );
    }
    if (!this.hasBody) this.warn(this.walk.header.line, 'The table has a header and no rows.');
    for (const warning of this.totals.warnings()) this.sink.problem(warning);
  }

  private takeHeader(header: Header): void {
    this.totals.addPageBreak();
    const fault =
      header.table === this.table
        ? headerFault(header)
        : `It starts the ${header.table.name} table in a file that holds the ${this.table.name} table. Save each table as a file of its own.`;
    this.blocked = fault && `The row is under the header on line ${header.line}. ${fault}`;
    // A run's own file has more columns, for people to read.
    if (fault || header.titles.includes(RUN_STATUS_COLUMN)) return;
    const unused = Object.keys(this.table.columns).filter(
      (name) => name !== REMOVE_COLUMN && !header.positions.has(name),
    );
    const remedy = unused.length > 0 ? ` If it is meant as ${listed(unused, 'or')}, rename it.` : '';
    for (const [place, title] of header.titles.entries()) {
      if (title === '' || columnAt(header, place)) continue;
      const field = excerpt(title);
      this.warn(
        header.line,
        `The column "${field}" was ignored: the ${this.table.name} table does not use it.${remedy}`,
        field,
      );
    }
  }

  private takeBody(cells: Cell[], { line, carried = [] }: SheetRow): void {
    const { header } = this.walk;
    const read = this.read(cells, line);
    if (read instanceof RowFault) {
      this.takeUnread(read, cells, line, carried);
      return;
    }
    // A subtotal may repeat its group's car, road and month, and so read as a row.
    if ((cells.some(isBareLabel) || addsLabel(header, cells, this.above)) && this.figuresIn(cells).size > 0) {
      if (this.totals.isSum(this.figuresIn(cells))) {
        this.takeTotal(cells, line);
        return;
      }
      this.warn(line, 'The row is labeled as a total but is not the sum of the rows above, so it was read as a row.');
    }
    if (carried.includes(header.positions.get('car') ?? -1) && this.tookSubtotal(cells, line)) return;
    this.above = cells;
    this.totals.add(read.values);
    if (/^void$/i.test(String(cells[header.titles.indexOf(RUN_STATUS_COLUMN)]))) {
      this.warn(line, VOID_RUN);
      return;
    }
    const stray = cells.findIndex((cell, place) => cell !== '' && !header.titles[place]);
    if (stray >= 0) this.warn(line, `Column ${stray + 1} was ignored: it has no header. Give it one if it is needed.`);
    const conflict = this.conflictWith(read.row);
    if (conflict) this.reject(line, conflict);
    else this.table.deliver(read.row, this.sink);
  }

  /** Under a merged car, a subtotal with no label reads as a row. The sum of one row may as well be a second line. */
  private tookSubtotal(cells: Cell[], line: number): boolean {
    const figures = this.figuresIn(cells);
    if (!this.totals.isSum(figures)) return false;
    const isSubtotal = this.totals.isSum(figures, 2);
    const message = isSubtotal
      ? 'The row is under a merged car and is the sum of the rows above, so it was skipped as a subtotal. If it is a line of its own, unmerge the car and fill each row.'
      : 'The row is under a merged car and repeats the figures above, and was counted. If it is a subtotal, label it or delete it.';
    this.sink.problem({ line, message, rejected: 0 });
    if (isSubtotal) this.takeTotal(cells, line);
    return isSubtotal;
  }

  private takeUnread(fault: RowFault, cells: Cell[], line: number, carried: number[]): void {
    const { header } = this.walk;
    const figures = this.figuresIn(cells);
    const own = cells.map((cell, place) => (carried.includes(place) ? '' : cell));
    if (isLabeledTotal(header, cells) || this.totals.isUnlabeledTotal(header, own, figures)) {
      this.takeTotal(cells, line);
      return;
    }
    const problem = problemOf(withMergeRemedy(fault, header, cells, this.above), header, cells, line);
    if (this.above.length === 0 && !this.onTop && hasFiguresAlone(header, cells, figures)) {
      this.onTop = { problem, figures };
      return;
    }
    this.sink.problem({ ...problem, message: problem.message + this.totals.hintFor(header, cells, figures) });
    this.totals.addLost(figures);
  }

  private takeTotal(cells: Cell[], line: number): void {
    const { titles } = this.walk.header;
    // An unquoted thousands separator puts the figures out of their columns.
    if (
      line > this.firstLine &&
      this.delimiter === ',' &&
      cells.slice(titles.length).some((cell) => /^\d{3}\b/.test(String(cell)))
    ) {
      this.warn(
        line,
        'The total was not checked: it has more cells than the header. Put quotation marks around any figure with a comma.',
      );
      return;
    }
    // A figure merged across a workbook's columns belongs to the last of them.
    const own = cells.map((cell, place) => (this.delimiter === null && cell === cells[place + 1] ? '' : cell));
    this.totals.addTotal(line, own, statedFigures(own, this.figuresIn(own), this.notation));
  }

  private figuresIn(cells: Cell[]): Figures {
    return figuresInColumns(this.walk.header, cells, this.notation);
  }

  private lose(cells: Cell[], line: number, message: string): void {
    this.totals.addLost(this.figuresIn(cells));
    this.reject(line, message);
  }

  private read(cells: Cell[], line: number): ReadRow | RowFault {
    const { header } = this.walk;
    return (
      widthFault(header, cells, this.notation, this.delimiter) ??
      readRow(header, cells, this.notation, { source: this.sink.source, line })
    );
  }

  private conflictWith(row: SourceLine): string | null {
    const { key } = this.table;
    if (!key) return null;
    const name = key.of(row);
    const content = Object.values({ ...row, source: null, line: null }).join();
    const first = this.firstByKey.get(name);
    if (first === undefined) this.firstByKey.set(name, [row.line, content].join('|'));
    if (first === undefined || first.endsWith(`|${content}`)) return null;
    return `Line ${Number.parseInt(first, 10)} has the same ${key.words} with different values, and was kept. Remove the row that is wrong.`;
  }

  private reject(line: number, message: string): void {
    this.sink.problem({ line, message, rejected: 1 });
  }

  /** Says each thing once, however often a header repeats. */
  private warn(line: number, message: string, field?: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    this.sink.problem({ line, message, rejected: 0, ...(field && { field }) });
  }
}
