// Builds dist/. With --if-stale, does nothing when no source has changed since the last build.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  globSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BuildOptions, OutputOptions, Plugin } from 'rolldown';
import { DERIVATION } from '../service/runtime/derivation.ts';
import { licenseCollector } from './licenses.ts';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const STAMP = '.sources';
const SOURCES = [
  '{core,db,service,cli,electron,renderer}/**',
  'scripts/{build,licenses}.ts',
  'vite.config.ts',
  'tsconfig*.json',
  'package*.json',
];

function sourcesHash(): string {
  const hash = createHash('sha256');
  for (const path of globSync(SOURCES, { cwd: root }).sort()) {
    if (statSync(join(root, path)).isFile()) hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex');
}

function bundle(input: string, target: string, output: OutputOptions): BuildOptions {
  return {
    cwd: root,
    input,
    platform: 'node',
    external: ['better-sqlite3', 'electron'],
    transform: { target },
    // An import that cannot be found would otherwise be left to fail on the user's computer.
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    output,
  };
}

function bundles(dir: string): BuildOptions[] {
  const commonJs = (name: string): OutputOptions => ({
    dir,
    format: 'cjs',
    strict: true,
    entryFileNames: `${name}.cjs`,
    chunkFileNames: `${name}-[name]-[hash].cjs`,
  });
  return [
    bundle('cli/launcher.ts', 'node18', commonJs('carhire')),
    // Lazy chunks go beside the entry file, so that each finds the package's root one folder up.
    bundle('cli/main.ts', 'node22', { dir, entryFileNames: 'cli.mjs', chunkFileNames: 'cli-[name]-[hash].mjs' }),
    bundle('electron/service-process.ts', 'node22', commonJs('electron/service')),
    bundle('electron/main.ts', 'node18', commonJs('electron/main')),
    bundle('electron/preload.ts', 'node18', commonJs('electron/preload')),
  ];
}

/** The installed package has no font files, so the module that reads them is replaced by one that contains them. */
async function embeddedFonts(addLicense: (path: string) => void): Promise<Plugin> {
  const { FONT_PATHS, FONTS } = await import('../service/files/writers/pdf/fonts.ts');
  for (const path of Object.values(FONT_PATHS)) addLicense(path);
  const fonts = Object.entries(FONTS).map(
    ([name, bytes]) => `${name}: Buffer.from('${bytes.toString('base64')}', 'base64')`,
  );
  return {
    name: 'fonts',
    // unicode-properties, which shapes the text, reads a file beside itself unless it is built for a browser.
    resolveId: {
      filter: { id: /^#binary-trie$/ },
      handler: (_id, importer = '') => join(importer, '../binaryTrie.browser.js'),
    },
    load: {
      filter: { id: /writers[\\/]pdf[\\/]fonts\.ts$/ },
      handler: () => `export const FONTS = { ${fonts.join()} };`,
    },
  };
}

const embeddedDerivation: Plugin = {
  name: 'derivation',
  load: {
    filter: { id: /service[\\/]runtime[\\/]derivation\.ts$/ },
    handler: () => `export const DERIVATION = '${DERIVATION}';`,
  },
};

/** The second thread's code is bundled by itself, and then put in place of the module that names its source file. */
async function embeddedWorker({ build }: typeof import('rolldown'), plugins: Plugin[]): Promise<Plugin> {
  const options = bundle('service/worker.ts', 'node22', { format: 'cjs', strict: true });
  // The thread uses no SQLite driver, and could not find one.
  const { output } = await build({
    ...options,
    plugins,
    write: false,
    treeshake: { moduleSideEffects: 'no-external' },
  });
  return {
    name: 'worker',
    load: {
      filter: { id: /service[\\/]runtime[\\/]worker-source\.ts$/ },
      handler: () => `export const WORKER_SOURCE = ${JSON.stringify(output[0].code)};`,
    },
  };
}

/** Builds elsewhere first, so that a failed build leaves the last good one in place. */
async function buildAll(hash: string): Promise<void> {
  const [rolldown, vite] = await Promise.all([import('rolldown'), import('vite')]);
  const staging = mkdtempSync(join(tmpdir(), 'carhire-build-'));
  try {
    const licenses = licenseCollector();
    const plugins = [licenses.plugin];
    const fonts = await embeddedFonts(licenses.add);
    const worker = await embeddedWorker(rolldown, plugins);
    for (const options of bundles(staging))
      await rolldown.build({ ...options, plugins: [...plugins, fonts, embeddedDerivation, worker] });
    const outDir = join(staging, 'renderer');
    await vite.build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn', plugins, build: { outDir } });
    cpSync(join(root, 'electron/icon.png'), join(staging, 'electron/icon.png'));
    writeFileSync(join(staging, 'THIRD-PARTY-LICENSES.txt'), licenses.text());
    rmSync(dist, { recursive: true, force: true });
    cpSync(staging, dist, { recursive: true });
    for (const path of [dist, join(dist, 'carhire.cjs')]) chmodSync(path, 0o755);
    writeFileSync(join(dist, STAMP), hash);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

const hash = sourcesHash();
const isCurrent = existsSync(join(dist, STAMP)) && readFileSync(join(dist, STAMP), 'utf8') === hash;
if (!(isCurrent && process.argv.includes('--if-stale'))) {
  console.error('Building Car Hire Ledger...');
  await buildAll(hash);
}
