import { extname } from 'node:path';
import { z } from 'zod';
import { sum } from '../../../core/common/lists.ts';
import { counted, grouped, listed } from '../../../core/common/words.ts';
import { path } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Task } from '../../runtime/task.ts';
import { replaceFile } from '../replace-file.ts';
import { writeCsv } from './csv.ts';
import type { Document } from './document.ts';
import { documentStating, sheetsStating } from './filters.ts';
import type { Table, Tick } from './table.ts';

const FORMATS = ['csv', 'xlsx', 'pdf'] as const;
export type Format = (typeof FORMATS)[number];

/** Either limit comes to over 600 pages, past which nobody reads a PDF. */
export const PDF_LIMITS = { lines: 20_000, entries: 3_000 };
const STEP_EVERY_MS = 50;

/** The extension of `path` sets the format. `bom` starts a CSV file with a byte order mark; other formats ignore it. */
export const destination = z.strictObject({ path, bom: z.boolean().optional() });
export type Destination = z.output<typeof destination>;

/** One export, in each format that suits it. Only the format asked for is built. */
export interface Export {
  name: string;
  rowCount: number;
  notice?: string | undefined;
  /** From `filtersInWords`. The PDF and the workbook state them, and a CSV file stays a plain table. */
  filters?: readonly string[];
  csv?: () => Table;
  xlsx?: () => Table[];
  pdf?: () => Document | Promise<Document>;
}

export interface ExportResult {
  path: string;
  rows: number;
  /** Something the user should know about the export, such as that its figures are frozen. */
  notice?: string;
}

function wrongEnding(path: string, formats: readonly Format[], why = ''): Refusal {
  const endings = formats.map((format) => `.${format}`);
  return new Refusal('invalid', `${path}: the name must end in ${listed(endings, 'or')}${why}.`);
}

export function formatOf(path: string): Format {
  const format = FORMATS.find((one) => extname(path).toLowerCase() === `.${one}`);
  if (!format) throw wrongEnding(path, FORMATS);
  return format;
}

export function checkPrintable(count: number, noun: string, limit: number): void {
  if (count <= limit) return;
  const size = `This report has ${counted(count, noun)}, and a PDF holds at most ${grouped(limit)}.`;
  throw new Refusal('invalid', `${size} Export it as XLSX.`);
}

function progressTick(task: Task, content: Export, tables: readonly Table[], otherRows = 0): Tick {
  const total = otherRows + sum(tables, (table) => table.rowCount);
  let done = 0;
  let steppedAtMs = -Infinity;
  return () => {
    done += 1;
    if (performance.now() - steppedAtMs < STEP_EVERY_MS) return undefined;
    steppedAtMs = performance.now();
    return task.step({ stage: 'writing', label: `the ${content.name}`, done, total });
  };
}

/** The XLSX and PDF writers are loaded here and nowhere else, so that no other command waits for them. */
async function writerOf(
  content: Export,
  { path, bom }: Destination,
  task: Task,
): Promise<(partPath: string) => Promise<void>> {
  const format = formatOf(path);
  if (format === 'csv' && content.csv) {
    const table = content.csv();
    return (partPath) => writeCsv(table, partPath, progressTick(task, content, [table]), bom);
  }
  if (format === 'xlsx' && content.xlsx) {
    const tables = sheetsStating(content.filters, content.xlsx());
    const { writeXlsx } = await import('./xlsx/workbook.ts');
    return (partPath) => writeXlsx(tables, partPath, progressTick(task, content, tables));
  }
  if (format === 'pdf' && content.pdf) {
    const document = documentStating(content.filters, await content.pdf());
    const tables = document.blocks.flatMap((block) => ('table' in block ? block.table : []));
    for (const { rowCount } of tables) checkPrintable(rowCount, 'line', PDF_LIMITS.lines);
    const { writePdf } = await import('./pdf/write-pdf.ts');
    // The PDF writer makes two passes over the document.
    const tick = progressTick(task, content, [...tables, ...tables], 2 * document.blocks.length);
    return (partPath) => writePdf(document, partPath, tick);
  }
  const suited = FORMATS.filter((one) => content[one]);
  throw wrongEnding(path, suited, ` for the ${content.name}`);
}

/** A failure leaves an existing file unchanged. */
export async function writeExport(content: Export, to: Destination, task: Task): Promise<ExportResult> {
  await replaceFile(to.path, await writerOf(content, to, task));
  return { path: to.path, rows: content.rowCount, ...(content.notice && { notice: content.notice }) };
}
