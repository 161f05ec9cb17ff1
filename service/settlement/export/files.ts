// The calls that write a posted run's files.

import { extname } from 'node:path';
import { z } from 'zod';
import { sentences } from '../../../core/common/words.ts';
import { linesOfRun, type Run } from '../../../db/decisions/runs.ts';
import { checkDestination } from '../../files/destination.ts';
import { firstFew } from '../../files/writers/wording.ts';
import { type Destination, destination, type Export, writeExport } from '../../files/writers/write-export.ts';
import { type NamedExport, writeFolder } from '../../files/writers/write-folder.ts';
import { id, path, road, text } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import { existingRun, partyOf } from '../runs.ts';
import type { RunFile, RunParty, StatementFiles } from '../types.ts';
import { JOURNAL_STYLES, journalExport } from './journal.ts';
import { type PostedRun, postedRun } from './posted-run.ts';
import { registerExport } from './register.ts';
import { statementExport } from './statement.ts';
import { export414 } from './x12.ts';

const MOST_NAMED = 8;

const endingOf = (file: string): string => extname(file).slice(1).toLowerCase();

function write(ledger: Ledger, content: Export, to: Destination, task: Task): Promise<RunFile> {
  checkDestination(ledger, to.path);
  return writeExport(content, to, task);
}

function runInForce(ledger: Ledger, number: number, what: string): Run {
  const run = existingRun(ledger, number);
  if (run.isVoid) throw new Refusal('invalid', `Run ${number} is void, so it has no ${what}.`);
  return run;
}

function statementOf(ledger: Ledger, run: PostedRun, party: RunParty): Export {
  return statementExport(ledger, run, party, linesOfRun(ledger.db, run.number, { party: party.party }));
}

export const exportRunArgs = destination.extend({
  number: id,
  /** The ending of `path` sets the format. If this is given too, they must agree. */
  format: z.enum(['csv', 'xlsx', 'pdf', 'edi']).optional(),
  /** With a party, the file is its statement. */
  party: road.optional(),
  /** Stands in for the X12 account type settings, for every line type. */
  accountType: text.optional(),
});

export function exportRun(ledger: Ledger, args: z.output<typeof exportRunArgs>, task: Task): Promise<RunFile> {
  if (args.format && args.format !== endingOf(args.path))
    throw new Refusal('invalid', `${args.path}: the name must end in .${args.format}.`);
  if (endingOf(args.path) === 'edi') {
    return export414(ledger, runInForce(ledger, args.number, '414 to send'), args);
  }
  const run = postedRun(ledger, existingRun(ledger, args.number));
  const content = args.party
    ? statementOf(ledger, run, partyOf(run.number, run.parties, args.party))
    : registerExport(ledger, run, linesOfRun(ledger.db, run.number));
  const notice = sentences(run.void && `Run ${run.number} is void, and the file says so.`, content.notice);
  return write(ledger, { ...content, notice }, args, task);
}

function* statementFiles(ledger: Ledger, run: PostedRun): Generator<NamedExport> {
  for (const party of run.parties) {
    const content = statementOf(ledger, run, party);
    for (const ending of ['pdf', 'xlsx'])
      yield { name: `${run.road}-${run.month}-run-${run.number}-${party.party}.${ending}`, content };
  }
}

/** Says what the statements lack for mailing. */
function missingAddresses({ parties, directory, settings }: PostedRun): string {
  const marks = parties.map(({ party }) => party).filter((mark) => !directory.get(mark)?.address);
  return sentences(
    !settings.roadAddress && 'Your road has no address in Settings.',
    marks.length > 0 && `The parties table has no address for ${firstFew(marks, MOST_NAMED, 'other')}.`,
  );
}

/** `path` is a folder, or a zip archive if it ends in `.zip`, because a browser can save only one file. */
export const exportStatementsArgs = z.strictObject({ number: id, path });

export async function exportStatements(
  ledger: Ledger,
  args: z.output<typeof exportStatementsArgs>,
  task: Task,
): Promise<StatementFiles> {
  const run = postedRun(ledger, runInForce(ledger, args.number, 'statements to send'));
  const files = await writeFolder(ledger, statementFiles(ledger, run), args.path, task);
  const notice =
    files.length === 0 ? `Run ${run.number} is empty, so no party has a statement.` : missingAddresses(run);
  return { path: args.path, rows: run.parties.length, files, ...(notice && { notice }) };
}

export const exportJournalArgs = destination.extend({ number: id, style: z.enum(JOURNAL_STYLES).optional() });

export function exportJournal(ledger: Ledger, args: z.output<typeof exportJournalArgs>, task: Task): Promise<RunFile> {
  const run = postedRun(ledger, runInForce(ledger, args.number, 'journal entry'));
  return write(ledger, journalExport(run, args.style ?? 'quickbooks'), args, task);
}
