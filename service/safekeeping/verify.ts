import { createHash } from 'node:crypto';
import { formatMonth } from '../../core/time.ts';
import { digestOfBook, wholeBooks } from '../../db/books.ts';
import { LedgerError, snapshot } from '../../db/database.ts';
import { digestOfReadings, isDerivationCurrent } from '../../db/derived.ts';
import { integrityProblems, rehearsal } from '../../db/integrity.ts';
import { logProblems } from '../../db/log.ts';
import { isDamage } from '../../db/open.ts';
import { allSources, type Source } from '../../db/sources.ts';
import type { ReplyOf } from '../api/index.ts';
import { freshBooks } from '../books.ts';
import { rebuild } from '../importing/rebuild.ts';
import { storedFile } from '../importing/source-store.ts';
import type { Ledger } from '../ledger.ts';
import { closingProblems } from '../review/closed-month.ts';
import type { Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';

const REMEDY = '"carhire rebuild" computes them again.';

async function isAsImported({ db }: Ledger, source: Source): Promise<boolean> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of storedFile(db, source).open()) hash.update(chunk);
  } catch (error) {
    if (error instanceof LedgerError) return false;
    throw error;
  }
  return hash.digest('hex') === source.sha256;
}

async function sourceProblems(ledger: Ledger, task: Task): Promise<string[]> {
  const sources = allSources(ledger.db);
  const problems: string[] = [];
  for (const [done, source] of sources.entries()) {
    await task.step({ stage: 'reading', label: source.name, done, total: sources.length });
    if (!(await isAsImported(ledger, source)))
      problems.push(
        `The ledger's copy of ${source.name} is not the file that was imported (SHA-256 ${source.sha256}).`,
      );
  }
  return problems;
}

function rebuildProblems(ledger: Ledger, task: Task): Promise<string[]> {
  const { db } = ledger;
  return rehearsal(db, async () => {
    const books = wholeBooks(db);
    const digestBooks = async (): Promise<string[]> =>
      (await freshBooks(ledger, books, task)).map(({ id }) => digestOfBook(db, id));
    const readings = digestOfReadings(db);
    const stored = await digestBooks();
    await rebuild(ledger, task);
    const rebuilt = await digestBooks();
    return [
      ...(digestOfReadings(db) === readings ? [] : [`The stored records differ from the source files. ${REMEDY}`]),
      ...books
        .filter((_, index) => stored[index] !== rebuilt[index])
        .map(
          ({ road, month }) => `The stored results for ${road}, ${formatMonth(month)} differ from a rebuild. ${REMEDY}`,
        ),
    ];
  });
}

async function problemsOf(ledger: Ledger, task: Task): Promise<string[]> {
  const { db } = ledger;
  const damage = integrityProblems(db);
  if (damage.length > 0) return damage;
  const [sources, log] = await snapshot(db, async () => [await sourceProblems(ledger, task), logProblems(db)] as const);
  // Results that another release derived are thrown away before they are used, so there is nothing to compare.
  const canCompare = sources.length === 0 && isDerivationCurrent(db);
  return [...sources, ...log, ...closingProblems(db), ...(canCompare ? await rebuildProblems(ledger, task) : [])];
}

/** Changes nothing. A ledger too damaged to read is a failed check, not a failure to run. */
export async function verify(workspace: Workspace, task: Task): Promise<ReplyOf<'verify'>> {
  try {
    const problems = await problemsOf(workspace.open(), task);
    return { ok: problems.length === 0, problems };
  } catch (error) {
    if (!isDamage(error)) throw error;
    return { ok: false, problems: [(workspace.explain(error) as Error).message] };
  }
}
