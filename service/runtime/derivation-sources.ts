import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** All that is stored in a derived table is computed by these files and what they import. */
const ENTRY_POINTS = [
  'service/imports/rebuild.ts',
  'service/results/road-months.ts',
  'service/runtime/ledger.ts',
  // These cache totals.
  'service/findings/totals.ts',
  'service/trends/findings.ts',
  'db/results/hire-totals.ts',
  'db/results/balances.ts',
  'db/decisions/adjustments.ts',
  'db/results/earned.ts',
  'service/trends/hire.ts',
];

/** An import of types alone runs no code, so it is left out. */
const IMPORT = /^(?:import (?!type )|export [*{])[^;']*'([^']+)';|\bimport\('([^']+)'\)/gm;

/**
 * Maps each source file that decides derived results to its text, and each library that they import to its version.
 * Paths and line endings are the same on every system.
 */
export function derivationSources(root: string): Map<string, string> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const { packages } = JSON.parse(read('package-lock.json'));
  const sources = new Map<string, string>();
  const paths = new Set(ENTRY_POINTS);
  for (const path of paths) {
    const text = read(path);
    sources.set(path, text);
    for (const match of text.matchAll(IMPORT)) {
      const target = match[1] ?? match[2] ?? '';
      const library = `node_modules/${target.split('/', target.startsWith('@') ? 2 : 1).join('/')}`;
      if (target.startsWith('.')) paths.add(posix.join(posix.dirname(path), target));
      else if (library in packages) sources.set(library, packages[library].version);
    }
  }
  return sources;
}

export function derivationOf(root: string): string {
  return createHash('sha256')
    .update(JSON.stringify([...derivationSources(root)]))
    .digest('hex');
}
