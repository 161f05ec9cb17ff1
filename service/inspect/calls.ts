import { z } from 'zod';
import { feedsPage } from '../../db/imports/sources.ts';
import { id, paging, path, text } from '../runtime/arguments.ts';
import { query, readsFile, standalone } from '../runtime/define-call.ts';
import { heldFeed, inspectPath, inspectSource } from './inspect.ts';
import {
  inspectedProblemsArgs,
  inspectedRecordsArgs,
  messagesPage,
  nextFault,
  nextFaultArgs,
  problemsPage,
  recordOnLine,
  recordsPage,
} from './pages.ts';

const held = { inspection: text };

export const INSPECT_CALLS = {
  /** Reads a file, an archive or a folder without importing it. It needs no ledger. */
  inspect: readsFile(standalone(z.strictObject({ path }), inspectPath)),
  /** The same, for a feed in the ledger. */
  inspectSource: query(z.strictObject({ source: id }), inspectSource),
  /** The ledger's feeds, newest first. */
  feeds: query(z.strictObject(paging), ({ db }, args) => feedsPage(db, args)),
  inspectedMessages: standalone(z.strictObject({ ...held, ...paging }), (args, _, workspace) =>
    messagesPage(heldFeed(workspace, args), args),
  ),
  /** The records of one message, or else of all messages. */
  inspectedRecords: standalone(inspectedRecordsArgs, (args, _, workspace) =>
    recordsPage(heldFeed(workspace, args), args),
  ),
  /** Faults or notes, in the order of the file. The first 100,000 are listed. */
  inspectedProblems: standalone(inspectedProblemsArgs, (args, _, workspace) =>
    problemsPage(heldFeed(workspace, args), args),
  ),
  /** The record on a line of the first feed, or else the last before it. */
  recordOnLine: standalone(z.strictObject({ ...held, line: z.int().nonnegative() }), (args, _, workspace) =>
    recordOnLine(heldFeed(workspace, args), args.line),
  ),
  /** The nearest record with a fault after `from`, or before it, wrapping around at the ends. */
  nextFault: standalone(nextFaultArgs, (args, _, workspace) => nextFault(heldFeed(workspace, args), args)),
};
