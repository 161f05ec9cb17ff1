import { z } from 'zod';
import { transaction } from '../../db/file/database.ts';
import { loggedActions, logPage } from '../../db/settings/log.ts';
import { rebuild } from '../imports/rebuild.ts';
import { road } from '../runtime/arguments.ts';
import { change, nothing, query } from '../runtime/define-call.ts';
import { saveRoad } from '../settings/calls.ts';
import { logArgs } from './log.ts';
import { ledgerStatus } from './status.ts';

export const LEDGER_CALLS = {
  status: query(nothing, (ledger, _, __, workspace) => ledgerStatus(ledger, workspace)),
  chooseRoad: change(z.strictObject({ road }), (ledger, args, _, workspace) =>
    transaction(ledger.db, () => {
      saveRoad(ledger, args.road);
      return ledgerStatus(ledger, workspace);
    }),
  ),
  /** Switches to a separate ledger that holds the sample month, or back to the user's. */
  showSample: change(z.strictObject({ show: z.boolean() }), async (_, args, task, workspace) => {
    await workspace.showSample(args.show, task);
    return ledgerStatus(await workspace.ledger(task), workspace);
  }),
  /** Reads every stored file again. */
  rebuild: change(nothing, (ledger, _, task) => rebuild(ledger, task)),
  /** Newest first. An entry must contain every word of `search`. `actions` lists every action in the log. */
  log: query(logArgs, ({ db }, args) => ({
    ...logPage(db, args),
    actions: loggedActions(db),
  })),
};
