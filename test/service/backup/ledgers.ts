import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../../db/file/open.ts';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { delivery, receipt } from '../../support/review-month.ts';
import { message, ROAD_MONTH, ROOT, scratchFolder, scratchLedger } from '../../support/scratch.ts';

export const FIXTURES = join(ROOT, 'test', 'fixtures');
export const NAME = 'test.carhire';
export const SOUND = { ok: true, problems: [] };
export const MARCH = ['--road', 'PVRR', '--month', '2026-03', '--today', '2026-04-10'];
/** The fixture's three cars of 100 hours and its late one of 24, at $0.85. */
export const FIXTURE_CENTS = 27_540;
export const isWindows = process.platform === 'win32';

/** Opens the ledger for as long as `use` takes. */
export async function withLedger(ledgerPath, use, options = {}) {
  const ledger = scratchLedger({ ledgerPath, mustExist: true, ...options });
  return Promise.resolve(use(ledger)).finally(ledger.close);
}

export function copyOfFixture(name) {
  const folder = scratchFolder();
  const path = join(folder, NAME);
  copyFileSync(join(FIXTURES, name), path);
  return { folder, path };
}

/** A closed ledger with a worked month in it and its results up to date, alone in its folder. */
export async function workedLedger() {
  const { path: source } = copyOfFixture('format-2.carhire');
  await withLedger(source, ({ call }) => call('summary', ROAD_MONTH));
  const folder = scratchFolder();
  copyFileSync(source, join(folder, NAME));
  return { folder, path: join(folder, NAME) };
}

/** The worked month's files and log, in the tables of format 1. */
export async function firstFormatLedger() {
  const worked = await workedLedger();
  const folder = scratchFolder();
  const path = join(folder, NAME);
  const db = openDatabase(path, true, MIGRATIONS.slice(0, 1));
  db.prepare('ATTACH ? AS worked').run(worked.path);
  for (const table of ['import', 'source', 'source_chunk', 'log']) {
    const columns = db.pragma(`main.table_info(${table})`).map(({ name }) => name);
    db.exec(`INSERT INTO main.${table} SELECT ${columns} FROM worked.${table}`);
  }
  db.exec("INSERT INTO main.setting SELECT * FROM worked.setting WHERE name = 'logHead'").close();
  return { folder, path };
}

export async function payableCents({ call }) {
  return (await call('payables', { ...ROAD_MONTH, current: true })).totalCents;
}

export function stateOf(path, options) {
  const read = async (ledger) => ({ ...(await ledger.call('verify', {})), cents: await payableCents(ledger) });
  return withLedger(path, read, options);
}

/** More cars, each $85.00. */
export function feedOf(cars) {
  const groups = Array.from({ length: cars }, (_, index) => [receipt(100 + index), delivery(100 + index)]);
  return message('TRAIN62', 3, groups.flat());
}

export function alter(path, sql) {
  new Sqlite(path).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
}

export function formatAt(path) {
  const db = new Sqlite(path);
  const format = db.pragma('user_version', { simple: true });
  db.close();
  return format;
}

/** Writes rubbish over the first page of a table or an index. */
export function damage(path, table) {
  const db = new Sqlite(path);
  const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table);
  const size = db.pragma('page_size', { simple: true });
  db.close();
  writeFileSync(path, readFileSync(path).fill(0x55, (page - 1) * size, page * size));
}

export function contentsOf(folder) {
  const read = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path, 'base64');
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]));
}

/** The command signals itself as it shows a stage's progress, which it does only on a terminal. */
const signalAt = ([stage, signal]) => `
  const write = process.stderr.write.bind(process.stderr);
  process.stderr.isTTY = true;
  process.stderr.write = (text) => (text.includes('${stage}') && process.kill(process.pid, '${signal}'), write(text));`;

/** Node ignores the signal that kills a process at its file size limit, until a listener has come and gone. */
const DIE_AT_LIMIT = "process.on('SIGXFSZ', () => {}).removeAllListeners('SIGXFSZ');";

/** Starts the real command on the folder's ledger. A write past `limitBytes` fails, or with `dies` kills it. */
export function start(folder, args, { at, limitBytes, dies, env } = {}) {
  const preload = `data:text/javascript,${encodeURIComponent((at ? signalAt(at) : '') + (dies ? DIE_AT_LIMIT : ''))}`;
  const command = [process.execPath, '--import', preload, join(ROOT, 'cli', 'main.ts'), ...args];
  const limit = ['sh', '-c', `ulimit -c 0; ulimit -f ${Math.ceil(limitBytes / 512)}; exec "$@"`, 'sh'];
  const [program, ...rest] = limitBytes ? [...limit, ...command] : command;
  const child = spawn(program, rest, { cwd: folder, env: { ...process.env, CARHIRE_LEDGER: NAME, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ ...output, status, signal }));
  async function says(stream, text) {
    while (!output[stream].includes(text)) {
      const { stderr } = await Promise.race([once(child[stream], 'data'), ended]);
      if (stderr !== undefined) throw new Error(`The command ended without saying "${text}": ${stderr}`);
    }
    return output[stream];
  }
  return { child, ended, says };
}

export const run = (...args) => start(...args).ended;

/** `carhire serve`, with a window of one empty page. */
export function startWindow(folder, args = [], env = {}) {
  const windowPath = scratchFolder();
  writeFileSync(join(windowPath, 'index.html'), '');
  const temporary = { TMPDIR: windowPath, TEMP: windowPath };
  const server = start(folder, ['serve', ...args], { env: { CARHIRE_WINDOW: windowPath, ...temporary, ...env } });
  async function call(name, args = {}) {
    const url = (await server.says('stdout', '\n')).trim();
    const response = await fetch(`${url}api/call`, { method: 'POST', body: JSON.stringify({ name, args }) });
    const { reply, failure } = JSON.parse((await response.text()).trim().split('\n').at(-1));
    if (failure) throw new Error(failure.message);
    return reply;
  }
  return { ...server, call };
}

/** Holds the ledger's write lock, as another program's import does. */
export function lock(path, sql = '') {
  const db = new Sqlite(path).exec(`BEGIN IMMEDIATE; ${sql}`);
  onTestFinished(() => void db.close());
  return () => db.exec('COMMIT').close();
}
