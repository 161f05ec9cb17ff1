import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Argument } from 'commander';
import type { ReportName } from '../../service/api/index.ts';
import { checkBook } from '../../service/index.ts';
import { counted } from '../../service/words.ts';
import type { BookOptions, Commands } from '../command-set.ts';
import { print } from '../output.ts';
import { printKinds, spellFindings } from './findings.ts';
import { printProvisional, spellHire } from './hire.ts';
import { spellCounts, warnOfProblems } from './imports.ts';

const REPORTS: ReportName[] = ['payables', 'receivables', 'findings'];

type ReportOptions = BookOptions & { out: string };

export function addReportCommands(commands: Commands): void {
  commands
    .addForBook('reconcile <paths...>', 'import, then write the payables, receivables and findings as CSV')
    .requiredOption('--out <folder>', 'where to write the three files')
    .action((paths: string[], { road, month, out }: ReportOptions) =>
      commands.run('create', async (call) => {
        const book = { road, month };
        checkBook(book);
        await mkdir(out, { recursive: true });
        const pathOf = (report: ReportName): string => join(out, `${report}.csv`);
        const files = REPORTS.map(pathOf);
        // The reports of an earlier run may lie in a folder that is being imported.
        const imported = await call('import', { paths, except: files });
        warnOfProblems(imported);
        for (const report of REPORTS) await call('export', { ...book, report, path: pathOf(report) });
        const payables = await call('payables', { ...book, limit: 0 });
        const receivables = await call('receivables', { ...book, limit: 0 });
        const findings = await call('findings', { ...book, limit: 0 });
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
            print(`Imported ${spellCounts(imported)}.`, '', `${payables.road}, ${payables.month}`);
            print(
              `Payable     ${spellHire(payables)}`,
              `Receivable  ${spellHire(receivables)}`,
              `Found       ${spellFindings(findings)}`,
            );
            printProvisional(payables);
            if (findings.count > 0) print('');
            printKinds(findings);
            print('', ...files.map((file) => `Wrote ${file}`));
          },
        };
      }),
    );

  commands
    .addForBook('export', 'write one report to a file')
    .addArgument(new Argument('<report>', 'which report').choices(REPORTS))
    .requiredOption('--out <file>', 'the file to write; its ending gives the format')
    .action((report: ReportName, { road, month, out }: ReportOptions) =>
      commands.run('existing', async (call) => {
        const reply = await call('export', { report, road, month, path: out });
        return { json: reply, print: () => print(`Wrote ${counted(reply.rows, 'row')} to ${reply.path}`) };
      }),
    );
}
