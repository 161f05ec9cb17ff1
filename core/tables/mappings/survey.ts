import { CellFault, type Delimiter, excerpt } from '../cell.ts';
import { type DateOrder, numericDate } from '../dates.ts';
import { RowFault } from '../definition.ts';
import { type Notation, NotationEvidence } from '../notation.ts';
import type { MappedValue, WalkedLine } from './line-walk.ts';
import { columnOf, isDated, type Mapping } from './mapping.ts';

const ORDER_WORDS: Record<DateOrder, string> = { 'month-first': 'the month first', 'day-first': 'the day first' };
const MONTHS_IN_YEAR = 12;
/** Up to the last digit, or the character that holds it with the sign. */
const THROUGH_LAST_DIGIT = { plain: /^.*\d/, overpunched: /^.*[\d{}A-Rp-y]/ };

/** Counts how often each number comes. */
class Tally {
  private readonly counts = new Map<number, number>();
  private leader = 0;

  add(value: number): void {
    const count = (this.counts.get(value) ?? 0) + 1;
    this.counts.set(value, count);
    if (count > (this.counts.get(this.leader) ?? 0)) this.leader = value;
  }

  usual(): number {
    return this.leader;
  }
}

/** The first pass over a mapped file, which learns how it writes numbers and dates and what shape its lines have. */
export class MappedSurvey {
  private readonly mapping: Mapping;
  private readonly delimiter: Delimiter;
  private readonly evidence = new NotationEvidence();
  private readonly widths = new Tally();
  private readonly digitEnds = new Map<string, Tally>();
  private headerWidth: number | null = null;
  private twoWayDate: { line: number; text: string } | null = null;

  constructor(mapping: Mapping, delimiter: Delimiter) {
    this.mapping = mapping;
    this.delimiter = delimiter;
  }

  take(line: WalkedLine): void {
    if (line.skip === 'header') this.headerWidth ??= line.cells.length;
    if (line.skip) return;
    this.widths.add(line.cells.length);
    for (const value of line.values) {
      const { name, field, plain } = value;
      const column = columnOf(this.mapping, name);
      const end = this.digitEnd(line, value);
      if (end !== null) this.endsOf(name).add(end);
      if (!column.type.clue || plain instanceof CellFault || field.from === 'constant' || field.from === 'asked')
        continue;
      this.evidence.add(column.type.clue, plain);
      const date = isDated(column) ? numericDate(plain) : null;
      if (date && date.first !== date.second && Math.max(date.first, date.second) <= MONTHS_IN_YEAR) {
        this.twoWayDate ??= { line: line.row.line, text: excerpt(plain) };
      }
    }
  }

  notation(): Notation {
    const proven = this.evidence.notation(this.delimiter);
    const dateOrder = this.mapping.dateOrder ?? proven.dateOrder;
    return { ...proven, decimalMark: this.mapping.decimalMark ?? proven.decimalMark, dateOrder, monthOrder: dateOrder };
  }

  /** What has to be settled before the file's dates can be read, or null. */
  dateQuestion(): { line: number; message: string } | null {
    if (!this.twoWayDate) return null;
    const { line, text } = this.twoWayDate;
    const proven = this.evidence.notation(this.delimiter).dateOrder;
    const stated = this.mapping.dateOrder;
    if (!stated && !proven) {
      return { line, message: `The date ${text} could have its month or its day first. Say which in the mapping.` };
    }
    if (!stated || !proven || stated === proven) return null;
    const message = `The mapping reads ${text} with ${ORDER_WORDS[stated]}, but other dates in the file have ${ORDER_WORDS[proven]}. Change the mapping.`;
    return { line, message };
  }

  /** A line that is cut short or shifted can still read as figures, and they would be wrong. */
  shapeFault(line: WalkedLine): RowFault | null {
    for (const value of line.values) {
      const end = this.digitEnd(line, value);
      const usual = end === null ? null : this.endsOf(value.name).usual();
      if (end === usual) continue;
      const reason = `ends at position ${end}, and on other lines at ${usual}. The line is cut short or shifted: get it again`;
      return new RowFault(value.name, reason);
    }
    if (this.delimiter === null) return null;
    const { cells } = line;
    const width = this.headerWidth ?? this.widths.usual();
    const spills = cells.length > this.widths.usual() || cells.findLastIndex((cell) => cell !== '') >= width;
    if (cells.length <= width || !spills) return null;
    const reason = `The line has ${cells.length} cells where ${width} belong. Put quotation marks around any value that holds the separator`;
    return new RowFault(null, reason);
  }

  private endsOf(name: string): Tally {
    const tally = this.digitEnds.get(name) ?? new Tally();
    this.digitEnds.set(name, tally);
    return tally;
  }

  /** Where a figure ends that has to be flush right, as one with implied decimals or leading zeros does. */
  private digitEnd({ row }: WalkedLine, { name, field, written }: MappedValue): number | null {
    const { layout } = this.mapping;
    if (layout.type !== 'fixed' || field.from !== 'column') return null;
    if (columnOf(this.mapping, name).type.clue !== 'number') return null;
    if (!(field.decimals && !field.fractions) && !/^0\d/.test(String(written))) return null;
    const digits = THROUGH_LAST_DIGIT[field.overpunch ? 'overpunched' : 'plain'].exec(
      String(row.cells[field.column - 1]),
    );
    return digits && (layout.starts[field.column - 1] ?? 1) - 1 + digits[0].length;
  }
}
