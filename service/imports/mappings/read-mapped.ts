import { decimalDollars } from '../../../core/common/words.ts';
import type { Problem, ReadSink } from '../../../core/records/reading.ts';
import { CellFault } from '../../../core/tables/cell.ts';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { LineWalk, SKIPS, type WalkedLine } from '../../../core/tables/mappings/line-walk.ts';
import { titlesOf } from '../../../core/tables/mappings/lines.ts';
import { type LineOutcome, MappedReader } from '../../../core/tables/mappings/mapped-reader.ts';
import type { AppliedMapping } from '../../../core/tables/mappings/mapping.ts';
import { MappedSurvey } from '../../../core/tables/mappings/survey.ts';
import { type InputFile, MappableFile } from '../../files/input/input-file.ts';
import type { SourceRecord } from '../../files/input/types.ts';
import { ForeignFile, type Grid } from './grid.ts';

async function walk(
  grid: Grid,
  applied: AppliedMapping,
  take: (line: WalkedLine) => void,
  isDone: () => boolean = () => false,
): Promise<void> {
  const lines = new LineWalk(applied, take);
  for await (const rows of grid.rows()) {
    for (const row of rows) lines.push(row);
    if (isDone()) return;
  }
  lines.end();
}

export async function surveyGrid(grid: Grid, applied: AppliedMapping): Promise<MappedSurvey> {
  const survey = new MappedSurvey(applied.mapping, grid.delimiter);
  await walk(grid, applied, (line) => survey.take(line));
  return survey;
}

/** Passes each line and its outcome to `take`, and returns the warnings. The preview and the import both use this. */
export async function readGrid(
  grid: Grid,
  applied: AppliedMapping,
  reader: MappedReader,
  take: (line: WalkedLine, outcome: LineOutcome) => void,
): Promise<Problem[]> {
  await walk(grid, applied, (line) => take(line, reader.outcomeOf(line)));
  return reader.warnings();
}

/** Streams a file to the sink, and counts the lines that are skipped. A file with no row that can be read is refused. */
export async function readMapped(file: InputFile, applied: AppliedMapping, sink: ReadSink): Promise<number> {
  const { mapping } = applied;
  const { grid, leftOut } = (await ForeignFile.open(file)).gridFor(applied);
  const survey = await surveyGrid(grid, applied);
  const question = survey.dateQuestion();
  if (question) throw new MappableFile(question.message, question.line);
  const seen = { read: 0, skipped: 0, firstProblem: undefined as Problem | undefined };
  const warnings = await readGrid(grid, applied, new MappedReader(mapping, survey, sink.source), (_, outcome) => {
    if ('skip' in outcome) seen.skipped += 1;
    else if ('problem' in outcome) {
      seen.firstProblem ??= outcome.problem;
      sink.problem(outcome.problem);
    } else {
      seen.read += 1;
      TABLES[mapping.table].deliver(outcome.read.row, sink);
    }
  });
  if (seen.read === 0) {
    const { line = 0, message = 'It skips every line.' } = seen.firstProblem ?? {};
    throw new MappableFile(`No row can be read by the mapping "${mapping.name}". ${message}`, line);
  }
  for (const problem of [...warnings, ...leftOut]) sink.problem(problem);
  return seen.skipped;
}

function describeFields({ values }: WalkedLine, { mapping }: AppliedMapping): SourceRecord['fields'] {
  const titles = titlesOf(mapping);
  return values.map(({ name, field, written, plain }) => {
    const origins = { heading: 'From a heading above', constant: 'Set by the mapping', asked: 'Given at the import' };
    const title = field.from === 'column' && titles[field.column - 1];
    const origin = field.from === 'column' ? `Column ${title ? `"${title}"` : field.column}` : origins[field.from];
    const isCents = name === 'amount' && typeof plain === 'number' && Number(plain.toFixed(2)) === plain;
    const shown = isCents ? decimalDollars(Math.round(plain * 100)) : plain;
    const isChanged = !(plain instanceof CellFault) && String(plain) !== String(written);
    return { name, value: String(written), meaning: isChanged ? `${origin}, read as ${shown || 'blank'}` : origin };
  });
}

/** The line as it arrived, with what the mapping took from it. */
export async function describeMapped(file: InputFile, applied: AppliedMapping, line: number): Promise<SourceRecord[]> {
  const { grid } = (await ForeignFile.open(file)).gridFor(applied);
  const { name, table } = applied.mapping;
  const records: SourceRecord[] = [];
  let reached = 0;
  const take = (walked: WalkedLine): void => {
    const { row, skip } = walked;
    reached = row.line;
    if (row.line !== line || row.text.trim() === '') return;
    const title = `${skip ? SKIPS[skip] : `${table} row`} by the mapping "${name}"`;
    records.push({ line, title, text: row.text, fields: skip ? [] : describeFields(walked, applied) });
  };
  await walk(grid, applied, take, () => reached >= line);
  return records;
}
