import { z } from 'zod';
import { transaction } from '../../db/file/database.ts';
import { loggedActions, logPage } from '../../db/settings/log.ts';
import { backUp } from '../backup/backup.ts';
import { restore } from '../backup/restore.ts';
import { verify } from '../backup/verify.ts';
import { rebuild } from '../imports/rebuild.ts';
import { paging, path, road, text } from '../runtime/arguments.ts';
import { change, type Handlers, nothing, query, standalone } from '../runtime/define-call.ts';
import { saveRoad } from '../settings/calls.ts';
import { ledgerStatus } from './status.ts';
import type { LedgerCalls } from './types.ts';

export const LEDGER_CALLS: Handlers<LedgerCalls> = {
  status: query(nothing, (ledger, _, __, workspace) => ledgerStatus(ledger, workspace)),
  chooseRoad: change(z.strictObject({ road }), (ledger, args, _, workspace) =>
    transaction(ledger.db, () => {
      saveRoad(ledger, args.road);
      return ledgerStatus(ledger, workspace);
    }),
  ),
  showSample: change(z.strictObject({ show: z.boolean() }), async (_, args, task, workspace) => {
    await workspace.showSample(args.show, task);
    return ledgerStatus(await workspace.ledger(task), workspace);
  }),
  rebuild: change(nothing, (ledger, _, task) => rebuild(ledger, task)),
  log: query(z.strictObject({ ...paging, search: text.optional(), action: text.optional() }), ({ db }, args) => ({
    ...logPage(db, args),
    actions: loggedActions(db),
  })),
  verify: standalone(nothing, (_, task, workspace) => verify(workspace, task)),
  backup: query(z.strictObject({ path, keepExisting: z.boolean().optional() }), backUp),
  restore: standalone(z.strictObject({ path }), restore),
};
