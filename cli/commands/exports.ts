import { join } from 'node:path';
import { Argument, type Command, InvalidArgumentError, Option } from 'commander';
import type { ArgsOf, ExportArgs, ExportName, ExportResult, LetterFiles } from '../../service/api/index.ts';
import { makeFolder } from '../../service/files/disk.ts';
import { checkRoadMonth } from '../../service/index.ts';
import { counted } from '../../service/words.ts';
import type { Commands, RoadMonthOptions } from '../command-set.ts';
import { print, warn } from '../output.ts';
import { exportArgs, REPORTS, refuseStrays, withFilterOptions } from './export-options.ts';
import { formatFindings, printKinds } from './findings.ts';
import { formatFrozen, formatHire, printChanges, printProvisional, warnOfDoubt } from './hire.ts';
import { formatCounts, warnOfProblems } from './imports.ts';
import { type MappingOptions, mappingArgs, withMappingOptions } from './mappings.ts';

const EXPORTS: ExportName[] = ['payables', 'receivables', 'findings'];

export const BOM_OPTION = ['--bom', 'start CSV with a byte order mark, so that Excel keeps its accents'] as const;

export const ANNEX_OPTION = ['--annex', "attach a letter's raw records and the hashes of their files"] as const;

export function printLetters({ path, files, warnings }: LetterFiles): void {
  print(`Wrote ${counted(files.length, 'letter')} to ${path}`);
  for (const warning of warnings) warn(`warning: ${warning}`);
}

/** The options that each file of a posted run takes. */
const RUN_EXPORTS = { run: ['number', 'party', 'accountType'], statements: ['number'], journal: ['number', 'style'] };

type ReconcileOptions = RoadMonthOptions & MappingOptions & { out: string; bom?: boolean };
type ExportOptions = Partial<RoadMonthOptions> &
  Pick<ArgsOf<'exportRun'>, 'party' | 'accountType'> &
  Pick<ArgsOf<'exportJournal'>, 'style' | 'bom'> & {
    out: string;
    number?: number;
    car?: string;
    annex?: boolean;
    claimant?: string;
  };

function reclaimNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 3.');
  return Number(text);
}

function exportAnswers(
  commands: Commands,
  references: string[],
  options: ExportOptions,
  command: Command,
): Promise<void> {
  refuseStrays('answer', ['claimant', 'car', 'annex'], command);
  const { claimant, car, annex, out: path } = options;
  const road = options.road ?? command.error('error: export answer needs the option --road');
  return commands.answer('exportAnswers', { road, references, claimant, car, annex, path }, printLetters);
}

export function addExportCommands(commands: Commands): void {
  withMappingOptions(
    commands.addForRoadMonth(
      'reconcile <paths...>',
      'import, then write the payables, receivables and findings as CSV',
    ),
  )
    .requiredOption('--out <folder>', 'where to write the three files')
    .option(...BOM_OPTION)
    .action((paths: string[], { road, month, out, bom, ...options }: ReconcileOptions) =>
      commands.run('create', async (call) => {
        const roadMonth = { road, month };
        checkRoadMonth(roadMonth);
        makeFolder(out);
        const pathOf = (report: ExportName): string => join(out, `${report}.csv`);
        const files = EXPORTS.map(pathOf);
        // The exports of an earlier run may be in a folder that is being imported.
        const imported = await call('import', { paths, except: files, ...mappingArgs(options) });
        warnOfProblems(imported);
        for (const report of EXPORTS) await call('export', { ...roadMonth, report, path: pathOf(report), bom });
        const payables = await call('payables', { ...roadMonth, limit: 0 });
        const receivables = await call('receivables', { ...roadMonth, limit: 0 });
        const findings = await call('findings', { ...roadMonth, limit: 0 });
        await warnOfDoubt(call, roadMonth);
        return {
          json: {
            road: payables.road,
            month: payables.month,
            import: imported,
            payables: { ...payables, lines: undefined },
            receivables: { ...receivables, lines: undefined },
            findings: { ...findings, findings: undefined },
            files,
          },
          rejected: imported.rejected > 0,
          print: () => {
            print(`Imported ${formatCounts(imported)}.`, '', `${payables.road}, ${payables.month}`);
            print(
              `Payable     ${formatHire(payables)}`,
              `Receivable  ${formatHire(receivables)}`,
              `Found       ${formatFindings(findings)}`,
            );
            if (payables.closed && receivables.closed) {
              print(formatFrozen(roadMonth.month, payables.closed.on));
              printChanges(payables.closed.adjustment, receivables.closed.adjustment);
            }
            printProvisional(payables);
            if (findings.count > 0) print('');
            printKinds(findings);
            print('', ...files.map((file) => `Wrote ${file}`));
          },
        };
      }),
    );

  const command = commands
    .add('export', 'write one report to a file')
    .addArgument(
      new Argument('<report>', 'which report').choices([...Object.keys({ ...REPORTS, ...RUN_EXPORTS }), 'answer']),
    )
    .argument('[references...]', 'the references of the claims whose answer to write')
    .option('--road <mark>', "your road's reporting mark")
    .option('--month <YYYY-MM>', 'the month')
    .option('--car <car>', 'the car of a timeline')
    .option('--number <number>', 'the number of a reclaim or a run', reclaimNumber)
    .option('--claimant <mark>', 'the road whose claims an answer is for')
    .option(...ANNEX_OPTION)
    .option('--table <name>', 'the table of a template')
    .option('--account-type <code>', "the X12 account type of all of a run's lines, in place of the settings")
    .addOption(
      new Option('--style <name>', 'the layout of a journal (default: quickbooks)').choices(['quickbooks', 'xero']),
    )
    .requiredOption(
      '--out <file>',
      'the file to write, whose extension sets the format: .csv, .xlsx, .pdf, or .edi for a run; for statements or several answers, a folder or a .zip',
    )
    .option(...BOM_OPTION);
  withFilterOptions(command).action(
    (
      report: ExportArgs['report'] | keyof typeof RUN_EXPORTS | 'answer',
      references: string[],
      options: ExportOptions,
    ) => {
      if (report === 'answer') return exportAnswers(commands, references, options, command);
      if (references.length > 0) command.error(`error: too many arguments for 'export ${report}'`);
      const { out: path, party, accountType, style, bom } = options;
      const show = ({ rows, notice }: ExportResult): void => {
        const count = counted(rows, report === 'statements' ? 'statement' : 'row');
        print(report === 'template' ? `Wrote ${path}` : `Wrote ${count} to ${path}`);
        if (notice) print(notice);
      };
      if (report !== 'run' && report !== 'statements' && report !== 'journal')
        return commands.answer('export', exportArgs(report, command), show);
      refuseStrays(report, RUN_EXPORTS[report], command);
      const number = options.number ?? command.error(`error: export ${report} needs the option --number`);
      if (report === 'statements') return commands.answer('exportStatements', { number, path }, show);
      if (report === 'journal') return commands.answer('exportJournal', { number, style, path, bom }, show);
      return commands.answer('exportRun', { number, party, accountType, path, bom }, show);
    },
  );
}
