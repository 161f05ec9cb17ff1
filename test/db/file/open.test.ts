import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { brokenChecksums } from '../../../db/file/checksums.ts';
import { openDatabase } from '../../../db/file/open.ts';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { scratchFolder } from '../../support/scratch.ts';

const newPath = () => join(scratchFolder(), 'test.carhire');
const formatAt = (path) => {
  const db = new Sqlite(path);
  const format = db.pragma('user_version', { simple: true });
  db.close();
  return format;
};

test.each([
  ['is not a ledger', (path) => writeFileSync(path, 'mark,owner\n'.repeat(100))],
  ['another program', (path) => new Sqlite(path).exec('CREATE TABLE other (x)').close()],
  ['a newer Car Hire Ledger', (path) => openDatabase(path, true, [...MIGRATIONS, 'CREATE TABLE later (x)']).close()],
])('a file that we cannot use is refused and left alone: %s', (cause, make) => {
  const path = newPath();
  make(path);
  const before = readFileSync(path);
  expect(() => openDatabase(path, true)).toThrow(cause);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a missing folder or ledger is not replaced by an empty one', () => {
  const path = newPath();
  expect(() => openDatabase(join(path, 'deeper.carhire'), true)).toThrow('cannot be reached');
  expect(() => openDatabase(path, false)).toThrow('There is no ledger');
  expect(existsSync(path)).toBe(false);
});

test('a migration takes a backup first, and one that fails changes nothing', () => {
  const path = newPath();
  const format = MIGRATIONS.length;
  openDatabase(path, true).close();
  expect(() => openDatabase(path, true, [...MIGRATIONS, 'CREATE TABLE later (x)', 'NOT SQL'])).toThrow('syntax');
  expect(formatAt(path)).toBe(format);
  openDatabase(path, true, [...MIGRATIONS, 'CREATE TABLE later (x)']).close();
  expect([formatAt(path), formatAt(`${path}.format-${format}.backup`)]).toEqual([format + 1, format]);
});

test('a migration that changes sealed tables breaks no seal, and mends none', () => {
  const path = newPath();
  openDatabase(path, true).exec("INSERT INTO reclaim VALUES (1, 'PVRR', 'NS', 'reclaim')").close();
  new Sqlite(path).exec("INSERT INTO closing VALUES (1, 'PVRR', 1, '', '')").close();
  const later = 'ALTER TABLE reclaim ADD COLUMN later TEXT; ALTER TABLE closing ADD COLUMN later TEXT';
  const db = openDatabase(path, false, [...MIGRATIONS, later]);
  expect(brokenChecksums(db)).toEqual(['closings']);
  db.close();
});

test("commits and checkpoints are flushed through the drive's cache, which macOS does only when asked", () => {
  const db = openDatabase(newPath(), true);
  const settings = ['synchronous', 'fullfsync', 'checkpoint_fullfsync'].map((name) =>
    db.pragma(name, { simple: true }),
  );
  db.close();
  expect(settings).toEqual([2, 1, 1]);
});
