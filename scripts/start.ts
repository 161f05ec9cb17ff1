// Opens the desktop window or, where that cannot be done, serves the same window on loopback.
import { join } from 'node:path';
import open from 'open';
import { askedLedger } from '../electron/ledger-choice.ts';
import { toFailure } from '../service/runtime/failure.ts';
import { hasDisplay, runDesktop } from './desktop.ts';

const root = join(import.meta.dirname, '..');
// npm runs its scripts in the package's folder, and keeps the user's in INIT_CWD.
const { path: ledgerPath, readOnly } = askedLedger(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());

async function serveWindow(): Promise<void> {
  const { serve } = await import('../cli/serve/index.ts');
  const server = await serve({
    port: 0,
    ledgerPath,
    readOnly,
    samplesPath: join(root, 'samples'),
    windowPath: join(root, 'dist/renderer'),
  });
  console.log(`Car Hire Ledger is at ${server.url} (Ctrl+C stops it)`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => void server.close().then(() => process.exit()));
  if (hasDisplay()) await open(server.url).catch(() => console.error('Open that address in a browser.'));
}

const desktop = await runDesktop(root, [
  ...(ledgerPath ? [`--ledger=${ledgerPath}`] : []),
  ...(readOnly ? ['--read-only'] : []),
]);
if ('status' in desktop) {
  process.exitCode = desktop.status;
} else {
  console.error(`The desktop window cannot open, because ${desktop.obstacle}; serving it to a browser instead.`);
  await serveWindow().catch((error: unknown) => {
    console.error(toFailure(error).message);
    process.exitCode = 2;
  });
}
