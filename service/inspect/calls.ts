import { z } from 'zod';
import { feedsPage } from '../../db/imports/sources.ts';
import { id, paging, path, text } from '../runtime/arguments.ts';
import { type Handlers, query, standalone } from '../runtime/define-call.ts';
import { heldFeed, inspectPath, inspectSource } from './inspect.ts';
import { messagesPage, nextFault, problemsPage, recordOnLine, recordsPage } from './pages.ts';
import type { InspectCalls } from './types.ts';

const held = { inspection: text };
const index = z.int().nonnegative();

export const INSPECT_CALLS: Handlers<InspectCalls> = {
  inspect: standalone(z.strictObject({ path }), inspectPath),
  inspectSource: query(z.strictObject({ source: id }), inspectSource),
  feeds: query(z.strictObject(paging), ({ db }, args) => feedsPage(db, args)),
  inspectedMessages: standalone(z.strictObject({ ...held, ...paging }), (args, _, workspace) =>
    messagesPage(heldFeed(workspace, args), args),
  ),
  inspectedRecords: standalone(
    z.strictObject({ ...held, ...paging, message: index.optional() }),
    (args, _, workspace) => recordsPage(heldFeed(workspace, args), args),
  ),
  inspectedProblems: standalone(z.strictObject({ ...held, ...paging, faults: z.boolean() }), (args, _, workspace) =>
    problemsPage(heldFeed(workspace, args), args),
  ),
  recordOnLine: standalone(z.strictObject({ ...held, line: index }), (args, _, workspace) =>
    recordOnLine(heldFeed(workspace, args), args.line),
  ),
  nextFault: standalone(
    z.strictObject({
      ...held,
      from: z.strictObject({ message: index, place: index }),
      backwards: z.boolean().optional(),
    }),
    (args, _, workspace) => nextFault(heldFeed(workspace, args), args),
  ),
};
