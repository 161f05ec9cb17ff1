import { counted } from '../../common/words.ts';
import type { Problem } from '../../records/reading.ts';
import type { TableRow } from '../../records/rows.ts';
import { type Cell, CellFault } from '../cell.ts';
import { isRequiredFigure, RowFault } from '../definition.ts';
import { Furniture, isFigure } from '../furniture.ts';
import { givenHeader, type Header } from '../header.ts';
import type { Notation } from '../notation.ts';
import { problemOf, type ReadRow, readRow, withMergeRemedy } from '../read-row.ts';
import { saysTheSame } from '../row-cells.ts';
import {
  type Figures,
  figuresInColumns,
  isBareLabel,
  isLabeledTotal,
  statedFigures,
  statesTotal,
} from '../total-lines.ts';
import { Totals } from '../totals.ts';
import { isConverted } from './figures.ts';
import type { Skip, WalkedLine } from './line-walk.ts';
import type { Mapping } from './mapping.ts';
import type { MappedSurvey } from './survey.ts';
import { UnmappedMeanings } from './unmapped.ts';

/** What becomes of a line. */
export type LineOutcome = { read: ReadRow } | { problem: Problem } | { skip: Skip };

const TOTALS_LINE = /^\W*(?:(?:grand|sub|report|page)[ -]?)?totals?\b/i;

/** A title comes again on each page, with another page number. */
function wordsOf({ cells }: WalkedLine): string {
  return cells.join('').replace(/[\d\s]/g, '');
}

/** The second pass over a mapped file: each line is read, rejected or skipped. */
export class MappedReader {
  private readonly survey: MappedSurvey;
  private readonly source: number;
  private readonly notation: Notation;
  /** Our columns by their place among a line's values, and by their place among its cells. */
  private readonly ours: Header;
  private readonly theirs: Header;
  private readonly totals: Totals;
  private readonly unmapped: UnmappedMeanings;
  private readonly furniture = new Furniture();
  /** A figure outside its column is in the sender's unit, so it can be checked only if that is ours. */
  private readonly isAsWritten: boolean;
  /** The cells of the latest line that was read. */
  private above: Cell[] = [];
  private readonly isFixed: boolean;
  private isUnderHeader = false;
  private readonly titles = new Set<string>();
  private readonly firstByKey = new Map<string, TableRow>();
  private readonly readableSkips = { count: 0, line: 0 };

  constructor(mapping: Mapping, survey: MappedSurvey, source: number) {
    const fields = Object.entries(mapping.fields);
    this.survey = survey;
    this.isFixed = mapping.layout.type === 'fixed';
    this.source = source;
    this.notation = survey.notation();
    this.ours = givenHeader(
      mapping.table,
      fields.map(([name], place) => [name, place]),
    );
    this.theirs = givenHeader(
      mapping.table,
      fields.flatMap(([name, field]): [string, number][] =>
        field.from === 'column' ? [[name, field.column - 1]] : [],
      ),
    );
    const written = fields.flatMap(([, field]) => (field.from === 'column' ? [field] : []));
    this.isAsWritten = !written.some((field) => field.decimals || field.negate || isConverted(field));
    this.totals = new Totals(this.ours, written.some(isConverted));
    this.unmapped = new UnmappedMeanings(mapping, this.theirs);
  }

  outcomeOf(line: WalkedLine): LineOutcome {
    const { row, skip, cells } = line;
    const { isUnderHeader } = this;
    this.isUnderHeader = skip === 'header';
    if (skip) return this.skipped(line, skip);
    if (row.fault) {
      this.totals.addLost(this.figuresIn(line));
      return { problem: { line: row.line, message: row.fault, rejected: 1 } };
    }
    const sound = this.read(line);
    if (sound instanceof RowFault) {
      const kind = this.kindOfUnread(line, isUnderHeader);
      if (kind) return { skip: kind };
    } else if (cells.some(isBareLabel) && this.totals.isSum(this.figuresIn(line))) {
      this.takeTotal(line);
      return { skip: 'totals' };
    }
    const read = this.survey.shapeFault(line) ?? sound;
    if (read instanceof RowFault) {
      this.totals.addLost(this.figuresIn(line));
      return this.rejected(line, withMergeRemedy(read, this.theirs, cells, this.above));
    }
    this.above = cells;
    this.totals.add(read.values);
    this.unmapped.takeRow(cells, read.values, row.line);
    const conflict = this.conflictWith(read.row as TableRow);
    return conflict ? this.rejected(line, conflict) : { read };
  }

  /** A sender who adds a record type, or leaves a trailer off, must not cause rows to be lost without a warning. */
  warnings(): Problem[] {
    const { count, line } = this.readableSkips;
    const others = [...this.unmapped.warnings(), ...this.totals.warnings()];
    if (count === 0) return others;
    const message = `The mapping skipped ${counted(count, 'line')} that could be read as a row, starting with this one. Check the total against the sender's.`;
    return [{ line, message, rejected: 0 }, ...others];
  }

  private skipped(line: WalkedLine, skip: Skip): LineOutcome {
    const { row, cells } = line;
    if (skip === 'header') {
      this.totals.addPageBreak();
      this.unmapped.takeHeader(row.line);
    }
    if (skip === 'filler' || skip === 'header') return { skip };
    if (!(this.read(line) instanceof RowFault)) {
      this.totals.addLost(this.figuresIn(line));
      // A rule that names a column's code cannot catch a row by accident.
      if (skip === 'code') return { skip };
      this.readableSkips.count += 1;
      this.readableSkips.line ||= row.line;
    } else if (statesTotal(cells)) this.takeTotal(line);
    else if (skip === 'heading') this.totals.addPageBreak();
    else if (skip === 'title') {
      this.unmapped.takeHeading(cells, row.line);
      this.furniture.addTitle(cells);
      if (/\p{L}{5}/u.test(row.text) && !this.hasFigures(line)) this.titles.add(wordsOf(line));
    } else if (this.hasFigures(line)) this.totals.addLost(this.figuresIn(line));
    return { skip };
  }

  /** What a line is that cannot be read as a row, or null if it is a row with a fault. */
  private kindOfUnread(line: WalkedLine, isUnderHeader: boolean): Skip | null {
    const { row, cells } = line;
    const { theirs, furniture } = this;
    const isTotal = TOTALS_LINE.test(row.text) || isLabeledTotal(theirs, cells);
    if (isTotal || this.totals.isUnlabeledTotal(theirs, cells, this.figuresIn(line))) {
      this.takeTotal(line);
      return 'totals';
    }
    if (furniture.isTitle(cells) || (this.titles.has(wordsOf(line)) && !this.hasFigures(line))) return 'title';
    // The lower half of a header has words where a row has figures.
    const underFigures = this.requiredFigures(line);
    const isLowerHalf = isUnderHeader && !/\d/.test(row.text) && underFigures.some(({ written }) => written !== '');
    const pieces = this.isFixed ? row.text.trim().split(/\s{2,}/) : cells;
    if (!isLowerHalf && !furniture.isRemark(pieces)) return null;
    this.unmapped.takeHeading(cells, row.line);
    if (isLowerHalf) furniture.addTitle(cells);
    else if (statesTotal(pieces))
      this.totals.addTotal(row.line, pieces, statedFigures(pieces, new Map(), this.notation));
    return isLowerHalf ? 'header' : 'title';
  }

  private requiredFigures({ values }: WalkedLine): WalkedLine['values'] {
    return values.filter(({ name, field }) => field.from === 'column' && isRequiredFigure(this.ours.table, name));
  }

  private hasFigures(line: WalkedLine): boolean {
    const figures = this.requiredFigures(line);
    return (
      figures.some(({ plain }) => !(plain instanceof CellFault) && isFigure(plain)) &&
      figures.every(({ written }) => written !== '')
    );
  }

  private figuresIn({ values }: WalkedLine): Figures {
    const cells = values.map(({ field, plain }) =>
      field.from !== 'column' || plain instanceof CellFault ? '' : plain,
    );
    return figuresInColumns(this.ours, cells, this.notation);
  }

  private takeTotal(line: WalkedLine): void {
    const { row, cells } = line;
    const inColumns = this.figuresIn(line);
    // Fixed columns cut a sentence anywhere, so part of its figure may land in one.
    const isSentence = this.isFixed && !this.hasFigures(line);
    const pieces = isSentence ? row.text.trim().split(/\s{2,}/) : cells;
    const stated = statedFigures(pieces, isSentence ? new Map() : inColumns, this.notation);
    const isCheckable = ([measure, figure]: [string, number]): boolean =>
      this.isAsWritten || /^(?:rows|cars)$/.test(measure) || inColumns.get(measure) === figure;
    this.totals.addTotal(row.line, pieces, new Map([...stated].filter(isCheckable)));
  }

  private read({ row, values }: WalkedLine): ReadRow | RowFault {
    const cells: Cell[] = [];
    for (const { name, plain } of values) {
      if (plain instanceof CellFault) return new RowFault(name, plain.reason);
      cells.push(plain);
    }
    return readRow(this.ours, cells, this.notation, { source: this.source, line: row.line });
  }

  private rejected({ row, values }: WalkedLine, fault: RowFault): LineOutcome {
    const written = values.map((value) => value.written);
    return { problem: problemOf(fault, this.ours, written, row.line) };
  }

  private conflictWith(row: TableRow): RowFault | null {
    const { key } = this.ours.table;
    if (!key) return null;
    const first = this.firstByKey.get(key.of(row));
    if (!first) this.firstByKey.set(key.of(row), row);
    if (!first || saysTheSame(first, row)) return null;
    return new RowFault(null, `Line ${first.line} has the same ${key.words} with different values, and was kept`);
  }
}
