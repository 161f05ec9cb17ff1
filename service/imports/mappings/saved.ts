import { readFile, stat, writeFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { listed } from '../../../core/common/words.ts';
import { askedColumns, type Mapping, SHEET } from '../../../core/tables/mappings/mapping.ts';
import { transaction } from '../../../db/file/database.ts';
import * as store from '../../../db/imports/mappings.ts';
import { headText } from '../../files/input/text.ts';
import { replaceFile } from '../../files/replace-file.ts';
import { checked, path, text } from '../../runtime/arguments.ts';
import { Refusal, toFailure } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { MappingChoices } from './choose.ts';
import { finished } from './schema.ts';
import type { Answers, SavedMapping } from './types.ts';

const LARGEST_FILE_BYTES = 2 ** 20;

export function listMappings({ db }: Ledger): { mappings: SavedMapping[] } {
  return { mappings: store.savedMappings(db).map((saved) => ({ ...saved, asks: askedColumns(saved.mapping) })) };
}

export function allMappings({ db }: Ledger): Mapping[] {
  return store.savedMappings(db).map(({ mapping }) => mapping);
}

function namedMapping(ledger: Ledger, name: string): Mapping {
  const mapping = store.findMapping(ledger.db, name.trim());
  if (mapping) return mapping;
  const names = listed(allMappings(ledger).map((other) => `"${other.name}"`)) || 'none';
  throw new Refusal('not-found', `The ledger has no mapping named "${name}". It has ${names}.`);
}

export function mappingChoices(
  ledger: Ledger,
  { mapping, answers = {} }: { mapping?: string | null; answers?: Answers },
): MappingChoices {
  const saved = mapping === null ? [] : allMappings(ledger);
  const named = typeof mapping === 'string' ? namedMapping(ledger, mapping) : undefined;
  // A value that nothing asks for would look as if it overrode the file's own.
  const asked = [SHEET, ...saved.flatMap(askedColumns)];
  const stray = Object.keys(answers).find((name) => !asked.includes(name));
  if (stray !== undefined) throw new Refusal('invalid', `No mapping asks for "${stray}". Nothing was imported.`);
  return { saved, named, answers };
}

export const saveMappingArgs = z.strictObject({ mapping: finished, replace: z.boolean().optional() });

/** The log holds each mapping whole, so that an auditor can see what it was on any day. */
export function saveMapping(ledger: Ledger, args: z.output<typeof saveMappingArgs>): Promise<{ name: string }> {
  return transaction(ledger.db, () => {
    const json = JSON.stringify(args.mapping);
    const { name } = args.mapping;
    const earlier = store.findMapping(ledger.db, name);
    if (isDeepStrictEqual(earlier, JSON.parse(json))) return { name };
    if (earlier && !args.replace) {
      throw new Refusal(
        'invalid',
        `Another mapping is named "${earlier.name}". Choose another name, or replace that one.`,
      );
    }
    store.writeMapping(ledger.db, { mapping: args.mapping, at: ledger.now(), user: ledger.user });
    ledger.log(
      earlier ? 'mapping changed' : 'mapping added',
      `"${name}", for the ${args.mapping.table} table: ${json}`,
    );
    return { name };
  });
}

export function deleteMapping(ledger: Ledger, args: { name: string }): Promise<{ name: string }> {
  return transaction(ledger.db, () => {
    const { name } = namedMapping(ledger, args.name);
    store.deleteMapping(ledger.db, name);
    ledger.log('mapping deleted', `"${name}". The files that it read stay as they were read.`);
    return { name };
  });
}

export async function exportMapping(
  ledger: Ledger,
  args: { name: string; path: string },
): Promise<{ name: string; path: string }> {
  const { path } = args;
  const mapping = namedMapping(ledger, args.name);
  // The ending also keeps a slip from writing over a ledger or a statement.
  if (!/\.json$/i.test(path)) throw new Refusal('invalid', `${path} must end in .json.`);
  await replaceFile(path, (partPath) => writeFile(partPath, `${JSON.stringify(mapping, null, 2)}\n`));
  return { name: mapping.name, path };
}

async function mappingAt(path: string, name: string | undefined): Promise<Mapping> {
  const entry = await stat(path);
  try {
    if (!entry.isFile() || entry.size > LARGEST_FILE_BYTES) throw new Error('It must be a JSON file of up to 1 MB.');
    const read = JSON.parse(headText(await readFile(path)));
    return checked(finished, name === undefined ? read : { ...read, name });
  } catch (error) {
    throw new Refusal('invalid', `${path} is not a mapping. ${toFailure(error).message}`);
  }
}

export const loadMappingArgs = z.strictObject({ path, name: text.optional(), replace: z.boolean().optional() });

export async function loadMapping(
  ledger: Ledger,
  { path, name, replace }: z.output<typeof loadMappingArgs>,
): Promise<{ name: string }> {
  return saveMapping(ledger, { mapping: await mappingAt(path, name), replace });
}
