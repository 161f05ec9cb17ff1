import { z } from 'zod';
import { path } from '../runtime/arguments.ts';
import { nothing, query, readsFile, standalone, writesFile } from '../runtime/define-call.ts';
import { backUp, backupArgs } from './backup.ts';
import { restore } from './restore.ts';
import { verify } from './verify.ts';

export const BACKUP_CALLS = {
  verify: standalone(nothing, (_, task, workspace) => verify(workspace, task)),
  /** `keepExisting` refuses to replace a file. */
  backup: writesFile(query(backupArgs, backUp)),
  /** `keptAs` is the path at which the replaced ledger was saved. */
  restore: readsFile(standalone(z.strictObject({ path }), restore)),
};
