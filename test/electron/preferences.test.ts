import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { askedLedger } from '../../electron/ledger-choice.ts';
import { Preferences } from '../../electron/preferences.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

const FIRST = { bounds: null, maximized: false, zoomLevel: 0, recent: [] };
const read = (text) => new Preferences(writeFiles(scratchFolder(), { 'preferences.json': text })[0]).values;

test('a damaged file is ignored, and a bad value does not affect the others', () => {
  for (const text of ['', '{"bounds":', 'null', '[]']) expect(read(text)).toEqual(FIRST);
  expect(read('{"zoomLevel":99,"bounds":{"width":-1},"maximized":true}')).toEqual({ ...FIRST, maximized: true });
});

test('the ten latest ledgers are kept, each once, in the mode last used', () => {
  const path = join(scratchFolder(), 'preferences.json');
  const preferences = new Preferences(path);
  for (const name of 'abcdefghijkl') preferences.addRecent({ path: name, readOnly: false });
  preferences.addRecent({ path: 'f', readOnly: true });
  const { recent } = new Preferences(path).values;
  expect(recent.map((ledger) => ledger.path).join('')).toBe('flkjihgedc');
  expect(recent[0].readOnly).toBe(true);
});

test.each([
  [['.', '--no-sandbox', '--user-data-dir=x.carhire'], undefined, false],
  [['.', 'March.CARHIRE'], 'March.CARHIRE', false],
  [['--read-only', 'March.carhire'], 'March.carhire', true],
  [['--ledger', 'books.db', '--read-only'], 'books.db', true],
])('a launch with %j', (args, name, readOnly) => {
  expect(askedLedger(args, 'books')).toEqual({ path: name && resolve('books', name), readOnly });
});
