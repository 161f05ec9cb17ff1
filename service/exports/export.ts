import { snapshot } from '../../db/file/database.ts';
import { timelineExport } from '../cars/export.ts';
import { fleetExport } from '../cars/export-fleet.ts';
import { claimsExport } from '../claims/export.ts';
import { adjustmentsExport } from '../closings/export.ts';
import { ddctExport } from '../ddct/export.ts';
import { checkIsNotLedger } from '../files/destination.ts';
import { type Export, formatOf, writeExport } from '../files/writers/write-export.ts';
import { hireExport } from '../hire/export.ts';
import { logExport } from '../ledger/log.ts';
import { onLineExport } from '../on-line/export.ts';
import { withCarsOnLine } from '../on-line/on-line.ts';
import { reclaimExport } from '../reclaims/export.ts';
import { reclaimListExport } from '../reclaims/export-list.ts';
import { queryReclaim } from '../reclaims/views.ts';
import { withRange } from '../results/ranges.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { accountCarsExport, accountsExport } from '../settlement/export/accounts.ts';
import { templateExport } from '../tables/template.ts';
import { auditExport, auditedFindingsExport } from './audit.ts';
import { findingFilters, findingsExport } from './findings.ts';
import { type ExportedRange, exportedRange } from './month.ts';
import type { ExportName, ExportRequest } from './request.ts';
import type { ExportResult } from './types.ts';

function rangeExport(range: ExportedRange, args: ExportRequest & { report: ExportName }, task: Task): Export {
  switch (args.report) {
    case 'adjustments':
      return adjustmentsExport(range, args);
    case 'audit':
      return auditExport(range, args, task);
    case 'findings':
      return range.single && !args.sort && findingFilters(args).length === 0
        ? auditedFindingsExport(range, args, task)
        : findingsExport(range, args, task);
    default:
      return hireExport(range, args.report, args);
  }
}

export async function exportFile(args: ExportRequest, task: Task, workspace: Workspace): Promise<ExportResult> {
  const { path } = args;
  formatOf(path);
  checkIsNotLedger(path, workspace.path);
  const write = (content: Export): Promise<ExportResult> => writeExport(content, args, task);
  if (args.report === 'template') return write(templateExport(args.table));
  const ledger = await workspace.ledger(task);
  switch (args.report) {
    case 'log':
      return write(logExport(ledger, args));
    case 'reclaims':
      return write(await reclaimListExport(ledger, args, task));
    case 'claims':
      return write(await claimsExport(ledger, args, task));
    case 'ddct':
      return write(await ddctExport(ledger, args, task));
    case 'accounts':
      return write(await accountsExport(ledger, args, task));
    case 'account-cars':
      return write(await accountCarsExport(ledger, args, task));
    case 'timeline':
      return write(await timelineExport(ledger, args));
    case 'reclaim':
      return write(await reclaimExport(ledger, await queryReclaim(ledger, args, task), args, task));
    // The rows of the rest are read while the file is written, so the ledger must not change until then.
    case 'cars':
      return withCarsOnLine(ledger, args, task, (list) => write(onLineExport(ledger, list, args)));
    case 'periods':
    case 'interchanges':
      return snapshot(ledger.db, async () => write(await fleetExport(ledger, args, task)));
    default:
      return withRange(ledger, args, task, (roadMonths) =>
        write(rangeExport(exportedRange(ledger, args, roadMonths), args, task)),
      );
  }
}
