import type { ReplyOf, ReportName } from '../api/index.ts';
import { withBook } from '../books.ts';
import type { ExportRequest } from '../calls/reports.ts';
import { queryReclaim } from '../review/reclaim-views.ts';
import { checkIsNotLedger } from '../safekeeping/backup.ts';
import type { Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { adjustmentsReport } from './reports/adjustments.ts';
import { auditReport } from './reports/audit.ts';
import { hireReport } from './reports/hire.ts';
import { type ReportedMonth, reportedMonth } from './reports/month.ts';
import { reclaimReport } from './reports/reclaim.ts';
import { templateReport } from './reports/template.ts';
import { timelineReport } from './reports/timeline.ts';
import { formatOf, type Report, writeReport } from './writers/write-report.ts';

function monthReport(month: ReportedMonth, name: ReportName, task: Task): Report {
  if (name === 'adjustments') return adjustmentsReport(month);
  return name === 'audit' || name === 'findings' ? auditReport(month, name, task) : hireReport(month, name);
}

export async function exportReport(args: ExportRequest, task: Task, workspace: Workspace): Promise<ReplyOf<'export'>> {
  const { path } = args;
  formatOf(path);
  checkIsNotLedger(path, workspace.path);
  const write = async (report: Report): Promise<ReplyOf<'export'>> => {
    await writeReport(report, path, task);
    return { path, rows: report.rowCount, ...(report.notice && { notice: report.notice }) };
  };
  if (args.report === 'template') return write(templateReport(args.table));
  const ledger = await workspace.ledger(task);
  if (args.report === 'timeline') return write(await timelineReport(ledger, args));
  if (args.report === 'reclaim')
    return write(await reclaimReport(ledger, await queryReclaim(ledger, args, task), task));
  const name = args.report;
  // The rows are read while the file is written, so the book must stay as it is until then.
  return withBook(ledger, args, task, (book) => write(monthReport(reportedMonth(ledger, book), name, task)));
}
