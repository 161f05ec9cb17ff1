import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const FOLDERS = ['core', 'db', 'service', 'cli', 'electron', 'renderer', 'scripts', 'test'];
const MAY_IMPORT = {
  core: ['core'],
  db: ['db', 'core'],
  service: ['service', 'db', 'core'],
  cli: ['cli', 'service'],
  electron: ['electron', 'service'],
  renderer: ['renderer', 'core'],
};

const importOf = (specifier) => `import { value } from '${specifier}';\nexport const copy = value;\n`;

const cases = [
  ...Object.entries(MAY_IMPORT).flatMap(([folder, targets]) => [
    ...FOLDERS.flatMap((target) =>
      [
        [folder, importOf(`../${target}/module.ts`)],
        [`${folder}/subject`, importOf(`../../${target}/subject/module.ts`)],
        [folder, `export { value } from '../${target}/module.ts';\n`],
        [folder, `export const later = import('../${target}/module.ts');\n`],
        [folder, `import type { Shape } from '../${target}/module.ts';\nexport type Copy = Shape;\n`],
      ].map(([place, source]) => ({ place, source, allowed: targets.includes(target) })),
    ),
    { place: folder, source: importOf('./module.ts'), allowed: true },
    { place: folder, source: importOf('better-sqlite3'), allowed: folder === 'db' },
    { place: folder, source: importOf('electron'), allowed: folder === 'electron' },
    { place: folder, source: importOf('node:fs'), allowed: folder !== 'core' && folder !== 'renderer' },
    { place: folder, source: importOf('zod'), allowed: folder !== 'core' },
    { place: folder, source: importOf('@scope/library/part'), allowed: folder !== 'core' },
  ]),
  { place: 'core', source: 'export const now = Date.now();\n', allowed: false },
  {
    place: 'renderer',
    source: "import type { Shape } from '../service/api/index.ts';\nexport type Copy = Shape;\n",
    allowed: true,
  },
  { place: 'renderer', source: importOf('../service/api/calls.ts'), allowed: false },
  ...['process', 'Buffer', 'global', 'require', '__dirname', 'setImmediate'].map((name) => ({
    place: 'renderer',
    source: `export const copy = ${name};\n`,
    allowed: false,
  })),
].map((item, index) => ({ ...item, path: `${item.place}/case-${index}.ts` }));

const scratch = mkdtempSync(join(tmpdir(), 'carhire-boundaries-'));
let refused = new Set();

beforeAll(() => {
  for (const name of ['biome.json', '.gitignore']) {
    copyFileSync(join(import.meta.dirname, '..', name), join(scratch, name));
  }
  for (const { path, source } of cases) {
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), source);
  }
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', '--reporter=json', '--max-diagnostics=none'], {
    cwd: scratch,
    encoding: 'utf8',
  });
  refused = new Set(
    JSON.parse(stdout)
      .diagnostics.filter(({ severity, category }) => severity === 'error' && /noRestricted|noNodejs/.test(category))
      .map(({ location }) => location.path.replaceAll('\\', '/')),
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

test.each(Object.keys(MAY_IMPORT))('the linter refuses exactly the imports that %s/ may not make', (folder) => {
  const misjudged = cases.filter(({ path, allowed }) => path.startsWith(`${folder}/`) && refused.has(path) === allowed);
  expect(misjudged).toEqual([]);
});

test.each(['index.ts', 'transport.ts'])('service/api/%s, which the window imports, loads no other module', (name) => {
  const source = readFileSync(join(import.meta.dirname, '../service/api', name), 'utf8');
  expect(source.match(/^(?:import (?!type )|export [*{]).*/gm)).toBeNull();
});
