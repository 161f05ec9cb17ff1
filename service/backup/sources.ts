import { createHash } from 'node:crypto';
import { type Database, LedgerError } from '../../db/file/database.ts';
import { allSources, type Source } from '../../db/imports/sources.ts';
import { storedFile } from '../imports/source-store.ts';
import type { Task } from '../runtime/task.ts';

async function isAsImported(db: Database, source: Source): Promise<boolean> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of storedFile(db, source).open()) hash.update(chunk);
  } catch (error) {
    if (error instanceof LedgerError) return false;
    throw error;
  }
  return hash.digest('hex') === source.sha256;
}

export async function sourceProblems(db: Database, task: Task): Promise<string[]> {
  const sources = allSources(db);
  const problems: string[] = [];
  for (const [done, source] of sources.entries()) {
    await task.step({ stage: 'reading', label: source.name, done, total: sources.length });
    if (!(await isAsImported(db, source)))
      problems.push(
        `The ledger's copy of ${source.name} is not the file that was imported (SHA-256 ${source.sha256}).`,
      );
  }
  return problems;
}
