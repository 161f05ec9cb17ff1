import { type Command, InvalidArgumentError } from 'commander';
import type { Answers, ArgsOf, ImportedFile, SavedMapping } from '../../service/api/index.ts';
import { counted } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printTable } from '../output.ts';

export interface MappingOptions {
  mapping?: string | false;
  set?: Answers;
}

function addAnswer(text: string, earlier: Answers = {}): Answers {
  const [, name, value] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it like month=2026-03.');
  return { ...earlier, [name.toLowerCase()]: value ?? '' };
}

export function withMappingOptions(command: Command): Command {
  return command
    .option('--mapping <name>', 'use this saved mapping to read files in another layout')
    .option('--no-mapping', 'read every file as is, even if a mapping fits it')
    .option(
      '--set <column=value>',
      'a value that a mapping asks for, such as month=2026-03; may be repeated',
      addAnswer,
    );
}

export function mappingArgs({ mapping, set }: MappingOptions): Pick<ArgsOf<'import'>, 'mapping' | 'answers'> {
  return { mapping: mapping === false ? null : mapping, answers: set };
}

/** Which mapping read a file, or how to give one what it needs; '' when no mapping is involved. */
export function mappingNote({ mapping, given = {}, skipped = 0, needs, asks = [] }: ImportedFile): string {
  if (needs === 'mapping') return 'to map its columns, import it in the window; or name a saved mapping with --mapping';
  if (needs === 'choice') return 'add --mapping NAME, or --no-mapping to read it as is';
  if (needs === 'answers') return `add ${asks.map((name) => `--set ${name}=VALUE`).join(' ')}`;
  if (mapping === undefined) return '';
  const values = Object.entries(given).map(([name, value]) => `, ${name} ${value}`);
  return `read by the mapping "${mapping}"${values.join('')}; ${counted(skipped, 'line')} skipped`;
}

function rowOf({ mapping: { name, table, layout, header, marker }, asks, at }: SavedMapping): string[] {
  const signs = [header && 'header', marker && `"${marker}"`].filter(Boolean).join(' and ');
  return [name, table, layout.type, signs || 'only when named', asks.join(', '), at.slice(0, 10)];
}

export function addMappingCommands(commands: Commands): void {
  const mappings = commands.add('mappings', 'list, delete, export or load column mappings');

  mappings
    .command('list', { isDefault: true })
    .description('list the saved mappings')
    .action(
      commands.answering('mappings', (reply) => {
        if (reply.mappings.length === 0) print("No mapping is saved. Make one on the window's Imports screen.");
        else printTable(['Name', 'Table', 'Layout', 'Recognized by', 'Asks for', 'Saved'], reply.mappings.map(rowOf));
      }),
    );

  mappings
    .command('delete <name>')
    .description('delete a mapping; the files that it read stay as they are')
    .action((name: string) => commands.answer('deleteMapping', { name }, (reply) => print(`Deleted "${reply.name}".`)));

  mappings
    .command('export <name>')
    .description('write a mapping as JSON')
    .requiredOption('--out <file>', 'the .json file to write')
    .action((name: string, { out }: { out: string }) =>
      commands.answer('exportMapping', { name, path: out }, ({ path }) => print(`Wrote ${path}`)),
    );

  mappings
    .command('load <file>')
    .description('save a mapping from a JSON file')
    .option('--name <name>', 'save it under this name')
    .option('--replace', 'replace a saved mapping of the same name')
    .action((path: string, options: { name?: string; replace?: boolean }) =>
      commands.answer('loadMapping', { path, ...options }, (reply) => print(`Saved "${reply.name}".`)),
    );
}
