import { relative, resolve } from 'node:path';
import { z } from 'zod';
import { groupBy, sum } from '../../core/common/lists.ts';
import { counted, listed } from '../../core/common/words.ts';
import type { Problem } from '../../core/records/reading.ts';
import { nameRow } from '../../core/tables/row-cells.ts';
import { transaction } from '../../db/file/database.ts';
import { LEDGER_ENDINGS } from '../../db/file/ledger-file.ts';
import { problemsPage } from '../../db/imports/problems.ts';
import * as sources from '../../db/imports/sources.ts';
import { listInputs } from '../files/input/index.ts';
import { type InputFile, MappableFile, type RefusedFile } from '../files/input/input-file.ts';
import type { ListedInput } from '../files/input/listing.ts';
import { path, text } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { findChanges } from './corrections/changes.ts';
import { type CorrectionArgs, checkReplacement, correctionArgs, filesToReplace } from './corrections/replace.ts';
import { reviewOf } from './corrections/review.ts';
import { correctionWarnings } from './corrections/warnings.ts';
import { refusalOf } from './file-failure.ts';
import { blankResult, Intake, type Taken } from './intake.ts';
import { chooseReading, type MappingChoices } from './mappings/choose.ts';
import { chosenFile, chosenInput } from './mappings/chosen-file.ts';
import { checkSameReading, findMappedCopy, mappedResult, presentReading } from './mappings/mapped-sources.ts';
import { mappingChoices } from './mappings/saved.ts';
import { answers } from './mappings/schema.ts';
import { removeFiles } from './remove-import.ts';
import { logRowChange } from './replacements.ts';
import type { CorrectionReview, ImportedFile, ImportResult } from './types.ts';

const PROBLEMS_IN_REPLY = 1000;

interface Batch extends CorrectionArgs {
  inputs: ListedInput[];
  choices: MappingChoices;
  uploadedTo?: string | undefined;
}

function refused(path: string, error: RefusedFile): Taken {
  const problems = [{ line: error.line, message: error.message, rejected: 1 }];
  const remedy = error instanceof MappableFile && { needs: error.needs, asks: error.asks };
  return { file: { ...blankResult(path, 'unknown'), rejected: 1, problems, problemCount: 1, ...remedy } };
}

/** A file already in the ledger is not questioned again, even if its mapping has since changed. */
async function orKnownCopy(
  { db }: Ledger,
  file: InputFile,
  error: RefusedFile,
  choices: MappingChoices,
): Promise<Taken> {
  try {
    const known = error instanceof MappableFile && !choices.isForced && (await findMappedCopy(db, file));
    if (!known) return refused(file.path, error);
    const problems = checkSameReading(db, known, presentReading(db, known, choices));
    return { file: { ...blankResult(file.path, known.kind), known: true, problems }, source: known.source };
  } catch (later) {
    return refused(file.path, refusalOf(db, later));
  }
}

async function takeFiles(
  ledger: Ledger,
  intake: Intake,
  { inputs, choices, uploadedTo }: Batch,
  task: Task,
): Promise<Taken[]> {
  const total = sum(inputs, (input) => ('refused' in input ? 0 : input.sizeBytes));
  const taken: Taken[] = [];
  let doneBytes = 0;
  let shownBytes = 0;
  for (const input of inputs) {
    const path = uploadedTo ? relative(uploadedTo, input.path) : input.path;
    if ('refused' in input) {
      taken.push(refused(path, input.refused));
      continue;
    }
    const onRead = (bytes: number): Promise<void> => {
      // A table is read more than once, and the bar must not run backwards.
      shownBytes = Math.max(shownBytes, Math.round(doneBytes + Math.min(bytes, input.sizeBytes)));
      return task.step({ stage: 'reading', label: input.name, done: shownBytes, total });
    };
    const file = { path, name: input.name, sizeBytes: input.sizeBytes, open: () => input.open() };
    try {
      taken.push(await intake.take(file, onRead, await chooseReading(file, choices)));
    } catch (error) {
      taken.push(await orKnownCopy(ledger, file, refusalOf(ledger.db, error), choices));
      // A reader may have taken a cancel for a fault in the file. This step throws it again.
      await onRead(input.sizeBytes);
    }
    doneBytes += input.sizeBytes;
  }
  return taken;
}

/** A removal that finds no row is only a warning in the reply: whether it finds one depends on the other files. */
function noteChanges(ledger: Ledger, { file, writer }: Taken): void {
  for (const { before, after } of writer?.rowChanges ?? []) {
    if (before) {
      file.replaced += 1;
      logRowChange(ledger, before, after);
    } else {
      const message = `Nothing was removed: the ledger has no row for ${nameRow(after)}.`;
      file.problems.push({ line: after.line, message, rejected: 0 });
    }
  }
}

function resultOf(ledger: Ledger, { file, source }: Taken, warnings: readonly Problem[]): ImportedFile {
  const stored = source === undefined ? undefined : sources.findSource(ledger.db, source);
  if (!stored) return file;
  const added = file.known ? 0 : stored.added;
  const kept = problemsPage(ledger.db, stored.source, { limit: PROBLEMS_IN_REPLY }).problems;
  const problems = [...warnings, ...kept, ...file.problems].slice(0, PROBLEMS_IN_REPLY);
  const problemCount = warnings.length + stored.problemCount + file.problems.length;
  const { rejected } = stored;
  const repeated = stored.added + stored.repeated - added;
  return { ...file, added, repeated, rejected, problems, problemCount, ...mappedResult(ledger.db, stored) };
}

/** Thrown to undo an import that the clerk must see first. */
class NeedsReview extends Error {
  readonly review: CorrectionReview;

  constructor(review: CorrectionReview) {
    super('The import may be a correction.');
    this.review = review;
  }
}

async function takeBatch(ledger: Ledger, batch: Batch, task: Task): Promise<ImportResult> {
  const { db } = ledger;
  const removed = filesToReplace(ledger, batch);
  removeFiles(ledger, removed, { areReplaced: true });
  const intake = new Intake(ledger, task, batch.replaceFiles);
  const { importId } = intake;
  const taken = await takeFiles(ledger, intake, batch, task);
  const fresh = taken.filter(({ writer }) => writer);
  await intake.settle();
  checkReplacement(ledger, batch, removed, taken);
  const replacedFiles = removed.filter(({ sha256 }) => !sources.findSourceByHash(db, sha256));
  for (const one of fresh) noteChanges(ledger, one);

  const firstStatement = fresh.find(({ file }) => file.kind === 'statement')?.source;
  const changes = firstStatement === undefined ? [] : await findChanges(ledger, firstStatement, task);
  const review = batch.review && (await reviewOf(ledger, importId, changes, task));
  if (review) throw new NeedsReview(review);
  const changesIn = groupBy(changes, ({ at }) => at.source);
  const files = taken.map((one) =>
    resultOf(ledger, one, correctionWarnings(db, (one.writer && changesIn.get(one.writer.source)) ?? [])),
  );
  const added = sum(files, (file) => file.added);
  const repeated = sum(files, (file) => file.repeated);
  const rejected = sum(files, (file) => file.rejected);
  const replacing = replacedFiles.length > 0 && { replacedFiles };
  if (fresh.length === 0) sources.withdrawImport(db, importId);
  else {
    const counts = `${added} added, ${repeated} repeated, ${rejected} rejected`;
    const instead = replacing ? `, in place of ${listed(replacedFiles.map(({ name }) => name))}` : '';
    ledger.log('import', `Import ${importId}: ${counted(fresh.length, 'new file')}${instead}; ${counts}.`);
  }
  return { added, repeated, rejected, importId: fresh.length > 0 ? importId : null, files, ...replacing };
}

/** One transaction: a file that fails is left out, and any other failure leaves the ledger as it was. */
async function importBatch(ledger: Ledger, batch: Batch, task: Task): Promise<ImportResult> {
  try {
    return await transaction(ledger.db, () => takeBatch(ledger, batch, task));
  } catch (error) {
    if (!(error instanceof NeedsReview)) throw error;
    return { added: 0, repeated: 0, rejected: 0, importId: null, files: [], review: error.review };
  }
}

export const importArgs = correctionArgs.extend({
  paths: z.array(path).min(1),
  /** Files to skip. */
  except: z.array(path).optional(),
  /** A temporary folder to leave out of the paths shown. */
  uploadedTo: path.optional(),
  /** The saved mapping for files in other layouts, or null for none. If omitted, each file finds its own. */
  mapping: text.nullable().optional(),
  /** The values that mappings ask for. */
  answers: answers.optional(),
});

export async function importFiles(
  ledger: Ledger,
  args: z.output<typeof importArgs>,
  task: Task,
): Promise<ImportResult> {
  const choices = mappingChoices(ledger, args);
  const ledgerFiles = LEDGER_ENDINGS.map((ending) => ledger.path + ending);
  const passedOver = new Set([...ledgerFiles, ...(args.except ?? [])].map((path) => resolve(path)));
  const inputs = (await listInputs(args.paths)).filter(({ path }) => !passedOver.has(resolve(path)));
  return importBatch(ledger, { ...args, inputs, choices }, task);
}

export const importFileArgs = chosenFile.extend({
  ...correctionArgs.shape,
  mapping: text.nullable(),
  uploadedTo: path.optional(),
});

export async function importFile(
  ledger: Ledger,
  args: z.output<typeof importFileArgs>,
  task: Task,
): Promise<ImportResult> {
  const choices = { ...mappingChoices(ledger, args), isForced: true };
  return importBatch(ledger, { ...args, inputs: [await chosenInput(args)], choices }, task);
}
