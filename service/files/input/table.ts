import type { ReadSink } from '../../../core/records/reading.ts';
import type { SheetRow } from '../../../core/tables/cell.ts';
import { columnAt, type Header } from '../../../core/tables/header.ts';
import type { Notation } from '../../../core/tables/notation.ts';
import { TableReader } from '../../../core/tables/table-reader.ts';
import { TableSurvey } from '../../../core/tables/table-survey.ts';
import { TableWalk, type WalkedRow } from '../../../core/tables/table-walk.ts';
import { MappableFile } from './input-file.ts';
import type { TableSource } from './table-source.ts';
import type { SourceRecord } from './types.ts';

/** Learns how the table writes numbers and dates. Throws MappableFile if its figures do not mean what ours do. */
export async function surveyTable(source: TableSource): Promise<Notation> {
  const survey = new TableSurvey(source.header, source.delimiter);
  for await (const rows of source.rows()) {
    for (const row of rows) survey.push(row);
    if (survey.refusal) throw new MappableFile(survey.refusal.message, survey.refusal.line);
  }
  return survey.notation();
}

/** Reads the table twice: first to survey it, then to read its rows. */
export async function readTable(source: TableSource, sink: ReadSink): Promise<void> {
  const reader = new TableReader(source.header, source.delimiter, await surveyTable(source), sink);
  for await (const rows of source.rows()) {
    for (const row of rows) reader.push(row);
  }
  reader.end();
  for (const problem of source.leftOut) sink.problem(problem);
}

function describeRow({ line, text, cells }: SheetRow, role: WalkedRow['role'], header: Header): SourceRecord {
  if (role !== 'header' && role !== 'body') return { line, title: 'Not part of the table', text, fields: [] };
  const fields = cells.flatMap((cell, place): SourceRecord['fields'] => {
    const value = String(cell);
    const name = columnAt(header, place);
    if (name) return [{ name, value }];
    const title = header.titles[place];
    return title || value ? [{ name: title || `column ${place + 1}`, value, meaning: 'Ignored' }] : [];
  });
  return { line, title: `${header.table.name} ${role === 'header' ? 'header' : 'row'}`, text, fields };
}

/** The row that starts on a line or runs over it. */
export async function describeTableLine(source: TableSource, line: number): Promise<SourceRecord[]> {
  const walk = new TableWalk(source.header);
  for await (const rows of source.rows()) {
    for (const row of rows) {
      if (row.line > line) return [];
      const { role } = walk.step(row);
      const height = source.delimiter === null || !row.text.includes('\n') ? 1 : row.text.split('\n').length;
      if (line < row.line + height) return row.text === '' ? [] : [describeRow(row, role, walk.header)];
    }
  }
  return [];
}
