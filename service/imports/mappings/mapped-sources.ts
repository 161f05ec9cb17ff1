// Files in the ledger that are read by a mapping.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { counted, listed, sentences } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import type { Answers, AppliedMapping } from '../../../core/tables/mappings/mapping.ts';
import type { Database } from '../../../db/file/database.ts';
import { largestMappedBytes, mappingOfSource } from '../../../db/imports/mappings.ts';
import { findSourceByHash, importOfSource, type Source } from '../../../db/imports/sources.ts';
import { type InputFile, RefusedFile } from '../../files/input/input-file.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { MappingChoices, Reading } from './choose.ts';

/** The values that do not come from the file. */
function givenValues({ mapping, answers }: AppliedMapping): Answers {
  const constants = Object.entries(mapping.fields).flatMap(([name, field]) =>
    field.from === 'constant' ? [[name, field.value]] : [],
  );
  return { ...Object.fromEntries(constants), ...answers };
}

function formatReading(applied: AppliedMapping | undefined): string {
  if (!applied) return 'as it is';
  const given = Object.entries(givenValues(applied)).map(([name, value]) => `${name} ${value}`);
  return sentences(`by the mapping "${applied.mapping.name}"`, given.length > 0 && `with ${listed(given)}`);
}

export function logMappedFile(ledger: Ledger, name: string, applied: AppliedMapping, skipped: number): void {
  ledger.log('file mapped', `${name} is read ${formatReading(applied)}; ${counted(skipped, 'line')} skipped.`);
}

export function mappedResult(
  db: Database,
  { source, skipped }: Source,
): { mapping?: string; given?: Answers; skipped?: number } {
  const applied = mappingOfSource(db, source);
  return applied ? { mapping: applied.mapping.name, given: givenValues(applied), skipped } : {};
}

/** The name and the marker have no bearing on the rows. */
function substanceOf(applied: AppliedMapping | undefined): unknown {
  return applied && JSON.parse(JSON.stringify([{ ...applied.mapping, name: '', marker: '' }, applied.answers]));
}

/** The ledger holds each file once, so it cannot also read that file a second way. */
export function checkSameReading(
  db: Database,
  known: Source,
  { applied, isDemanded }: Omit<Reading, 'kind'>,
): Problem[] {
  const earlier = mappingOfSource(db, known.source);
  if (isDeepStrictEqual(substanceOf(earlier), substanceOf(applied))) return [];
  const id = importOfSource(db, known.source);
  const already = `The file is already in the ledger, read ${formatReading(earlier)} as of import ${id}, and that has not changed.`;
  const message = `${already} To read it another way, remove import ${id} and import the file again.`;
  if (isDemanded) throw new RefusedFile(message);
  return [{ line: 0, message, rejected: 0 }];
}

/** How a file in the ledger would be read today, with the values that were given for it then. */
export function presentReading(db: Database, known: Source, { saved, named }: MappingChoices): Omit<Reading, 'kind'> {
  const earlier = mappingOfSource(db, known.source);
  if (!earlier) return {};
  const mapping = saved.find(({ name }) => name === earlier.mapping.name) ?? earlier.mapping;
  return { applied: { ...earlier, mapping }, isDemanded: mapping.name === named?.name };
}

/** Reads no further than the largest mapped file goes, so that a huge file is still refused at once. */
export async function findMappedCopy(db: Database, file: InputFile): Promise<Source | undefined> {
  let roomBytes = largestMappedBytes(db);
  const hash = createHash('sha256');
  for await (const chunk of file.open()) {
    roomBytes -= chunk.length;
    if (roomBytes < 0) return undefined;
    hash.update(chunk);
  }
  return findSourceByHash(db, hash.digest('hex'));
}
