import { relative, resolve } from 'node:path';
import { z } from 'zod';
import { sum } from '../../core/common/lists.ts';
import { counted } from '../../core/common/words.ts';
import { nameRow } from '../../core/tables/row-cells.ts';
import { transaction } from '../../db/file/database.ts';
import { LEDGER_ENDINGS } from '../../db/file/ledger-file.ts';
import { problemsPage } from '../../db/imports/problems.ts';
import * as sources from '../../db/imports/sources.ts';
import { listInputs } from '../files/input/index.ts';
import { type InputFile, MappableFile, RefusedFile } from '../files/input/input-file.ts';
import type { ListedInput } from '../files/input/listing.ts';
import { path, text } from '../runtime/arguments.ts';
import { fileCause } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { blankResult, Intake, type Taken } from './intake.ts';
import { chooseReading, type MappingChoices } from './mappings/choose.ts';
import { chosenFile, chosenInput } from './mappings/chosen-file.ts';
import { checkSameReading, findMappedCopy, mappedResult, presentReading } from './mappings/mapped-sources.ts';
import { mappingChoices } from './mappings/saved.ts';
import { answers } from './mappings/schema.ts';
import { logRowChange } from './replacements.ts';
import type { ImportedFile, ImportResult } from './types.ts';

const PROBLEMS_IN_REPLY = 1000;

interface Batch {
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
    if (later instanceof RefusedFile) return refused(file.path, later);
    throw later;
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
      const cause = fileCause(error);
      if (error instanceof RefusedFile) taken.push(await orKnownCopy(ledger, file, error, choices));
      else if (cause) taken.push(refused(path, new RefusedFile(`The file could not be read: ${cause}.`)));
      else throw error;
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

function resultOf(ledger: Ledger, { file, source }: Taken): ImportedFile {
  const stored = source === undefined ? undefined : sources.findSource(ledger.db, source);
  if (!stored) return file;
  const added = file.known ? 0 : stored.added;
  const kept = problemsPage(ledger.db, stored.source, { limit: PROBLEMS_IN_REPLY }).problems;
  const problems = [...kept, ...file.problems].slice(0, PROBLEMS_IN_REPLY);
  const problemCount = stored.problemCount + file.problems.length;
  const { rejected } = stored;
  const repeated = stored.added + stored.repeated - added;
  return { ...file, added, repeated, rejected, problems, problemCount, ...mappedResult(ledger.db, stored) };
}

/** One transaction: a file that is refused is left out, and any other failure leaves the ledger as it was. */
function importBatch(ledger: Ledger, batch: Batch, task: Task): Promise<ImportResult> {
  const { db } = ledger;
  return transaction(db, async () => {
    const intake = new Intake(ledger, task);
    const { importId } = intake;
    const taken = await takeFiles(ledger, intake, batch, task);
    const fresh = taken.filter(({ writer }) => writer);
    await intake.settle();
    for (const one of fresh) noteChanges(ledger, one);

    const files = taken.map((one) => resultOf(ledger, one));
    const added = sum(files, (file) => file.added);
    const repeated = sum(files, (file) => file.repeated);
    const rejected = sum(files, (file) => file.rejected);
    if (fresh.length === 0) sources.withdrawImport(db, importId);
    else {
      const counts = `${added} added, ${repeated} repeated, ${rejected} rejected`;
      ledger.log('import', `Import ${importId}: ${counted(fresh.length, 'new file')}; ${counts}.`);
    }
    return { added, repeated, rejected, importId: fresh.length > 0 ? importId : null, files };
  });
}

export const importArgs = z.strictObject({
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
  return importBatch(ledger, { inputs, choices, uploadedTo: args.uploadedTo }, task);
}

export const importFileArgs = chosenFile.extend({ mapping: text.nullable(), uploadedTo: path.optional() });

export async function importFile(
  ledger: Ledger,
  args: z.output<typeof importFileArgs>,
  task: Task,
): Promise<ImportResult> {
  const choices = { ...mappingChoices(ledger, args), isForced: true };
  return importBatch(ledger, { inputs: [await chosenInput(args)], choices, uploadedTo: args.uploadedTo }, task);
}
