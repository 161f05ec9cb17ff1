import { listed } from '../../../core/common/words.ts';
import { isFiller, isHeader } from '../../../core/tables/mappings/lines.ts';
import {
  type Answers,
  type AppliedMapping,
  askedColumns,
  type Mapping,
  SHEET,
  typedFault,
} from '../../../core/tables/mappings/mapping.ts';
import { type InputFile, type InputKind, MappableFile } from '../../files/input/input-file.ts';
import { detectKind } from '../../files/input/read.ts';
import { ForeignFile } from './grid.ts';

/** How a file is to be read. */
export interface Reading {
  kind: InputKind;
  applied?: AppliedMapping | undefined;
  /** The user chose this reading, so the file is refused if the ledger already reads it another way. */
  isDemanded?: boolean;
}

export interface MappingChoices {
  saved: Mapping[];
  /** The one that the user named. */
  named?: Mapping | undefined;
  /** Use the named mapping even if the file could be read without one. */
  isForced?: boolean | undefined;
  answers: Answers;
}

/** Not as part of a longer word: "transactions.csv" is no sign of NS. */
function holdsWords(text: string, words: string): boolean {
  const escaped = words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?<![a-z])${escaped}(?![a-z])`, 'i').test(text);
}

/** The rows are not searched for the marker: one road's statement is full of other roads' marks. */
function recognizes(mapping: Mapping, foreign: ForeignFile): boolean {
  const { marker } = mapping;
  if (!mapping.header && marker === '') return false;
  return foreign.gridsFor(mapping).some(({ top }) => {
    const filled = top.filter((row) => !isFiller(row));
    const titles = mapping.header ? filled.findIndex((row) => isHeader(row, mapping)) : Math.max(1, mapping.skipFirst);
    const texts = [foreign.file.name, ...filled.slice(0, titles).map(({ text }) => text)];
    return texts.some((text) => marker === '' || holdsWords(text, marker));
  });
}

export function fittingMappings(saved: readonly Mapping[], foreign: ForeignFile): Mapping[] {
  return saved.filter((mapping) => recognizes(mapping, foreign));
}

/** The kind of a file that can be read as it is, or else why it cannot. */
export function ownKind(file: InputFile): Promise<InputKind | MappableFile> {
  return detectKind(file).catch((error: unknown) => {
    if (error instanceof MappableFile) return error;
    throw error;
  });
}

/** What is missing or wrong among the values that the mapping asks for. */
export function answerFaults(mapping: Mapping, answers: Answers): string[] {
  return askedColumns(mapping).flatMap((name) => typedFault(mapping, name, answers[name] ?? '') ?? []);
}

async function apply(mapping: Mapping, foreign: ForeignFile, given: Answers, isDemanded: boolean): Promise<Reading> {
  const asked = askedColumns(mapping);
  const faults = answerFaults(mapping, given);
  if (faults.length > 0) {
    const message = `The mapping "${mapping.name}" asks for the ${listed(asked)} of each file. ${faults.join(' ')}`;
    throw new MappableFile(message, 0, 'answers', asked);
  }
  const { sheet } = foreign.gridFor({ mapping, answers: given }).grid;
  await foreign.checkLimits(mapping.layout);
  const answers = Object.fromEntries(asked.map((name) => [name, given[name]?.trim() ?? '']));
  const isChosen = sheet !== null && foreign.gridsFor(mapping).length > 1;
  return {
    kind: mapping.table,
    applied: { mapping, answers: isChosen ? { ...answers, [SHEET]: sheet } : answers },
    isDemanded,
  };
}

/** A named mapping leaves alone the feeds and tables beside its file, so that a whole folder can be given. */
export async function chooseReading(file: InputFile, choices: MappingChoices): Promise<Reading> {
  const { saved, named, isForced, answers } = choices;
  if (named && isForced) return apply(named, await ForeignFile.open(file), answers, true);
  const own = await ownKind(file);
  const isOurs = typeof own === 'string';
  if (own === 'train2' || (isOurs && saved.length === 0)) return { kind: own, isDemanded: isForced ?? false };
  const foreign = await ForeignFile.open(file);
  const fitting = fittingMappings(saved, foreign).filter(({ header }) => header || !isOurs);
  if (named) {
    const isRecognized = fitting.some(({ name }) => name === named.name);
    const hasHeader = named.header !== null && foreign.gridsFor(named).length > 0;
    if (isRecognized || (!isOurs && (hasHeader || fitting.length === 0))) return apply(named, foreign, answers, true);
  }
  const [mapping, rival] = fitting;
  if (!mapping) {
    if (isOurs) return { kind: own };
    throw own;
  }
  if (!rival && (!isOurs || mapping.marker !== '')) return apply(mapping, foreign, answers, false);
  const ways = [...fitting.map(({ name }) => `by the mapping "${name}"`), ...(isOurs ? ['as it is'] : [])];
  throw new MappableFile(`The file could be read ${listed(ways, 'or')}. Say which.`, 0, 'choice');
}
