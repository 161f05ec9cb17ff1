import { z } from 'zod';
import { path } from '../runtime/arguments.ts';
import { nothing, query, standalone } from '../runtime/define-call.ts';
import { backUp } from './backup.ts';
import { restore } from './restore.ts';
import { verify } from './verify.ts';

export const BACKUP_CALLS = {
  verify: standalone(nothing, (_, task, workspace) => verify(workspace, task)),
  /** `keepExisting` refuses to replace a file. */
  backup: query(z.strictObject({ path, keepExisting: z.boolean().optional() }), backUp),
  /** `keptAs` is where the ledger that was replaced now lies. */
  restore: standalone(z.strictObject({ path }), restore),
};
