import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { defaultLedgerPath, toFailure } from '../service/index.ts';
import { Commands, EXIT_COULD_NOT_RUN } from './command-set.ts';
import { addAnswerCommands } from './commands/answers.ts';
import { addBackupCommands } from './commands/backup.ts';
import { addTimelineCommand } from './commands/cars.ts';
import { addClaimCommands } from './commands/claims.ts';
import { addDdctCommand } from './commands/ddct.ts';
import { addExportCommands } from './commands/exports.ts';
import { addFindingCommands } from './commands/findings.ts';
import { addHireCommands } from './commands/hire.ts';
import { addDutyCommand } from './commands/hours-of-duty.ts';
import { addImportCommands } from './commands/imports.ts';
import { addInspectCommand } from './commands/inspect.ts';
import { addMappingCommands } from './commands/mappings.ts';
import { addMonthCloseCommands } from './commands/month-close.ts';
import { addOnLineCommand } from './commands/on-line.ts';
import { addOutgoingCommands } from './commands/outgoing.ts';
import { addReclaimCommands } from './commands/reclaims.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSettingsCommand } from './commands/settings.ts';
import { addSettlementCommands } from './commands/settlement.ts';
import { addTrendsCommand } from './commands/trends.ts';
import { warn } from './output.ts';

const packageRoot = dirname(dirname(fileURLToPath(import.meta.url)));

const program = new Command('carhire')
  .description("Reconciles railroad car hire from Railinc's TRAIN II messages.")
  .version(JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version)
  .option('--ledger <file>', `the ledger (default: ${defaultLedgerPath()})`)
  .option('--json', 'print one JSON document')
  .option('--today <YYYY-MM-DD>', "use this date instead of the computer's")
  .option('--read-only', 'open the ledger for an auditor: nothing can be changed')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

const commands = new Commands(program, packageRoot);
addExportCommands(commands);
addHireCommands(commands);
addFindingCommands(commands);
addTrendsCommand(commands);
addTimelineCommand(commands);
addOnLineCommand(commands);
addDdctCommand(commands);
addMonthCloseCommands(commands);
addSettlementCommands(commands);
addReclaimCommands(commands);
addClaimCommands(commands);
addAnswerCommands(commands);
addOutgoingCommands(commands);
addImportCommands(commands);
addInspectCommand(commands);
addMappingCommands(commands);
addSettingsCommand(commands);
addBackupCommands(commands);
addDutyCommand(commands);
addServeCommand(commands);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_COULD_NOT_RUN;
    return;
  }
  const { code, message } = toFailure(error);
  warn(`carhire: ${code === 'internal' && error instanceof Error ? error.stack : message}`);
  process.exitCode = EXIT_COULD_NOT_RUN;
});
