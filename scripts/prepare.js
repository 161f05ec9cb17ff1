// Builds dist/ when npm installs or packs the project, or installs it from git. Plain JavaScript, for Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import './mark-lock.js';
import { fail, requireUsableNode } from './runtime.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_: gitInstall } = process.env;
if (gitInstall && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  fail('Add --install-links: without it npm links a global git install to a clone that it then deletes.');
}

// For a global install from git, npm runs this without having installed the build's tools.
if (!existsSync(join(root, 'node_modules/rolldown'))) {
  Object.assign(process.env, { npm_config_global: 'false', npm_config_location: 'project' });
  await import('./install.js');
}

requireUsableNode();
// npm has put node_modules/.bin, and so the pinned Node, first on the path.
const { status } = spawnSync('node scripts/build.ts --if-stale', { cwd: root, shell: true, stdio: 'inherit' });
process.exitCode = status ?? 2;
