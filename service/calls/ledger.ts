import { z } from 'zod';
import { transaction } from '../../db/database.ts';
import { loggedActions, logPage } from '../../db/log.ts';
import type { LedgerCalls } from '../api/index.ts';
import { paging, path, road, text } from '../arguments.ts';
import { rebuild } from '../importing/rebuild.ts';
import { ledgerStatus } from '../queries/status.ts';
import { backUp } from '../safekeeping/backup.ts';
import { restore } from '../safekeeping/restore.ts';
import { verify } from '../safekeeping/verify.ts';
import { change, type Handlers, nothing, query, standalone } from './define.ts';
import { saveRoad } from './settings.ts';

export const LEDGER_CALLS: Handlers<keyof LedgerCalls> = {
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
