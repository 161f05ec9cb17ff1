import { join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Commands } from '../command-set.ts';
import { print } from '../output.ts';

const HIGHEST_PORT = 65_535;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT)
    throw new InvalidArgumentError(`Give a number up to ${HIGHEST_PORT}.`);
  return Number(text);
}

export function addServeCommand(commands: Commands): void {
  commands
    .add('serve', 'run the window in a browser on this computer')
    .option('--port <number>', 'the loopback port; 0 picks any free port', parsePort, 0)
    .action(async ({ port }: { port: number }) => {
      const { serve } = await import('../serve/index.ts');
      const windowPath = process.env.CARHIRE_WINDOW || join(commands.packageRoot, 'dist', 'renderer');
      const server = await serve({ ...commands.serviceOptions(), port, windowPath });
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => void server.close());
      commands.printOutcome({ json: { url: server.url }, print: () => print(server.url) });
    });
}
