import { extname, resolve } from 'node:path';
import { listed } from '../../core/words.ts';
import type { ReplyOf } from '../api/index.ts';
import { withBook } from '../books.ts';
import type { ExportRequest } from '../calls/reports.ts';
import { Refusal } from '../failure.ts';
import type { Ledger } from '../ledger.ts';
import { replaceFile } from '../replace-file.ts';
import type { Task } from '../task.ts';
import { writeCsv } from './csv.ts';
import { buildReport, type Cell, type Report } from './reports.ts';

const WRITERS: Record<string, (report: Report, path: string) => Promise<void>> = { '.csv': writeCsv };

export function exportReport(ledger: Ledger, args: ExportRequest, task: Task): Promise<ReplyOf<'export'>> {
  const { path } = args;
  const write = WRITERS[extname(path).toLowerCase()];
  if (!write)
    throw new Refusal(
      'invalid',
      `${path}: the name must end in ${listed(Object.keys(WRITERS)).replace(' and ', ' or ')}.`,
    );
  if (resolve(path) === resolve(ledger.path)) throw new Refusal('invalid', `${path} is the ledger itself.`);
  if (args.report !== 'findings' && args.report !== 'payables' && args.report !== 'receivables')
    throw new Refusal('invalid', `The ${args.report} report cannot be exported yet.`);
  const name = args.report;
  return withBook(ledger, args, task, async (book) => {
    const report = buildReport(ledger, book, name);
    let rows = 0;
    function* countedRows(): Generator<Cell[]> {
      for (const row of report.rows) {
        rows += 1;
        yield row;
      }
    }
    await replaceFile(path, (partPath) => write({ ...report, rows: countedRows() }, partPath));
    return { path, rows };
  });
}
