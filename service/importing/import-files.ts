import { relative, resolve } from 'node:path';
import type { Car } from '../../core/car.ts';
import type { CarFacts } from '../../core/history.ts';
import { sum } from '../../core/lists.ts';
import { changesMiles, mileageChanges, repeatedFacts } from '../../core/repeats.ts';
import { counted } from '../../core/words.ts';
import { transaction } from '../../db/database.ts';
import { problemsPage } from '../../db/problems.ts';
import * as sources from '../../db/sources.ts';
import type { ArgsOf, ImportedFile, ImportResult } from '../api/index.ts';
import { recomputeCars } from '../books.ts';
import { fileCause } from '../failure.ts';
import { detectKind, listInputs } from '../input/index.ts';
import { type InputFile, RefusedFile } from '../input/input-file.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { outdateBeyondCars } from './outdate.ts';
import { logReplacement } from './replacements.ts';
import { storeBytes, storedFile, watched } from './source-store.ts';
import { SourceWriter } from './source-writer.ts';

const PROBLEMS_IN_REPLY = 1000;
/** Storing a file takes about this share of the time that importing it does. */
const STORING_SHARE = 0.2;

/** A file of the import. It has a writer when it is new to the ledger. */
interface Taken {
  file: ImportedFile;
  source?: number;
  writer?: SourceWriter;
}

function blankResult(path: string, kind: string): ImportedFile {
  return { path, kind, added: 0, repeated: 0, rejected: 0, known: false, replaced: 0, problems: [], problemCount: 0 };
}

function refused(path: string, { line, message }: RefusedFile): Taken {
  return {
    file: { ...blankResult(path, 'unknown'), rejected: 1, problems: [{ line, message, rejected: 1 }], problemCount: 1 },
  };
}

async function takeFile(
  ledger: Ledger,
  importId: number,
  input: InputFile,
  onRead: (bytes: number) => Promise<void>,
): Promise<Taken> {
  const { db } = ledger;
  const kind = await detectKind(input);
  const file = blankResult(input.path, kind);
  const source = sources.insertSource(db, importId, { ...input, kind });
  const { sha256, sizeBytes } = await storeBytes(
    db,
    source,
    watched(input, (bytes) => onRead(bytes * STORING_SHARE)),
  );
  const known = sources.findSourceByHash(db, sha256);
  if (known) {
    sources.deleteSource(db, source);
    return { file: { ...file, known: true }, source: known.source };
  }
  sources.sealSource(db, source, sha256, sizeBytes);
  const writer = new SourceWriter(db, source);
  const stored = storedFile(db, { ...input, source, sizeBytes });
  await writer.read(
    watched(stored, (bytes) => onRead(sizeBytes * STORING_SHARE + bytes * (1 - STORING_SHARE))),
    kind,
  );
  outdateBeyondCars(ledger, { source, kind });
  for (const { before, after } of writer.rowChanges) logReplacement(ledger, before, after);
  return { file: { ...file, replaced: writer.rowChanges.length }, source, writer };
}

async function takeFiles(ledger: Ledger, importId: number, args: ArgsOf<'import'>, task: Task): Promise<Taken[]> {
  const ledgerFiles = ['', '-wal', '-shm'].map((ending) => ledger.path + ending);
  const passedOver = new Set([...ledgerFiles, ...(args.except ?? [])].map((path) => resolve(path)));
  const inputs = (await listInputs(args.paths)).filter(({ path }) => !passedOver.has(resolve(path)));
  const total = sum(inputs, (input) => ('refused' in input ? 0 : input.sizeBytes));
  const taken: Taken[] = [];
  let doneBytes = 0;
  let shownBytes = 0;
  for (const input of inputs) {
    const path = args.uploadedTo ? relative(args.uploadedTo, input.path) : input.path;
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
      taken.push(await transaction(ledger.db, () => takeFile(ledger, importId, file, onRead)));
    } catch (error) {
      const cause = fileCause(error);
      if (error instanceof RefusedFile) taken.push(refused(path, error));
      else if (cause) taken.push(refused(path, new RefusedFile(`The file could not be read: ${cause}.`)));
      else throw error;
    }
    doneBytes += input.sizeBytes;
  }
  return taken;
}

/** Recomputes the cars that the new files name. Only with a car's facts side by side do its repeats show. */
async function settleCars(ledger: Ledger, fresh: readonly Taken[], task: Task): Promise<void> {
  const bySource = new Map(fresh.map((taken) => [taken.source, taken]));
  const cars = new Set<Car>();
  for (const { writer } of fresh) for (const car of writer?.cars ?? []) cars.add(car);
  const countRepeats = (facts: CarFacts): void => {
    for (const fact of repeatedFacts(facts)) {
      const counts = bySource.get(fact.source)?.writer?.counts;
      if (!counts) continue;
      counts.added -= 1;
      counts.repeated += 1;
    }
    for (const change of mileageChanges(facts.mileage)) {
      const file = bySource.get(change.after.source)?.file;
      if (!file || !changesMiles(change)) continue;
      file.replaced += 1;
      logReplacement(ledger, change.before, change.after);
    }
  };
  await recomputeCars(ledger, Array.from(Float64Array.from(cars).sort()), task, countRepeats);
}

function resultOf(ledger: Ledger, { file, source }: Taken): ImportedFile {
  const stored = source === undefined ? undefined : sources.findSource(ledger.db, source);
  if (!stored) return file;
  const added = file.known ? 0 : stored.added;
  const { problems } = problemsPage(ledger.db, stored.source, { limit: PROBLEMS_IN_REPLY });
  const { rejected, problemCount } = stored;
  return { ...file, added, repeated: stored.added + stored.repeated - added, rejected, problems, problemCount };
}

/** One transaction: a file that is refused is left out, and any other failure leaves the ledger as it was. */
export function importFiles(ledger: Ledger, args: ArgsOf<'import'>, task: Task): Promise<ImportResult> {
  const { db } = ledger;
  return transaction(db, async () => {
    const importId = sources.insertImport(db, ledger.now(), ledger.user);
    const taken = await takeFiles(ledger, importId, args, task);
    const fresh = taken.filter(({ writer }) => writer);
    if (fresh.length > 0) await settleCars(ledger, fresh, task);
    for (const { writer } of fresh) if (writer) sources.saveCounts(db, writer.source, writer.counts);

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
