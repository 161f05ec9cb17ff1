import { type Cell, CellFault, cleanCell, type SheetRow } from '../cell.ts';
import { converted, isConverted, netOf, plainFigure } from './figures.ts';
import { isFiller, isHeader, isSameCode } from './lines.ts';
import { type AppliedMapping, columnOf, type Field, isDated, type LineRule, type Mapping } from './mapping.ts';
import { unpackDate } from './packed-dates.ts';

export const SKIPS = {
  filler: 'Blank or ruled',
  title: 'Title',
  header: 'Header',
  trailer: 'Trailer',
  heading: 'Heading',
  unwanted: 'Not among the lines to read',
  prefix: 'Skipped for how it starts',
  code: 'Skipped for its code',
  totals: 'Totals',
} as const;
export type Skip = keyof typeof SKIPS;

/** One of our columns on one line. */
export interface MappedValue {
  name: string;
  field: Field;
  written: Cell;
  /** In a form that our tables read. */
  plain: Cell | CellFault;
}

export interface WalkedLine {
  row: SheetRow;
  /** The cells after `cleanCell`. */
  cells: Cell[];
  skip: Skip | null;
  values: MappedValue[];
}

function plainValue(mapping: Mapping, name: string, field: Field, cell: Cell, isCredit: boolean): Cell | CellFault {
  if (cell === '' || field.from === 'constant' || field.from === 'asked') return cell;
  const column = columnOf(mapping, name);
  if (column.type.clue === 'number') {
    const plain = plainFigure(cell, field, isCredit && Boolean(column.totaled));
    return plain instanceof CellFault || !isConverted(field)
      ? plain
      : converted(plain, name, field, mapping.decimalMark);
  }
  if (!isDated(column)) return field.codes?.find(([theirs]) => isSameCode(cell, theirs))?.[1] ?? cell;
  if (field.dateForm) return unpackDate(cell, field.dateForm);
  const isPacked = /^\d{3,4}$/.test(String(cell));
  return isPacked ? new CellFault('could have its year or its month first. Choose its form in the mapping') : cell;
}

function isNothing(cell: Cell): boolean {
  return /^[-–—$0.,\s]*$/.test(String(cell));
}

/** Says what each line of a file is under a mapping, and what it holds for each of our columns. */
export class LineWalk {
  private readonly applied: AppliedMapping;
  private readonly take: (line: WalkedLine) => void;
  private readonly fields: [string, Field][];
  /** By column, from the latest heading. */
  private readonly carried = new Map<string, Cell>();
  /** Lines that may yet prove to be the trailer. */
  private readonly waiting: SheetRow[] = [];
  private waitingFilled = 0;
  private filledSeen = 0;
  private headerSeen = false;

  constructor(applied: AppliedMapping, take: (line: WalkedLine) => void) {
    this.applied = applied;
    this.take = take;
    this.fields = Object.entries(applied.mapping.fields);
  }

  push(row: SheetRow): void {
    const { skipLast } = this.applied.mapping;
    this.waiting.push(row);
    if (!isFiller(row)) this.waitingFilled += 1;
    if (skipLast > 0 && this.waitingFilled <= skipLast) return;
    const ready = this.waiting.findIndex((one) => !isFiller(one));
    for (const one of this.waiting.splice(0, Math.max(0, ready) + 1)) this.step(one, false);
    if (ready >= 0) this.waitingFilled -= 1;
  }

  end(): void {
    for (const row of this.waiting.splice(0)) this.step(row, true);
  }

  private step(row: SheetRow, isLast: boolean): void {
    const { mapping } = this.applied;
    const cells = row.cells.map(cleanCell);
    const lead = (mapping.layout.type === 'fixed' ? row.text : cells.join(' ')).trimStart().toUpperCase();
    const starts = (text: string): boolean => lead.startsWith(text.trimStart().toUpperCase());
    const meets = ({ column, text }: LineRule): boolean =>
      column === null ? starts(text) : isSameCode(cells[column - 1] ?? '', text);
    const met = mapping.rules.filter(meets);
    const isCredit = met.some(({ action }) => action === 'credit') || this.isInCreditColumn(cells);
    const values = this.fields.map(([name, field]) => this.valueOf(name, field, cells, isCredit));
    const placed = this.skipByPlace(row, isLast);
    const isHeading = placed !== 'header' && placed !== 'filler' && this.takeHeading(row, cells, starts);
    this.take({ row, cells, values, skip: isHeading ? 'heading' : (placed ?? this.skipByRule(met)) });
  }

  private valueOf(name: string, field: Field, cells: Cell[], isCredit: boolean): MappedValue {
    const { mapping, answers } = this.applied;
    if (field.from === 'heading' && !this.carried.has(name)) {
      const plain = new CellFault(`has no line above it that starts with "${field.startsWith}". Check the mapping`);
      return { name, field, written: '', plain };
    }
    const typed = field.from === 'constant' ? field.value : answers[name];
    const given = field.from === 'heading' ? this.carried.get(name) : cleanCell(typed);
    const written = (field.from === 'column' ? cells[field.column - 1] : given) ?? '';
    const plain = plainValue(mapping, name, field, written, isCredit);
    const credit = field.from === 'column' && field.creditColumn ? (cells[field.creditColumn - 1] ?? '') : '';
    if (isNothing(credit)) return { name, field, written, plain };
    const taken = plainValue(mapping, name, field, credit, true);
    if (isNothing(written)) return { name, field, written: credit, plain: taken };
    return { name, field, written, plain: netOf(plain, taken, mapping.decimalMark) };
  }

  private isInCreditColumn(cells: Cell[]): boolean {
    const { amount } = this.applied.mapping.fields;
    if (amount?.from !== 'column' || !amount.creditColumn) return false;
    return isNothing(cells[amount.column - 1] ?? '') && !isNothing(cells[amount.creditColumn - 1] ?? '');
  }

  private takeHeading({ text }: SheetRow, cells: Cell[], starts: (text: string) => boolean): boolean {
    const isFixed = this.applied.mapping.layout.type === 'fixed';
    let isHeading = false;
    for (const [name, field] of this.fields) {
      if (field.from !== 'heading' || !starts(field.startsWith)) continue;
      this.carried.set(name, cleanCell(isFixed ? text.slice(field.first - 1, field.last) : cells[field.first - 1]));
      isHeading = true;
    }
    return isHeading;
  }

  private skipByPlace(row: SheetRow, isLast: boolean): Skip | null {
    const { mapping } = this.applied;
    if (isFiller(row)) return 'filler';
    this.filledSeen += 1;
    if (isHeader(row, mapping)) {
      this.headerSeen = true;
      return 'header';
    }
    if (mapping.header ? !this.headerSeen : this.filledSeen <= mapping.skipFirst) return 'title';
    return isLast ? 'trailer' : null;
  }

  private skipByRule(met: LineRule[]): Skip | null {
    const skipping = met.find(({ action }) => action === 'skip');
    if (skipping) return skipping.column === null ? 'prefix' : 'code';
    const isOnly = ({ action }: LineRule): boolean => action === 'only';
    return this.applied.mapping.rules.some(isOnly) && !met.some(isOnly) ? 'unwanted' : null;
  }
}
