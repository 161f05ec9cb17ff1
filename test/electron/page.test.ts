import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { pageFile } from '../../electron/page.ts';

const folder = resolve('dist/renderer');

test.each([
  ['app://carhire/', 'index.html'],
  ['app://carhire/?a=b#/findings', 'index.html'],
  ['app://carhire/assets/a%20b.js', 'assets/a b.js'],
])('%s is a file of the window', (url, name) => {
  expect(pageFile(url, folder)).toBe(join(folder, name));
});

test.each([
  'app://carhire/..%2Fcarhire.cjs',
  'app://carhire/..%2Frenderer-other/index.html',
  'app://carhire/%',
  'app://carhire.other/index.html',
  'file:///index.html',
])('%s is not', (url) => {
  expect(pageFile(url, folder)).toBeNull();
});
