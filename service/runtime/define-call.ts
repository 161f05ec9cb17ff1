import { z } from 'zod';
import { checked } from './arguments.ts';
import type { Ledger } from './ledger.ts';
import type { Task } from './task.ts';
import type { Workspace } from './workspace.ts';

/** A call checks its arguments against its schema, and then does its work. */
export type Call<Args, Reply> = (workspace: Workspace, args: Args, task: Task) => Promise<Reply>;
type Run<Checked, Reply> = (ledger: Ledger, args: Checked, task: Task, workspace: Workspace) => Reply | Promise<Reply>;

export const nothing = z.strictObject({});

/** A call that opens no ledger, or opens it by itself. */
export function standalone<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: (args: Checked, task: Task, workspace: Workspace) => Reply | Promise<Reply>,
): Call<Args, Reply> {
  return async (workspace, args, task) => run(checked(schema, args), task, workspace);
}

/** A call that changes no imported data and no decision. */
export function query<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: Run<Checked, Reply>,
): Call<Args, Reply> {
  return standalone(schema, async (args, task, workspace) => run(await workspace.ledger(task), args, task, workspace));
}

/** A call that changes the ledger. A read-only ledger refuses it. */
export function change<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: Run<Checked, Reply>,
): Call<Args, Reply> {
  return query(schema, (ledger, args, task, workspace) => {
    workspace.checkWritable();
    return run(ledger, args, task, workspace);
  });
}
