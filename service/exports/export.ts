import { timelineExport } from '../cars/export.ts';
import { adjustmentsExport } from '../closings/export.ts';
import { checkIsNotLedger } from '../files/destination.ts';
import { type Export, formatOf, writeExport } from '../files/writers/write-export.ts';
import { hireExport } from '../hire/export.ts';
import { reclaimExport } from '../reclaims/export.ts';
import { queryReclaim } from '../reclaims/views.ts';
import { withRoadMonth } from '../results/road-months.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { templateExport } from '../tables/template.ts';
import { auditExport } from './audit.ts';
import { type ExportedMonth, exportedMonth } from './month.ts';
import type { ExportName, ExportRequest } from './request.ts';
import type { ExportResult } from './types.ts';

function monthExport(month: ExportedMonth, name: ExportName, task: Task): Export {
  if (name === 'adjustments') return adjustmentsExport(month);
  return name === 'audit' || name === 'findings' ? auditExport(month, name, task) : hireExport(month, name);
}

export async function exportFile(args: ExportRequest, task: Task, workspace: Workspace): Promise<ExportResult> {
  const { path } = args;
  formatOf(path);
  checkIsNotLedger(path, workspace.path);
  const write = (content: Export): Promise<ExportResult> => writeExport(content, args, task);
  if (args.report === 'template') return write(templateExport(args.table));
  const ledger = await workspace.ledger(task);
  if (args.report === 'timeline') return write(await timelineExport(ledger, args));
  if (args.report === 'reclaim')
    return write(await reclaimExport(ledger, await queryReclaim(ledger, args, task), args, task));
  const name = args.report;
  // The rows are read while the file is written, so the road month must not change until then.
  return withRoadMonth(ledger, args, task, (roadMonth) =>
    write(monthExport(exportedMonth(ledger, roadMonth), name, task)),
  );
}
