// A mapping while it is being made.

import type { TableName } from '../../records/rows.ts';
import { cleanCell } from '../cell.ts';
import { identified } from '../definition.ts';
import { TABLES } from '../definitions/index.ts';
import { TABLE_NAMES } from '../guide.ts';
import { meaning } from '../header-words.ts';
import { asHeader, isFiller, type Line, titlesOf } from './lines.ts';
import { columnOf, type Field, type Layout, type Mapping, mappableColumns } from './mapping.ts';

const FEWEST_TITLES = 3;

/** The last line of words alone above the first line of figures, if it spans the columns. */
function guessHeader(lines: readonly Line[], layout: Layout): string[] | null {
  const filled = ({ cells }: Line): string[] => cells.map((cell) => String(cleanCell(cell))).filter(Boolean);
  const widest = Math.max(0, ...lines.map((line) => filled(line).length));
  const wide = lines.filter((line) => !isFiller(line) && filled(line).length >= Math.max(FEWEST_TITLES, widest / 2));
  const isWords = (line: Line): boolean => !filled(line).some((cell) => /^\W*\d|\d{3}/.test(cell));
  const header = wide.find((line, index) => isWords(line) && !isWords(wide[index + 1] ?? line));
  return header ? asHeader(header, layout) : null;
}

/** The columns whose titles are words that the table knows. A title that two columns have is left to the user. */
export function guessFields(table: TableName, titles: readonly string[]): Record<string, Field> {
  const meanings = titles.map(meaning);
  const fields = mappableColumns(table).flatMap(({ name }): [string, Field][] => {
    const { synonyms, synonymsBeside } = columnOf({ table }, name);
    const known = [name, ...synonyms, ...(synonymsBeside?.synonyms ?? [])].map(meaning);
    const [place, rival] = [...meanings.keys()].filter((index) => known.includes(meanings[index] ?? ''));
    return place === undefined || rival !== undefined ? [] : [[name, { from: 'column', column: place + 1 }]];
  });
  return Object.fromEntries(fields);
}

/** A first mapping for a file, from its top lines as the layout splits them. */
export function draftMapping(layout: Layout, lines: readonly Line[]): Mapping {
  const header = guessHeader(lines, layout);
  const titles = titlesOf({ header, layout });
  // Another table wins only if it matches clearly more titles than a statement does.
  const matches = TABLE_NAMES.map((name) => {
    const positions = new Map(Object.entries(guessFields(name, titles)));
    return { name, table: TABLES[name], positions, score: positions.size - (name === 'statement' ? 0 : 1.5) };
  });
  const table = identified(matches).reduce((best, match) => (match.score > best.score ? match : best)).name;
  return {
    name: '',
    table,
    layout,
    header,
    marker: '',
    skipFirst: 0,
    skipLast: 0,
    rules: [],
    fields: guessFields(table, titles),
    dateOrder: null,
    decimalMark: null,
  };
}

function withColumnsMoved(mapping: Mapping, moved: (column: number) => number): Mapping {
  const fields = Object.entries(mapping.fields).map(([name, field]) => [
    name,
    field.from === 'column'
      ? {
          ...field,
          column: moved(field.column),
          ...(field.creditColumn && { creditColumn: moved(field.creditColumn) }),
        }
      : field,
  ]);
  const rules = mapping.rules.map((rule) => ({ ...rule, column: rule.column && moved(rule.column) }));
  return { ...mapping, fields: Object.fromEntries(fields), rules };
}

/** Sets a fixed layout's columns. Each field and rule goes to the new column that holds the most of its old one. */
export function withStarts(mapping: Mapping, wanted: readonly number[]): Mapping {
  const { layout } = mapping;
  if (layout.type !== 'fixed') return mapping;
  const starts = [...new Set([1, ...wanted])].sort((a, b) => a - b);
  const beyond = Math.max(...starts, ...layout.starts) + 1;
  const moved = (column: number): number => {
    const [start = 1, end = beyond] = layout.starts.slice(column - 1);
    const shares = starts.map((from, index) => Math.min(end, starts[index + 1] ?? beyond) - Math.max(start, from));
    return shares.indexOf(Math.max(...shares)) + 1;
  };
  return { ...withColumnsMoved(mapping, moved), layout: { ...layout, starts } };
}

/** Sets the header. Where a sender has moved its columns, each field and rule follows its title. */
export function withHeader(mapping: Mapping, header: string[] | null): Mapping {
  const before = titlesOf(mapping);
  const after = titlesOf({ ...mapping, header });
  const follows = mapping.layout.type === 'delimited';
  const moved = withColumnsMoved(mapping, (column) => {
    const title = before[column - 1];
    return follows && title && after[column - 1] !== title ? after.indexOf(title) + 1 || column : column;
  });
  return { ...moved, header, fields: { ...guessFields(mapping.table, after), ...moved.fields } };
}
