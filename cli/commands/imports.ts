import type { ImportResult, RecordCounts } from '../../service/api/index.ts';
import { counted, grouped } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { formatInstant, print, printTable, right, warn } from '../output.ts';
import { type MappingOptions, mappingArgs, mappingNote, withMappingOptions } from './mappings.ts';

const PROBLEMS_TO_PRINT = 50;
const COUNT_HEADINGS = right('Added', 'Repeated', 'Rejected');

interface ImportOptions extends MappingOptions {
  replace?: string;
  only?: string;
}

function countCells({ added, repeated, rejected }: RecordCounts): string[] {
  return [added, repeated, rejected].map(grouped);
}

export function warnOfProblems({ files }: ImportResult): void {
  if (files.length === 0) warn('There were no files to import.');
  for (const file of files) {
    const { path, problems, problemCount, replaced } = file;
    const shown = problems.slice(0, PROBLEMS_TO_PRINT);
    for (const { line, message, rejected } of shown) {
      warn(`${path}${line > 0 ? `:${line}` : ''}: ${rejected > 0 ? 'rejected' : 'warning'}: ${message}`);
    }
    if (problemCount > shown.length) {
      warn(`${path}: ${counted(problemCount - shown.length, 'more problem')}; the window's Imports screen lists them.`);
    }
    const note = mappingNote(file);
    if (note) warn(`${path}: ${note}.`);
    if (replaced > 0)
      warn(`${path}: ${counted(replaced, 'row')} replaced earlier ones; "carhire log" shows the changes.`);
  }
}

export function formatCounts({ files, added, repeated, rejected }: ImportResult): string {
  return `${counted(files.length, 'file')}: ${grouped(added)} added, ${grouped(repeated)} repeated, ${grouped(rejected)} rejected`;
}

export function addImportCommands(commands: Commands): void {
  const importing = commands.add('import <paths...>', 'import feeds and tables from files and folders');
  importing
    .option('--replace <number>', 'take this earlier import out, if the new files can be read')
    .option('--only <file>', 'with --replace, take out only this file of that import');
  withMappingOptions(importing).action((paths: string[], options: ImportOptions) =>
    commands.run('create', async (call) => {
      const replace = options.replace === undefined ? undefined : Number(options.replace);
      const result = await call('import', { paths, replace, only: options.only, ...mappingArgs(options) });
      warnOfProblems(result);
      const rows = result.files.map((file) => [
        file.path,
        file.kind,
        ...countCells(file),
        file.known ? 'already in the ledger' : '',
      ]);
      return {
        json: result,
        rejected: result.rejected > 0,
        print: () => {
          printTable(['File', 'Kind', ...COUNT_HEADINGS, ''], rows);
          print('', `${formatCounts(result)}.${result.importId === null ? '' : ` This is import ${result.importId}.`}`);
          for (const { name } of result.replacedFiles ?? [])
            print(`Took ${name} of import ${replace} out of the ledger.`);
        },
      };
    }),
  );

  commands.add('imports', 'list the imports in the ledger').action(
    commands.answering('imports', ({ imports }) => {
      const rows = imports.flatMap(({ id, at, user, files }) =>
        files.map((file) => [String(id), formatInstant(at), user, file.name, file.kind, ...countCells(file)]),
      );
      printTable([{ right: 'Import' }, 'When', 'Who', 'File', 'Kind', ...COUNT_HEADINGS], rows);
    }),
  );

  commands
    .add('remove-import <number>', 'remove an import from the ledger')
    .action((number: string) =>
      commands.answer('removeImport', { id: Number(number) }, ({ id, files }) =>
        print(`Removed import ${id}, with its ${counted(files.length, 'file')}.`),
      ),
    );

  commands
    .add('rebuild', 'recompute everything from the files stored in the ledger')
    .action(commands.answering('rebuild', ({ files }) => print(`Read ${counted(files, 'file')} again.`)));

  commands.add('log', 'show who did what to the ledger, newest first').action(
    commands.answering('log', ({ entries }) => {
      const lines = entries.map(
        ({ at, user, action, detail }) => `${formatInstant(at)}  ${user}  ${action}: ${detail}`,
      );
      print(lines.join('\n'));
    }),
  );
}
