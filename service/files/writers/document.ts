import { type Table, withColumns } from './table.ts';

export interface Figure {
  label: string;
  value: string;
  note?: string;
}

export type Fact = [label: string, value: string];

/** One line of a car's history. */
export interface Happening {
  when: string;
  what: string;
  where: string;
}

/** One item of a list that is too wordy for a table. */
export interface Entry {
  title: string;
  /** Printed to the right of the title. */
  figure: string;
  subtitle: string;
  facts: Fact[];
  happenings?: Happening[];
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

/** The top of a letter. The first line of `from` and of `to` is the name. */
export interface Letterhead {
  from: string[];
  to: string[];
  facts: Fact[];
  footer: string;
}

export type Block =
  | { heading: string }
  | { text: string }
  /** Text in the larger type of a letter. */
  | { paragraph: string }
  | { note: string }
  /** The lines under a letter's signature. */
  | { closing: string[] }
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
  /** It makes the document a letter, whose subject is `title`. */
  letterhead?: Letterhead;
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
