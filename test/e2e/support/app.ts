import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** `CARHIRE_COMMAND=cli/main.ts`, with `CARHIRE_WINDOW`, runs the tests against the source. */
const launcher = process.env.CARHIRE_COMMAND ?? join(import.meta.dirname, '../../../dist/carhire.cjs');

export interface App {
  /** The window's address, ending in a slash. */
  url: string;
  ledgerPath: string;
  /** A scratch folder, which holds the ledger. */
  folder: string;
  /** Runs the command line on the same ledger, and gives its JSON. Throws if the command could not run. */
  run(args: string[]): ReturnType<typeof JSON.parse>;
  stop(): Promise<void>;
  /** Serves the same ledger on the same port again, after `stop`. The new token changes `url`. */
  start(args?: string[]): Promise<void>;
}

function runCommand(args: string[], ledgerPath: string): unknown {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [launcher, ...args, '--ledger', ledgerPath, '--json'],
    {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  if (status !== 0 && status !== 1) throw new Error(`carhire ${args.join(' ')} exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export async function printedAddress(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /http:\/\/\S+\//.exec(line);
    if (address) return address[0];
  }
  throw new Error('carhire serve ended without printing an address. Has "npm run build" been run?');
}

/** Runs the built `carhire serve` on a new ledger for as long as `use` takes. */
export async function withApp(serveArgs: string[], use: (app: App) => Promise<void>, name = 'test'): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'carhire-test-'));
  const ledgerPath = join(folder, `${name}.carhire`);
  const app: App = {
    url: '',
    ledgerPath,
    folder,
    run: (args) => runCommand([...args, ...serveArgs], ledgerPath),
    async stop() {},
    async start(args = []) {
      const port = app.url ? new URL(app.url).port : '0';
      const command = [launcher, 'serve', '--port', port, '--ledger', ledgerPath, ...serveArgs, ...args];
      const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
      const exited = once(server, 'exit');
      app.stop = async () => {
        server.kill();
        await exited;
      };
      app.url = await printedAddress(server.stdout);
    },
  };
  try {
    await app.start();
    await use(app);
  } finally {
    await app.stop();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
