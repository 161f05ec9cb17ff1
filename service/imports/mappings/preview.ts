import type { z } from 'zod';
import { formatMonth } from '../../../core/common/time.ts';
import { draftMapping } from '../../../core/tables/mappings/draft.ts';
import { guessRecordLength, guessStarts, usualWidth } from '../../../core/tables/mappings/guess-layout.ts';
import { isFiller } from '../../../core/tables/mappings/lines.ts';
import { type LineOutcome, MappedReader } from '../../../core/tables/mappings/mapped-reader.ts';
import {
  type AppliedMapping,
  columnOf,
  type Layout,
  type Mapping,
  mappingFaults,
  SHEET,
} from '../../../core/tables/mappings/mapping.ts';
import { MappableFile, RefusedFile } from '../../files/input/input-file.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import { answerFaults, fittingMappings, ownKind } from './choose.ts';
import { chosenFile, chosenInput, withProgress } from './chosen-file.ts';
import { ForeignFile, type Grid, preferVisible } from './grid.ts';
import { PreviewLines } from './preview-lines.ts';
import { readGrid, surveyGrid } from './read-mapped.ts';
import { allMappings } from './saved.ts';
import { draft } from './schema.ts';
import type { FilePreview, MappingOffer, PreviewReading, PreviewTotals } from './types.ts';

/** Puts other rows in the place of a grid's own: only the first, or all of them from memory. */
type RowSource = (grid: Grid) => Grid | Promise<Grid & { isPartial: boolean }>;

const COMMAS: Layout = { type: 'delimited', delimiter: ',' };
const FEWEST_CELLS = 3;
/** Of a delimited file's lines, at least this share have one number of cells. */
const DELIMITED_SHARE = 0.4;
/** A single line longer than this is taken for records with no line breaks. */
const LONGEST_LONE_LINE = 150;
const MOST_NAMED = 24;

/** The grid in which the most rows have the same number of cells. */
function fullest(grids: Grid[]): { grid: Grid; share: number } | undefined {
  const scored = preferVisible(grids).map((grid) => {
    const rows = grid.top.filter((row) => !isFiller(row));
    const { width, count } = usualWidth(rows.filter(({ cells }) => cells.length >= FEWEST_CELLS));
    return { grid, share: count / rows.length, cells: width * count };
  });
  return scored.sort((a, b) => b.cells - a.cells)[0];
}

function guessMapping(foreign: ForeignFile): Mapping {
  const best = fullest(foreign.grids(COMMAS));
  if (!best || (!foreign.sheets && foreign.text.trim() === '')) throw new RefusedFile('The file is empty.');
  if (foreign.sheets || best.share >= DELIMITED_SHARE) {
    return draftMapping({ type: 'delimited', delimiter: best.grid.delimiter ?? ',' }, best.grid.top);
  }
  const text = foreign.text.trimEnd();
  const recordLength = text.length > LONGEST_LONE_LINE && !text.includes('\n') ? guessRecordLength(text) : undefined;
  const topOf = (starts: number[]): Grid['top'] => foreign.grids({ type: 'fixed', starts, recordLength })[0]?.top ?? [];
  const starts = guessStarts(topOf([1]).map((row) => row.text));
  return draftMapping({ type: 'fixed', starts, recordLength }, topOf(starts));
}

function addUp(totals: PreviewTotals, outcome: LineOutcome): void {
  if (!('read' in outcome)) {
    totals['skip' in outcome ? 'skipped' : 'rejected'] += 1;
    return;
  }
  const { values } = outcome.read;
  totals.read += 1;
  for (const name in totals.sums) totals.sums[name] = (totals.sums[name] ?? 0) + Number(values[name]);
  const note = (list: string[], value: unknown): void => {
    if (typeof value === 'string' && list.length < MOST_NAMED && !list.includes(value)) list.push(value);
  };
  note(totals.months, typeof values.month === 'number' && formatMonth(values.month));
  note(totals.payers, values.payer);
}

async function unread(grid: Grid | undefined, faults: string[], asksDateOrder = false): Promise<PreviewReading> {
  const lines = new PreviewLines();
  for await (const rows of grid?.rows() ?? []) for (const row of rows) lines.add(row);
  return { lines: lines.views(), lineCount: lines.count, faults, asksDateOrder, totals: null };
}

async function readRows(foreign: ForeignFile, applied: AppliedMapping, source: RowSource): Promise<PreviewReading> {
  const { mapping, answers } = applied;
  const fitted = foreign.gridFor(applied);
  const grid = await source(fitted.grid);
  const unfinished = mappingFaults(mapping);
  const faults = unfinished.length > 0 ? unfinished : answerFaults(mapping, answers);
  if (faults.length > 0) return unread(grid, faults);
  const survey = await surveyGrid(grid, applied);
  const question = survey.dateQuestion();
  if (question) return unread(grid, [`Line ${question.line}: ${question.message}`], true);

  const added = Object.keys(mapping.fields).filter((name) => columnOf(mapping, name).totaled);
  const sums = Object.fromEntries(added.map((name) => [name, 0]));
  const totals: PreviewTotals = { read: 0, rejected: 0, skipped: 0, sums, months: [], payers: [], warnings: [] };
  const lines = new PreviewLines();
  const warnings = await readGrid(grid, applied, new MappedReader(mapping, survey, 0), ({ row }, outcome) => {
    lines.add(row, outcome);
    addUp(totals, outcome);
  });
  if (!('isPartial' in grid && grid.isPartial)) totals.warnings = [...warnings, ...fitted.leftOut];
  totals.months.sort();
  return { lines: lines.views(), lineCount: lines.count, faults, asksDateOrder: false, totals };
}

/** Reads the rows as an import would. If the mapping does not fit the file, its lines are shown unread. */
export function readingOf(foreign: ForeignFile, applied: AppliedMapping, source: RowSource): Promise<PreviewReading> {
  return readRows(foreign, applied, source).catch(async (error: unknown) => {
    if (!(error instanceof MappableFile)) throw error;
    const grids = foreign.grids(applied.mapping.layout);
    const chosen =
      foreign.sheets && (grids.find(({ sheet }) => sheet === applied.answers[SHEET]) ?? fullest(grids)?.grid);
    const grid = chosen ?? grids[0];
    return unread(grid && (await source(grid)), [error.message]);
  });
}

export async function offerFor(ledger: Ledger, foreign: ForeignFile, given?: Mapping): Promise<MappingOffer> {
  const fitting = given ? [] : fittingMappings(allMappings(ledger), foreign);
  const own = given ? null : await ownKind(foreign.file).catch(() => null);
  return {
    mapping: given ?? (fitting.length === 1 ? fitting[0] : undefined) ?? guessMapping(foreign),
    fitting: fitting.map(({ name }) => name),
    readableAs: typeof own === 'string' ? own : null,
    sheets: foreign.sheets?.map(({ sheet }) => sheet ?? '') ?? [],
  };
}

/** Refuses the call, with the file's name, if the work refuses the file. */
export function namingFile<Reply>(name: string, work: () => Promise<Reply>): Promise<Reply> {
  return work().catch((error: unknown) => {
    throw error instanceof RefusedFile ? new Refusal('invalid', `${name}: ${error.message}`) : error;
  });
}

export const previewFileArgs = chosenFile.extend({ mapping: draft.optional() });

/** Reads the whole file as an import would, and keeps nothing. */
export async function previewFile(
  ledger: Ledger,
  args: z.output<typeof previewFileArgs>,
  task: Task,
): Promise<FilePreview> {
  const file = withProgress(await chosenInput(args), task);
  return namingFile(file.name, async () => {
    const foreign = await ForeignFile.open(file);
    const offer = await offerFor(ledger, foreign, args.mapping);
    const applied = { mapping: offer.mapping, answers: args.answers ?? {} };
    return { ...(await readingOf(foreign, applied, (grid) => grid)), ...offer };
  });
}
