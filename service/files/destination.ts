import { existsSync } from 'node:fs';
import { identityOf, LEDGER_ENDINGS } from '../../db/file/ledger-file.ts';
import { realPathOf } from '../../db/file/shares.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';

export function checkIsNotLedger(path: string, ledgerPath: string): void {
  const isSameFile = existsSync(path) && identityOf(path) === identityOf(ledgerPath);
  const isPart = LEDGER_ENDINGS.some((ending) => realPathOf(path) === realPathOf(ledgerPath) + ending);
  if (isSameFile || isPart) throw new Refusal('invalid', `${path} is the ledger itself.`);
}

export function checkDestination(ledger: Ledger, path: string, keepExisting = false): void {
  checkIsNotLedger(path, ledger.path);
  if (keepExisting && existsSync(path)) throw new Refusal('invalid', `${path} exists. It was left as it is.`);
}
