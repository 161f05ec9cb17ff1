import { timelineExport } from '../cars/export.ts';
import { adjustmentsExport } from '../closings/export.ts';
import { checkIsNotLedger } from '../files/destination.ts';
import { formatOf, type Report, writeExport } from '../files/writers/write-report.ts';
import { hireExport } from '../hire/export.ts';
import { reclaimExport } from '../reclaims/export.ts';
import { queryReclaim } from '../reclaims/views.ts';
import { withRoadMonth } from '../results/road-months.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { templateExport } from '../tables/template.ts';
import { auditExport } from './audit.ts';
import { type ExportedMonth, exportedMonth } from './month.ts';
import type { ExportRequest, ReportName } from './request.ts';
import type { ExportResult } from './types.ts';

function monthExport(month: ExportedMonth, name: ReportName, task: Task): Report {
  if (name === 'adjustments') return adjustmentsExport(month);
  return name === 'audit' || name === 'findings' ? auditExport(month, name, task) : hireExport(month, name);
}

export async function exportFile(args: ExportRequest, task: Task, workspace: Workspace): Promise<ExportResult> {
  const { path } = args;
  formatOf(path);
  checkIsNotLedger(path, workspace.path);
  const write = async (report: Report): Promise<ExportResult> => {
    await writeExport(report, path, task);
    return { path, rows: report.rowCount, ...(report.notice && { notice: report.notice }) };
  };
  if (args.report === 'template') return write(templateExport(args.table));
  const ledger = await workspace.ledger(task);
  if (args.report === 'timeline') return write(await timelineExport(ledger, args));
  if (args.report === 'reclaim')
    return write(await reclaimExport(ledger, await queryReclaim(ledger, args, task), task));
  const name = args.report;
  // The rows are read while the file is written, so the book must stay as it is until then.
  return withRoadMonth(ledger, args, task, (roadMonth) =>
    write(monthExport(exportedMonth(ledger, roadMonth), name, task)),
  );
}
