import { existsSync, rmSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { writeCopy } from '../../db/copies.ts';
import { LedgerError, transaction } from '../../db/database.ts';
import { explainLedgerError, isDamage } from '../../db/open.ts';
import type { ArgsOf, ReplyOf } from '../api/index.ts';
import { Refusal } from '../failure.ts';
import type { Ledger } from '../ledger.ts';
import { replaceFile } from '../replace-file.ts';

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

export async function backUp(ledger: Ledger, { path, keepExisting }: ArgsOf<'backup'>): Promise<ReplyOf<'backup'>> {
  if (isSameFile(path, ledger.path)) throw new Refusal('invalid', `${path} is the ledger itself.`);
  if (keepExisting && existsSync(path)) throw new Refusal('invalid', `${path} exists. It was left as it is.`);
  if (existsSync(`${path}-wal`)) throw new Refusal('invalid', `${path} is a ledger in use. It was left as it is.`);
  await replaceFile(path, async (partPath) => {
    rmSync(partPath, { force: true });
    try {
      writeCopy(ledger.db, partPath);
    } catch (error) {
      const explained = explainLedgerError(error, isDamage(error) ? ledger.path : path);
      throw explained instanceof LedgerError ? new LedgerError(`No backup was made. ${explained.message}`) : explained;
    }
  });
  await transaction(ledger.db, () => ledger.log('backup', `Backed up to ${basename(path)}.`));
  return { path, sizeBytes: statSync(path).size };
}
