// Changes the rules one operator at a time and lists the changes that no test notices: npm run mutate -- [FILE ...]
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const STRYKER_VERSION = '9.6.1';
/** Stryker brings some 170 packages that nothing else needs, so it is installed on first use, where Git ignores it. */
const FOLDER = 'out/mutation';
const STRYKER = `${FOLDER}/node_modules/@stryker-mutator/core/bin/stryker.js`;

if (!existsSync(STRYKER)) {
  const packages = ['core', 'vitest-runner'].map((name) => `@stryker-mutator/${name}@${STRYKER_VERSION}`).join(' ');
  // Without its peers, Stryker runs the project's own Vitest.
  execSync(`npm install --prefix ${FOLDER} --legacy-peer-deps --ignore-scripts --no-audit --no-fund ${packages}`, {
    stdio: 'inherit',
  });
}

const files = process.argv.slice(2);
const only = files.length > 0 ? ['--mutate', files.join(',')] : [];
const { status } = spawnSync(process.execPath, [STRYKER, 'run', 'scripts/mutation/stryker.config.json', ...only], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
