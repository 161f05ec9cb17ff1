import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';

export const LEDGER_EXTENSION = 'carhire';

export const ledgerChoice = z.object({ path: z.string().min(1), readOnly: z.boolean() });

/** A ledger, and how it is opened. */
export type LedgerChoice = z.infer<typeof ledgerChoice>;

export function withMode(name: string, { readOnly }: LedgerChoice): string {
  return readOnly ? `${name} (read-only)` : name;
}

export function ledgerTitle(ledger: LedgerChoice): string {
  return withMode(basename(ledger.path), ledger);
}

/** Reads `[--read-only] [--ledger FILE | FILE.carhire]` from among Chromium's own switches. */
export function askedLedger(args: string[], folder: string): { path: string | undefined; readOnly: boolean } {
  const { values, positionals } = parseArgs({ args, strict: false, options: { ledger: { type: 'string' } } });
  const path =
    typeof values.ledger === 'string'
      ? values.ledger
      : positionals.find((word) => word.toLowerCase().endsWith(`.${LEDGER_EXTENSION}`));
  return { path: path ? resolve(folder, path) : undefined, readOnly: 'read-only' in values };
}
