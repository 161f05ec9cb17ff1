import { appendFileSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DERIVATION } from '../../../service/runtime/derivation.ts';
import { derivationOf, derivationSources } from '../../../service/runtime/derivation-sources.ts';

const ROOT = join(import.meta.dirname, '../../..');
const FILES = globSync('{core,db,service,renderer}/**/*.{ts,tsx}', { cwd: ROOT }).map((path) =>
  path.replaceAll('\\', '/'),
);
const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

test('the derivation follows readers, rules, derived tables and libraries, but not line endings or the window', () => {
  const copy = mkdtempSync(join(tmpdir(), 'carhire-sources-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of [...FILES, 'package-lock.json']) {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    const text = textOf(path).replace(/\r?\n/g, '\r\n');
    writeFileSync(join(copy, path), path.startsWith('renderer/') ? `${text}// Changed.` : text);
  }
  expect(derivationOf(copy)).toBe(DERIVATION);

  const seen = new Set([DERIVATION]);
  for (const path of ['core/train2/layout.ts', 'core/tables/dates.ts', 'core/hire/rates.ts', 'db/results/derived.ts']) {
    appendFileSync(join(copy, path), '// Changed.');
    seen.add(derivationOf(copy));
  }
  const lock = JSON.parse(textOf('package-lock.json'));
  lock.packages['node_modules/iconv-lite'].version = '0.0.0';
  writeFileSync(join(copy, 'package-lock.json'), JSON.stringify(lock));
  expect(seen.add(derivationOf(copy)).size).toBe(6);
});

test('every file that stores a derived result counts toward the derivation', () => {
  const sources = derivationSources(ROOT);
  const writers = FILES.filter((path) =>
    /(?:INTO |into: '|insert\(db, '|add\w*\('|= `)derived_|cachedTotal\(/.test(textOf(path)),
  );
  expect(writers.length).toBeGreaterThan(10);
  expect(writers.filter((path) => !sources.has(path))).toEqual([]);
});
