import { type Table, withColumns } from './table.ts';

export interface Figure {
  label: string;
  value: string;
  note?: string;
}

export type Fact = [label: string, value: string];

/** One item of a list that is too wordy for a table. */
export interface Entry {
  title: string;
  /** Printed to the right of the title. */
  figure: string;
  subtitle: string;
  facts: Fact[];
  /** Records quoted as they arrived. */
  quotes: { source: string; text: string }[];
}

/** Bars along one axis. Positions run from 0 to 1. */
export interface Lanes {
  ticks: { at: number; label: string }[];
  lanes: { label: string; bars: { from: number; to: number; label: string; isMarked?: boolean }[] }[];
}

/** One of the address blocks at the head of a letter. */
export interface Address {
  label: string;
  lines: string[];
}

export type Block =
  | { heading: string }
  | { text: string }
  | { facts: Fact[] }
  | { figures: Figure[] }
  | { table: Table }
  | { entry: Entry }
  | { lanes: Lanes }
  | { addresses: Address[] }
  | { newPage: true }
  /** Lines to sign on, one for each role. */
  | { signatures: string[] };

/** The content of a printed document, without its layout. */
export interface Document {
  title: string;
  subtitle: string;
  /** The day on which it was prepared. */
  date: string;
  /** DRAFT and the like, which every page carries. */
  stamp?: { text: string; isWarning: boolean } | undefined;
  isLandscape?: boolean;
  blocks: Block[];
}

/** Paper has no room for a column that is blank all the way down. */
export function withoutBlankColumns(table: Table): Table {
  const rows = [...table.rows()];
  const filled = table.columns.filter((_, index) => rows.some((row) => row[index] !== null && row[index] !== ''));
  return withColumns(
    table,
    filled.map(({ name }) => name),
  );
}

/** A table under its title, or the sentence that stands in for it when it has no rows. */
export function section(table: Table, whenEmpty = 'None.'): Block[] {
  return [{ heading: table.title }, table.rowCount > 0 ? { table } : { text: whenEmpty }];
}
