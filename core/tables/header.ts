import { listed } from '../common/words.ts';
import type { TableName } from '../records/rows.ts';
import { type Cell, excerpt } from './cell.ts';
import { type Column, identified, requiredColumns, type TableDefinition } from './definition.ts';
import { TABLES, TABLES_BY_PRIORITY } from './definitions/index.ts';
import { meaning, squashed } from './header-words.ts';
import { UNIT_REMEDY, unitIn } from './units.ts';
import { splitAmountFault } from './unread-columns.ts';

/** A row read as the header of one table. */
export interface Header {
  table: TableDefinition;
  line: number;
  /** Where it ends, if it runs over more than one row. */
  lastLine?: number;
  /** A sentence about another unit that it, or a heading near it, names. */
  unit?: string | undefined;
  /** The cells as written, up to the last that is not blank. */
  titles: string[];
  /** The position of each of the table's columns. */
  positions: Map<string, number>;
  missing: string[];
  /** Two titles that mean one column, neither being its own name. */
  rivals: { column: string; titles: string[] } | null;
  /** The tables that this header and later ones in the file are matched against. By default, the ledger's. */
  vocabulary?: Vocabulary;
}

interface Spelling {
  column: string;
  /** The column that must be there too. */
  beside?: string;
}

/** Some tables, with the titles that each knows. */
export interface Vocabulary {
  tables: { table: TableDefinition; spellings: Map<string, Spelling> }[];
  everySpelling: Set<string>;
}

/** How many rows that are not blank may come before a header. */
export const MOST_TITLE_ROWS = 100;
/** One familiar word may be chance; two make a header. */
const FEWEST_COLUMNS = 2;
const LONGEST_TITLE = 60;
/** Where records of a fixed length lost their line breaks, the last title and the first cell are one. */
const PADDED_RECORD_END = /\S {8,}\S/;
/** Our payables, receivables and findings resemble a statement. Each has one of these sets of columns besides. */
const OWN_REPORT_COLUMNS = [['unconfirmedhours'], ['counterparty', 'direction', 'explanation']];

function spellingsOf(column: string, { synonyms, synonymsBeside }: Column): [string, Spelling][] {
  const keyed = (titles: string[], spelling: Spelling): [string, Spelling][] =>
    titles.flatMap((title) => [squashed(title), meaning(title)]).map((key) => [key, spelling]);
  return [
    ...keyed([column, ...synonyms], { column }),
    ...keyed(synonymsBeside?.synonyms ?? [], { column, beside: synonymsBeside?.column }),
  ];
}

export function vocabularyOf(definitions: TableDefinition[]): Vocabulary {
  const tables = definitions.map((table) => ({
    table,
    spellings: new Map(Object.entries(table.columns).flatMap(([name, column]) => spellingsOf(name, column))),
  }));
  return { tables, everySpelling: new Set(tables.flatMap(({ spellings }) => [...spellings.keys()])) };
}

const LEDGER_TABLES = vocabularyOf(TABLES_BY_PRIORITY);

/** The forms of this cell that some table accepts as a title. One table may match its letters and another its words. */
function titleKeys(cell: Cell, { everySpelling }: Vocabulary): string[] {
  if (typeof cell === 'number' || cell.length > LONGEST_TITLE || !/[a-z]/i.test(cell) || /\d{3}/.test(cell)) return [];
  return [squashed(cell), meaning(cell)].filter((key) => everySpelling.has(key));
}

function headerOf(table: TableDefinition, spelled: (Spelling | undefined)[], titles: string[], line: number): Header {
  const present = new Set(spelled.map((spelling) => spelling?.column));
  const header: Header = { table, line, titles, positions: new Map(), missing: [], rivals: null };
  for (const [column, { required }] of Object.entries(table.columns)) {
    const places = [...spelled.keys()].filter((place) => {
      const spelling = spelled[place];
      return spelling?.column === column && (!spelling.beside || present.has(spelling.beside));
    });
    const exact = places.filter((place) => squashed(titles[place] ?? '') === squashed(column));
    const best = exact.length > 0 ? exact : places;
    if (best[0] !== undefined) header.positions.set(column, best[0]);
    else if (required) header.missing.push(column);
    if (best.length > 1) header.rivals = { column, titles: best.map((place) => titles[place] ?? '') };
  }
  return header;
}

/** Stands in for a header where the columns' places are known without one. */
export function givenHeader(name: TableName, places: Iterable<[column: string, place: number]>): Header {
  return { table: TABLES[name], line: 0, titles: [], positions: new Map(places), missing: [], rivals: null };
}

export function isComplete(header: Header | null): boolean {
  return header !== null && header.missing.length === 0;
}

/** The header that knows the most columns, and among equals lacks the fewest. */
export function closest(headers: (Header | null)[]): Header | null {
  const found = headers.filter((header) => header !== null);
  return found.sort((a, b) => b.positions.size - a.positions.size || a.missing.length - b.missing.length)[0] ?? null;
}

/** Another unit in the title of a column that is read, or that would be read without it. */
function unitInTitles(
  { table, titles, positions, missing }: Header,
  spellings: Map<string, Spelling>,
): string | undefined {
  const absent = Object.keys(table.columns).filter((name) => !positions.has(name));
  const read = new Map([...positions].map(([name, place]) => [place, name]));
  for (const [place, title] of titles.entries()) {
    const name = read.get(place);
    const unit = unitIn(title, name ? [name] : absent, true);
    if (!unit) continue;
    const meant = [name, ...missing, spellings.get(meaning(unit.rest))?.column];
    if (unit.columns.some((column) => meant.includes(column))) return unit.cause;
  }
  return undefined;
}

/**
 * Reads clean cells as the header of the table that they most resemble, or returns null when they resemble none.
 * `choices` gives the titles to try for each column, in order, where there is more than the cell itself.
 */
export function headerIn(cells: Cell[], line: number, vocabulary = LEDGER_TABLES, choices?: string[][]): Header | null {
  const keys = choices
    ? choices.map((titles) => titles.flatMap((title) => titleKeys(title, vocabulary)))
    : cells.map((cell) => titleKeys(cell, vocabulary));
  if (keys.filter((known) => known.length > 0).length < FEWEST_COLUMNS) return null;
  // Where files were joined with no line break, a header follows a row's figures and its columns are out of place.
  const leading = cells.slice(
    0,
    keys.findIndex((known) => known.length > 0),
  );
  if (leading.length > 1 && leading.some((cell) => /^\d/.test(String(cell)))) return null;
  const titles = cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1).map(String);
  const best = closest(
    identified(
      vocabulary.tables.flatMap(({ table, spellings }) => {
        const spelled = keys.map((known) => known.map((key) => spellings.get(key)).find(Boolean));
        const header = headerOf(table, spelled, titles, line);
        return table.mayHaveHeader?.(header.positions, titles) === false ? [] : header;
      }),
    ),
  );
  if (!best || best.positions.size < FEWEST_COLUMNS) return null;
  const known = vocabulary.tables.find(({ table }) => table === best.table);
  return { ...best, vocabulary, unit: known && unitInTitles(best, known.spellings) };
}

/** Why rows cannot be read under this header, or null when they can. */
export function headerFault({ table, titles, missing, rivals, unit }: Header): string | null {
  if (OWN_REPORT_COLUMNS.some((columns) => columns.every((column) => titles.map(squashed).includes(column)))) {
    return 'This is a report from Car Hire Ledger. It shows what is due, not what was paid, so it is not a statement.';
  }
  if (titles.some((title) => PADDED_RECORD_END.test(title)) && titles.some((title) => /^\d/.test(title))) {
    return 'The rows run on from the header with no line breaks. Save or transfer the file again as text.';
  }
  if (unit) return `${unit} ${UNIT_REMEDY}`;
  const split = missing.includes('amount') && splitAmountFault(titles);
  if (split) return split;
  if (missing.length > 0) {
    return (
      `This looks most like the ${table.name} table, but it has no ${listed(missing, 'or')} column. ` +
      `Add what is missing or rename a header: the table needs ${listed(requiredColumns(table))}.`
    );
  }
  if (!rivals) return null;
  const names = listed(rivals.titles.slice(0, 3).map((title) => `"${excerpt(title)}"`));
  return `The columns ${names} could each be the ${table.name} table's ${rivals.column}. Remove or rename all but one.`;
}

/** The name of the column that is read at a place in the row. */
export function columnAt(header: Header, place: number): string | null {
  return [...header.positions].find(([, position]) => position === place)?.[0] ?? null;
}
