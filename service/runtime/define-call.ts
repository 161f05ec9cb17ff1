import { z } from 'zod';
import { checked } from './arguments.ts';
import type { Ledger } from './ledger.ts';
import type { Task } from './task.ts';
import type { Workspace } from './workspace.ts';

/**
 * How the page may make a call. It never names a path: the shell sets `path` to a file that the user chose, which the
 * call `reads` or `writes`. A `closed` call is only for the command line and the shells.
 */
export type Access = PageAccess | 'closed';
export type PageAccess = 'open' | 'reads' | 'writes';

export interface Call<Args, Reply, Stated = unknown> {
  access: Stated;
  /** Checks the arguments against the call's schema, and then does its work. */
  run: (workspace: Workspace, args: Args, task: Task) => Promise<Reply>;
}

type PathKey<Args> = Args extends unknown ? Extract<keyof Args, 'path' | 'paths'> : never;

/** A call is open unless it takes a path. Then it has no `Access`, and `CALLS` does not compile until it states one. */
type Unstated<Args> = [PathKey<Args>] extends [never] ? 'open' : 'needs readsFile, writesFile or closed';

type Run<Checked, Reply> = (ledger: Ledger, args: Checked, task: Task, workspace: Workspace) => Reply | Promise<Reply>;

export const nothing = z.strictObject({});

/** A call that opens no ledger, or opens it by itself. */
export function standalone<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: (args: Checked, task: Task, workspace: Workspace) => Reply | Promise<Reply>,
): Call<Args, Reply, Unstated<Args>> {
  return {
    access: 'open' as Unstated<Args>,
    run: async (workspace, args, task) => run(checked(schema, args), task, workspace),
  };
}

/** A call that changes no imported data and no decision. */
export function query<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: Run<Checked, Reply>,
): Call<Args, Reply, Unstated<Args>> {
  return standalone(schema, async (args, task, workspace) => run(await workspace.ledger(task), args, task, workspace));
}

/** A call that changes the ledger. A read-only ledger refuses it. */
export function change<Args, Checked, Reply>(
  schema: z.ZodType<Checked, Args>,
  run: Run<Checked, Reply>,
): Call<Args, Reply, Unstated<Args>> {
  return query(schema, (ledger, args, task, workspace) => {
    workspace.checkWritable();
    return run(ledger, args, task, workspace);
  });
}

function stating<Stated extends Access, Needed>(access: Stated) {
  return <Args extends Needed, Reply>({ run }: Call<Args, Reply>): Call<Args, Reply, Stated> => ({ access, run });
}

export const readsFile = stating<'reads', { path: string }>('reads');
export const writesFile = stating<'writes', { path: string }>('writes');
export const closed = stating('closed');
