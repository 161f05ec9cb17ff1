// An import that takes the place of earlier files. They go first, so that the new lines are not repeats of theirs.

import { resolve } from 'node:path';
import { z } from 'zod';
import { groupBy } from '../../../core/common/lists.ts';
import { findSource, findSourceByHash, type Source } from '../../../db/imports/sources.ts';
import { firstFew } from '../../files/writers/wording.ts';
import { id, text } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Taken } from '../intake.ts';
import { existingImport } from '../remove-import.ts';

const MOST_NAMES = 5;

export const correctionArgs = z.strictObject({
  /** The import to take out. The new files must stand in for all of its files. */
  replace: id.optional(),
  /** The name or path of the one file to take out of that import. */
  only: text.optional(),
  /** Single files to take out, each by its SHA-256. */
  replaceFiles: z.array(text).optional(),
  /** If a statement may correct an earlier one, keep nothing and reply with the comparison. */
  review: z.boolean().optional(),
});

export type CorrectionArgs = z.output<typeof correctionArgs>;

function formatNames(names: readonly string[]): string {
  return firstFew(names, MOST_NAMES, 'other file');
}

function filesOfImport(ledger: Ledger, importId: number, only: string | undefined): Source[] {
  const { files } = existingImport(ledger, importId);
  if (only === undefined) return files;
  const named = files.filter(({ name, path }) => name === only || resolve(path) === resolve(only));
  if (named.length === 1) return named;
  const message =
    named.length === 0
      ? `Import ${importId} has no file named ${only}. It holds ${formatNames(files.map(({ name }) => name))}.`
      : `Import ${importId} has ${named.length} files named ${only}. Give one's path: ${formatNames(named.map(({ path }) => path))}.`;
  throw new Refusal('invalid', message);
}

export function filesToReplace(ledger: Ledger, { replace, only, replaceFiles = [] }: CorrectionArgs): Source[] {
  if (replace !== undefined && replaceFiles.length > 0)
    throw new Refusal('invalid', 'Replace either an import or single files, not both.');
  if (replace !== undefined) return filesOfImport(ledger, replace, only);
  if (only !== undefined) throw new Refusal('invalid', '--only needs --replace, with the number of the import.');
  return [...new Set(replaceFiles)].map((sha256) => {
    const file = findSourceByHash(ledger.db, sha256);
    if (!file) throw new Refusal('not-found', 'The file to replace is no longer in the ledger. Nothing was changed.');
    return file;
  });
}

/** Throws, which puts the earlier files back, unless the new files can stand in for them. */
export function checkReplacement(
  { db }: Ledger,
  { replace }: CorrectionArgs,
  removed: readonly Source[],
  taken: readonly Taken[],
): void {
  if (removed.length === 0) return;
  const refuse = (cause: string): never => {
    const kept = replace === undefined ? 'the earlier file stays' : `import ${replace} stays`;
    throw new Refusal('invalid', `Nothing was imported, and ${kept}. ${cause}`);
  };
  const stored = taken.map(({ source }) => (source === undefined ? undefined : findSource(db, source)));
  const isRead = (file: Source | undefined): file is Source =>
    file !== undefined && (file.rejected === 0 || file.added + file.repeated > 0);
  const unread = taken.find((_, index) => !isRead(stored[index]))?.file;
  // Single files are chosen from a review, which has shown that a file that was read corrects them.
  if (unread && replace !== undefined)
    refuse(`${unread.path}: ${unread.problems[0]?.message ?? 'Every record in it was rejected.'}`);

  const brought = [...new Map(stored.filter(isRead).map((file) => [file.sha256, file])).values()];
  const without = (files: readonly Source[], others: readonly Source[]): Source[] => {
    const hashes = new Set(others.map(({ sha256 }) => sha256));
    return files.filter(({ sha256 }) => !hashes.has(sha256));
  };
  const standIns = groupBy(without(brought, removed), ({ kind }) => kind);
  const lost = [...groupBy(without(removed, brought), ({ kind }) => kind)].flatMap(([kind, files]) =>
    (standIns.get(kind)?.length ?? 0) < (replace === undefined ? 1 : files.length) ? files : [],
  );
  if (lost.length === 0) return;
  const names = formatNames(lost.map(({ name }) => name));
  if (replace === undefined || removed.length === 1) refuse(`No new file is of the same kind as ${names}.`);
  const [likely, another] = removed.filter(({ kind }) => standIns.has(kind));
  refuse(
    `It holds more than the new files replace: ${names}. ` +
      `To replace one file and keep the others, add --only ${likely && !another ? `"${likely.name}"` : 'and its name'}. ` +
      `To take them all out, run "carhire remove-import ${replace}" first.`,
  );
}
