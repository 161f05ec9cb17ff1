import { z } from 'zod';
import { FINDING_KINDS, type FindingKind } from '../core/findings/kinds.ts';
import { transaction } from '../db/database.ts';
import { FINDING_SORTS } from '../db/findings.ts';
import { HIRE_SORTS } from '../db/hire.ts';
import { logPage } from '../db/log.ts';
import { problemsPage } from '../db/problems.ts';
import { writeSetting } from '../db/settings.ts';
import { importsPage } from '../db/sources.ts';
import type { ArgsOf, CallName, ReplyOf } from './api/index.ts';
import { book, car, checked, id, month, paging, path, road, sorting, text } from './arguments.ts';
import { exportReport } from './export/export-report.ts';
import { importFiles } from './importing/import-files.ts';
import { rebuild } from './importing/rebuild.ts';
import { removeImport } from './importing/remove-import.ts';
import type { Ledger } from './ledger.ts';
import { findCars } from './queries/cars.ts';
import { sourceLines } from './queries/evidence.ts';
import { queryFindings } from './queries/findings.ts';
import { queryHire } from './queries/hire.ts';
import { ledgerStatus } from './queries/status.ts';
import { queryTimeline } from './queries/timeline.ts';
import type { Task } from './task.ts';
import type { Workspace } from './workspace.ts';

type Handler<Args, Reply> = (workspace: Workspace, args: Args, task: Task) => Promise<Reply>;

/** Checks a call's arguments, opens the ledger, and runs the call. */
function call<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: (ledger: Ledger, args: Checked, task: Task, workspace: Workspace) => Reply | Promise<Reply>,
): Handler<Args, Reply> {
  return async (workspace, args, task) => {
    const checkedArgs = checked(schema, args);
    return run(await workspace.ledger(task), checkedArgs, task, workspace);
  };
}

const nothing = z.strictObject({});

const hireArgs = z.strictObject({
  ...book,
  ...paging,
  ...sorting(HIRE_SORTS),
  party: text.optional(),
  search: text.optional(),
  unpricedOnly: z.boolean().optional(),
});

const findingsArgs = z.strictObject({
  ...book,
  ...paging,
  ...sorting(FINDING_SORTS),
  kind: z.enum(Object.keys(FINDING_KINDS) as FindingKind[]).optional(),
  direction: z.enum(['recover', 'owe', 'none']).optional(),
  counterparty: text.optional(),
  search: text.optional(),
});

export const CALLS: { [Name in CallName]: Handler<ArgsOf<Name>, ReplyOf<Name>> } = {
  status: call(nothing, (ledger, _, __, workspace) => ledgerStatus(ledger, workspace.showsSample)),
  chooseRoad: call(z.strictObject({ road }), (ledger, args, _, workspace) =>
    transaction(ledger.db, () => {
      writeSetting(ledger.db, 'road', args.road);
      ledger.log('road chosen', `The ledger's road is ${args.road}.`);
      return ledgerStatus(ledger, workspace.showsSample);
    }),
  ),
  showSample: call(z.strictObject({ show: z.boolean() }), async (_, args, task, workspace) => {
    await workspace.showSample(args.show, task);
    return ledgerStatus(await workspace.ledger(task), workspace.showsSample);
  }),
  import: call(
    z.strictObject({ paths: z.array(path).min(1), except: z.array(path).optional(), uploadedTo: path.optional() }),
    importFiles,
  ),
  imports: call(z.strictObject(paging), ({ db }, args) => importsPage(db, args)),
  problems: call(z.strictObject({ ...paging, source: id }), ({ db }, args) => problemsPage(db, args.source, args)),
  removeImport: call(z.strictObject({ id }), removeImport),
  rebuild: call(nothing, (ledger, _, task) => rebuild(ledger, task)),
  sourceLines: call(z.strictObject({ source: id, line: z.int().nonnegative() }), sourceLines),
  log: call(z.strictObject(paging), ({ db }, args) => logPage(db, args)),
  payables: call(hireArgs, (ledger, args, task) => queryHire(ledger, 'payables', args, task)),
  receivables: call(hireArgs, (ledger, args, task) => queryHire(ledger, 'receivables', args, task)),
  findings: call(findingsArgs, queryFindings),
  timeline: call(z.strictObject({ car, month, replay: z.boolean().optional() }), queryTimeline),
  findCars: call(z.strictObject({ text }), findCars),
  export: call(
    z.strictObject({ ...book, report: z.enum(['findings', 'payables', 'receivables']), path }),
    exportReport,
  ),
};
