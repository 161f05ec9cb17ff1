import { formatMonth } from '../../core/time.ts';
import type { StoredBook } from '../../db/books.ts';
import type { FindingView, HireLine, Side } from '../api/index.ts';
import type { Ledger } from '../ledger.ts';
import { findingViews } from '../queries/findings.ts';
import { hireLines } from '../queries/hire.ts';

export type Cell = string | number | null;

export interface Column {
  /** Scripts depend on these names and their order, so a new column goes last. */
  name: string;
  /** `money` cells hold cents. */
  type: 'text' | 'whole' | 'money' | 'date';
}

/** A table to export. Its rows are read from the ledger as they are written. */
export interface Report {
  columns: Column[];
  rows: Iterable<Cell[]>;
}

type Definition<Row> = [name: string, type: Column['type'], cell: (row: Row, book: StoredBook) => Cell][];

const HIRE: Definition<HireLine> = [
  ['car', 'text', (line) => line.car],
  ['owner', 'text', (line) => line.owner],
  ['payer', 'text', (line) => line.payer],
  ['month', 'text', (_, book) => formatMonth(book.month)],
  ['hours', 'whole', (line) => line.hours],
  ['loaded_hours', 'whole', (line) => line.loadedHours],
  ['empty_hours', 'whole', (line) => line.emptyHours],
  ['loaded_miles', 'whole', (line) => line.loadedMiles],
  ['empty_miles', 'whole', (line) => line.emptyMiles],
  ['time_amount', 'money', (line) => line.timeCents],
  ['mileage_amount', 'money', (line) => line.mileageCents],
  ['appurtenance_amount', 'money', (line) => line.appurtenanceCents],
  ['amount', 'money', (line) => line.cents],
  ['statement_hours', 'whole', (line) => line.statementHours],
  ['statement_amount', 'money', (line) => line.statementCents],
  ['unconfirmed_hours', 'whole', (line) => line.unconfirmedHours],
  ['note', 'text', (line) => (line.unpriced ? (line.cents === null ? 'No rate' : 'No mile rate') : null)],
];

const FINDINGS: Definition<FindingView> = [
  ['id', 'text', (finding) => finding.id],
  ['kind', 'text', (finding) => finding.kind],
  ['car', 'text', (finding) => finding.car],
  ['counterparty', 'text', (finding) => finding.counterparty],
  ['direction', 'text', (finding) => finding.direction],
  ['hours', 'whole', (finding) => finding.hours],
  ['amount', 'money', (finding) => finding.cents],
  ['unconfirmed', 'text', (finding) => (finding.unconfirmed ? 'Y' : 'N')],
  ['deadline', 'date', (finding) => finding.deadline],
  ['severity', 'text', (finding) => finding.severity],
  ['explanation', 'text', (finding) => finding.explanation],
  ['remedy', 'text', (finding) => finding.remedy],
  ['evidence', 'text', (finding) => finding.evidence.map(({ file, line }) => `${file}:${line}`).join('; ')],
];

function tabulate<Row>(definition: Definition<Row>, items: Iterable<Row>, book: StoredBook): Report {
  function* rows(): Generator<Cell[]> {
    for (const item of items) yield definition.map(([, , cell]) => cell(item, book));
  }
  return { columns: definition.map(([name, type]) => ({ name, type })), rows: rows() };
}

export function buildReport(ledger: Ledger, book: StoredBook, name: 'findings' | Side): Report {
  if (name === 'findings') return tabulate(FINDINGS, findingViews(ledger, book, {}), book);
  return tabulate(HIRE, hireLines(ledger, book, name, {}), book);
}
