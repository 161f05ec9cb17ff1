import { counted } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print } from '../output.ts';

export function addBackupCommands(commands: Commands): void {
  commands.add('verify', 'check the file, its source files, its audit log and its stored results').action(() =>
    commands.run('existing', async (call) => {
      const reply = await call('verify', {});
      const verdict = reply.ok ? 'The ledger is sound.' : `${counted(reply.problems.length, 'problem')} found.`;
      return { json: reply, rejected: !reply.ok, print: () => print(...reply.problems, verdict) };
    }),
  );

  commands
    .add('backup <file>', 'save a copy of the ledger as one file')
    .option('--replace', 'replace the file if it exists')
    .action((path: string, { replace }: { replace?: boolean }) =>
      commands.answer('backup', { path, keepExisting: !replace }, (reply) => print(`Backed up to ${reply.path}`)),
    );

  commands
    .add('restore <file>', 'replace the ledger with a backup, and keep a copy of the current ledger')
    .action((path: string) =>
      commands.answer('restore', { path }, (reply) => {
        const kept = reply.keptAs ? [`The ledger that it replaced is kept as ${reply.keptAs}`] : [];
        print(`Restored ${reply.path}`, ...kept);
      }),
    );
}
