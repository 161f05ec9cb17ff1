import type { Problem } from '../../records/reading.ts';
import type { Cell } from '../cell.ts';
import type { Header } from '../header.ts';
import { type NamedUnit, unitAbove, unitIn } from '../units.ts';
import { UnreadColumns } from '../unread-columns.ts';
import { guessFields } from './draft.ts';
import { isConverted } from './figures.ts';
import { titlesOf } from './lines.ts';
import type { Field, Mapping } from './mapping.ts';

function isScaled(field: Field | undefined): boolean {
  return field?.from !== 'column' || Boolean(field.decimals) || isConverted(field);
}

/** Warns once of a unit, and once of a column, that changes what the figures mean and that the mapping leaves out. */
export class UnmappedMeanings {
  private readonly titles: string[];
  /** The columns that the mapping takes as they are written. */
  private readonly unscaled: Map<string, number>;
  private readonly unread: UnreadColumns;
  private readonly isClaim: boolean;
  private unit: Problem | null = null;
  private column: Problem | null = null;

  constructor(mapping: Mapping, { table, positions }: Header) {
    const { fields, rules } = mapping;
    const credits = fields.amount?.from === 'column' ? fields.amount.creditColumn : undefined;
    const isCreditRule = rules.some(({ action, column }) => action === 'credit' && column === null);
    const used = [credits, ...rules.map(({ column }) => column)].flatMap((column) => (column ? [column - 1] : []));
    const watched = [...positions.keys()].filter((name) => !(name === 'amount' && isCreditRule));
    this.titles = titlesOf(mapping);
    this.isClaim = mapping.table === 'statement' && 'claimant' in guessFields('claims', this.titles);
    this.unscaled = new Map([...positions].filter(([name]) => !isScaled(fields[name])));
    const isExchanged = Object.values(fields).some((field) => field.from === 'column' && isConverted(field));
    this.unread = new UnreadColumns(table, watched, this.titles, [...positions.values(), ...used], isExchanged);
  }

  takeHeader(line: number): void {
    if (this.isClaim) {
      const message =
        'The header names a claimant, and the mapping reads the file as payments. If it lists claims, remove this import and map it to the claims table.';
      this.column ??= { line, message, rejected: 0 };
    }
    for (const [name, place] of this.unscaled) this.takeUnit(unitIn(this.titles[place] ?? '', [name], true), line);
  }

  takeHeading(cells: Cell[], line: number): void {
    if (!this.unit) this.takeUnit(unitAbove(cells, this.unscaled, false), line);
  }

  takeRow(cells: Cell[], values: Record<string, unknown>, line: number): void {
    const message = this.column ? null : this.unread.faultIn(cells, () => Number(values.amount) > 0);
    if (message) this.column = { line, message, rejected: 0 };
  }

  warnings(): Problem[] {
    return [this.unit, this.column].filter((warning) => warning !== null);
  }

  private takeUnit(unit: NamedUnit | null, line: number): void {
    if (!unit) return;
    const message = `${unit.cause} The mapping reads the ${unit.columns[0]} as it is written. Check how it is mapped.`;
    this.unit ??= { line, message, rejected: 0 };
  }
}
