import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const LAYERS = ['core', 'db', 'service', 'cli', 'electron', 'renderer'];

/** Every import between two source files, type imports included, as a pair of paths from the root. */
function importsIn(layer) {
  const names = readdirSync(join(ROOT, layer), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  return names.flatMap((name) => {
    const file = `${layer}/${name.replaceAll('\\', '/')}`;
    const found = readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:from|import)\s*\(?'(\.[^']*\.tsx?)'/g);
    return Array.from(found, ([, path]) => [file, posix.join(posix.dirname(file), path)]);
  });
}

/** An import joins the two files or folders at which its paths part. Gives the imports that lie on a cycle of those. */
function importsInCycles(imports) {
  const edges = imports.map(([file, target]) => {
    const [from, to] = [file.split('/'), target.split('/')];
    const depth = from.findIndex((name, index) => name !== to[index]) + 1;
    return {
      from: from.slice(0, depth).join('/'),
      to: to.slice(0, depth).join('/'),
      text: `${file} imports ${target}`,
    };
  });
  const leaving = Map.groupBy(edges, ({ from }) => from);
  return edges
    .filter(({ from, to }) => {
      const reached = new Set([to]);
      for (const node of reached) for (const edge of leaving.get(node) ?? []) reached.add(edge.to);
      return reached.has(from);
    })
    .map(({ text }) => text);
}

test('a cycle is found among files, and among folders whose files have none', () => {
  const files = [
    ['a/x.ts', 'a/y.ts'],
    ['a/y.ts', 'a/z.ts'],
    ['a/z.ts', 'a/x.ts'],
    ['a/w.ts', 'a/x.ts'],
  ];
  expect(importsInCycles(files)).toHaveLength(3);
  expect(
    importsInCycles([
      ['a/x.ts', 'b/y.ts'],
      ['b/z.ts', 'a/w.ts'],
    ]),
  ).toHaveLength(2);
  expect(
    importsInCycles([
      ['a/x.ts', 'b/y.ts'],
      ['a/w.ts', 'b/z.ts'],
    ]),
  ).toEqual([]);
});

test.each(LAYERS)('%s/ has no import cycle among its files or its folders', (layer) => {
  const imports = importsIn(layer);
  expect(imports.length).toBeGreaterThan(0);
  expect(importsInCycles(imports)).toEqual([]);
});
