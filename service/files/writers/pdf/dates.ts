// A document is composed with ISO dates, from the same tables and sentences as a CSV file. Paper gets American ones.

import { withAmericanDates } from '../../../../core/common/american-dates.ts';
import type { Document } from '../document.ts';
import type { Cell, Table } from '../table.ts';

/** Parts of a document that hold raw records, names and addresses, or the day for the file's own properties. */
const PARTS_AS_WRITTEN = new Set(['quotes', 'addresses', 'closing', 'from', 'to', 'date']);
/** The names of columns, and the labels of facts, that hold what someone wrote. */
const AS_WRITTEN = /(?:^|[ _])(?:reference|file)$|^(?:File|Note|Reason for .*)$|^(?:name|user)$/;

function datedTable(table: Table): Table {
  const isDated = table.columns.map(({ name, type }) => type !== 'code' && !AS_WRITTEN.test(name));
  function* rows(): Generator<Cell[]> {
    for (const row of table.rows()) yield row.map((cell, index) => (isDated[index] ? dated(cell) : cell));
  }
  return { ...table, rows, totals: dated(table.totals), notes: dated(table.notes) };
}

function datedPart(name: string, part: unknown): unknown {
  if (PARTS_AS_WRITTEN.has(name)) return part;
  if (name === 'table') return datedTable(part as Table);
  if (name !== 'facts') return dated(part);
  return (part as string[][]).map((fact) => (AS_WRITTEN.test(fact[0] ?? '') ? fact : dated(fact)));
}

function dated<Value>(value: Value): Value {
  if (typeof value === 'string') return withAmericanDates(value) as Value;
  if (Array.isArray(value)) return value.map(dated) as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, datedPart(name, part)])) as Value;
}

export function withDatesForPaper(document: Document): Document {
  return dated(document);
}
