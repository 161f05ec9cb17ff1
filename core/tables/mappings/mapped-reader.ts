import { counted } from '../../common/words.ts';
import type { Problem } from '../../records/reading.ts';
import type { TableRow } from '../../records/rows.ts';
import { type Cell, CellFault } from '../cell.ts';
import { RowFault } from '../definition.ts';
import { givenHeader, type Header } from '../header.ts';
import type { Notation } from '../notation.ts';
import { problemOf, type ReadRow, readRow } from '../read-row.ts';
import { saysTheSame } from '../row-cells.ts';
import { Totals } from '../totals.ts';
import type { Skip, WalkedLine } from './line-walk.ts';
import type { Mapping } from './mapping.ts';
import type { MappedSurvey } from './survey.ts';

/** What becomes of a line. */
export type LineOutcome = { read: ReadRow } | { problem: Problem } | { skip: Skip };

const TOTALS_LINE = /^\W*(?:(?:grand|sub|report|page)[ -]?)?totals?\b/i;
/** Skips that cannot catch a row by accident. */
const CERTAIN_SKIPS: readonly Skip[] = ['filler', 'header', 'code'];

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
  private readonly totals = new Totals();
  private readonly titles = new Set<string>();
  private readonly firstByKey = new Map<string, TableRow>();
  private readonly readableSkips = { count: 0, line: 0 };

  constructor(mapping: Mapping, survey: MappedSurvey, source: number) {
    const fields = Object.entries(mapping.fields);
    this.survey = survey;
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
  }

  outcomeOf(line: WalkedLine): LineOutcome {
    const { row, skip } = line;
    if (skip) return this.skipped(line, skip);
    if (row.fault) return { problem: { line: row.line, message: row.fault, rejected: 1 } };
    const sound = this.read(line);
    if (sound instanceof RowFault) {
      if (TOTALS_LINE.test(row.text) || this.totals.isTotalsRow(this.theirs, line.cells)) return { skip: 'totals' };
      if (this.titles.has(wordsOf(line))) return { skip: 'title' };
    }
    const read = this.survey.shapeFault(line) ?? sound;
    if (read instanceof RowFault) return this.rejected(line, read);
    this.totals.add(this.theirs, read.values);
    const conflict = this.conflictWith(read.row as TableRow);
    return conflict ? this.rejected(line, conflict) : { read };
  }

  /** A sender who adds a record type, or leaves a trailer off, must not cause rows to be lost without a warning. */
  warnings(): Problem[] {
    const { count, line } = this.readableSkips;
    if (count === 0) return [];
    const message = `The mapping skipped ${counted(count, 'line')} that could be read as a row, starting with this one. Check the total against the sender's.`;
    return [{ line, message, rejected: 0 }];
  }

  private skipped(line: WalkedLine, skip: Skip): LineOutcome {
    if (CERTAIN_SKIPS.includes(skip)) return { skip };
    if (!(this.read(line) instanceof RowFault)) {
      this.readableSkips.count += 1;
      this.readableSkips.line ||= line.row.line;
    } else if (skip === 'title' && /\p{L}{5}/u.test(line.row.text)) {
      this.titles.add(wordsOf(line));
    }
    return { skip };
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
