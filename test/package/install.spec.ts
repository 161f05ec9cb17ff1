// Installs the command outside the checkout, as a user with Node 20 would. These tests need the npm registry.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { printedAddress } from '../e2e/support/app.ts';
import { writeLargeMonth } from './large-feed.ts';

// 2nd 10:40 to 6th 14:05 is 100 hours (§5.2.5), at $0.85.
const FEED = `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM001234-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM001234-E-PVRRCSXT380000-2603061405-A-V-A
$0002EOM\x9c
`;
const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\n';

const root = join(import.meta.dirname, '../..');
const gitUrl = `git+${pathToFileURL(root)}`;
let scratch = '';
let node20 = '';

/** A user's shell: `node` is the one in `nodeFolder`, and nothing of the checkout is on the path. */
function shellWith(nodeFolder) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry$)/.test(name));
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(inherited), PATH: [nodeFolder, ...folders].join(delimiter) };
}

function run(command, args, cwd, nodeFolder = node20) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: shellWith(nodeFolder),
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}: ${error ?? stderr}`);
  return stdout;
}

function newProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

function expectReconcile(carhire, nodeFolder) {
  const folder = mkdtempSync(join(scratch, 'month '));
  writeFileSync(join(folder, 'feed.txt'), FEED, 'latin1');
  writeFileSync(join(folder, 'rates.csv'), RATES);
  const roadMonth = ['--road', 'PVRR', '--month', '2026-03', '--ledger', 'books.carhire'];
  expect(
    run(carhire, ['reconcile', 'feed.txt', 'rates.csv', ...roadMonth, '--out', 'out'], folder, nodeFolder),
  ).toContain('$85.00');
  expect(readFileSync(join(folder, 'out/payables.csv'), 'utf8')).toMatch(/GOEM 1234.*85\.00/);
}

/** Pays the installed sample's March, which is unpaid once the statement that paid it is left out. */
function expectPayment(carhire, nodeFolder) {
  const folder = mkdtempSync(join(scratch, 'paid '));
  const sample = join(dirname(realpathSync(carhire)), '../samples/month');
  const files = readdirSync(sample).flatMap((name) => (name.startsWith('hire-paid-') ? [] : join(sample, name)));
  const march = ['--road', 'PVRR', '--month', '2026-03', '--ledger', 'books.carhire'];
  const command = (...args) => run(carhire, [...args, ...march], folder, nodeFolder);
  // The payable and the receivable in docs/guide.md.
  expect(command('reconcile', ...files, '--out', 'out')).toMatch(/Payable +\$27,241\.73.*\nReceivable +\$44,755\.79/);
  const posted = JSON.parse(command('settle', '--post', '--reason', 'A trial run', '--json'));
  expect(posted).toMatchObject({ number: 1, totalCents: 2_724_173 });
  expect(JSON.parse(command('accounts', '--json')).openCents).toBe(0);
}

/** The command warns if its second thread fails. */
function expectLargeMonth(carhire, nodeFolder) {
  const cwd = mkdtempSync(join(scratch, 'large '));
  const args = [
    'reconcile',
    ...writeLargeMonth(cwd),
    '--road',
    'PVRR',
    '--month',
    '2026-03',
    '--out',
    'out',
    '--ledger',
    'books.carhire',
  ];
  const { stdout, stderr } = spawnSync(carhire, args, { cwd, env: shellWith(nodeFolder), encoding: 'utf8' });
  expect(stdout).toMatch(/Payable +\$1,275,000\.00/);
  expect(stderr).not.toContain('second thread');
}

async function expectServe(carhire, nodeFolder) {
  const cwd = mkdtempSync(join(scratch, 'served '));
  const server = spawn(carhire, ['serve', '--ledger', 'books.carhire'], {
    cwd,
    env: shellWith(nodeFolder),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const url = await printedAddress(server.stdout);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    expect(await (await fetch(new URL(script, url))).text()).toContain('Find a car');
    const body = JSON.stringify({ name: 'showSample', args: { show: true } });
    const events = (await (await fetch(`${url}api/call`, { method: 'POST', body })).text()).trim().split('\n');
    expect(JSON.parse(events.at(-1))).toMatchObject({ reply: { sample: true, road: 'PVRR' } });
  } finally {
    server.kill();
  }
  expect(await exited).toEqual([0, null]);
}

async function expectWorking(carhire) {
  for (const nodeFolder of [node20, dirname(process.execPath)]) {
    expectReconcile(carhire, nodeFolder);
    expectPayment(carhire, nodeFolder);
    expectLargeMonth(carhire, nodeFolder);
    await expectServe(carhire, nodeFolder);
  }
}

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'carhire-install-'));
  const folder = newProject('node-20');
  run('npm', ['install', 'node@20'], folder, dirname(process.execPath));
  node20 = join(folder, 'node_modules/node/bin');
  expect(run('node', ['--version'], scratch)).toMatch(/^v20\./);
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('installed globally from npm pack', async () => {
  const folder = newProject('packed');
  run('npm', ['pack', '--pack-destination', folder], root);
  const archive = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  run('npm', ['install', '--global', '--prefix', folder, `./${archive}`], folder);
  await expectWorking(join(folder, 'bin/carhire'));
});

test('installed in a project from a git URL', async () => {
  const folder = newProject('project');
  run('npm', ['install', gitUrl], folder);
  await expectWorking(join(folder, 'node_modules/.bin/carhire'));
});

test('installed globally from a git URL, which needs --install-links and says so', async () => {
  const folder = newProject('global');
  const install = ['install', '--global', '--prefix', folder, gitUrl];
  expect(() => run('npm', install, folder)).toThrow('Add --install-links');
  run('npm', [...install, '--install-links'], folder);
  await expectWorking(join(folder, 'bin/carhire'));
});
