// The lines of a posted payment run count as statement lines. The same money may come back in an imported file.
import { groupBy, sum } from '../common/lists.ts';
import { formatMonth, type Month } from '../common/time.ts';
import type { PostedLine, StatementLine } from './facts.ts';
import { type CountedLine, countedLines } from './statement-lines.ts';

/** Only a run's own CSV and XLSX files have this column. */
export const RUN_STATUS_COLUMN = 'run_status';

/** The reference that a run's files give on every line, by which they are known when they are imported. */
export function runReference(number: number, month: Month): string {
  return `RUN${number}-${formatMonth(month).replace('-', '')}`;
}

/** The reference in capitals if it has the form of a run's, or else blank. */
export function asRunReference(reference: string): string {
  return /^RUN\d+-\d{6}$/i.test(reference.trim()) ? reference.trim().toUpperCase() : '';
}

/** The payer and reference by which the lines of a run's own files are known. */
export function runFileKey(payer: string, reference: string): string {
  return `${payer}|${asRunReference(reference)}`;
}

/** A statement has fewer types of line than a run: a penalty is an adjustment, and a claim is an adjustment or a reclaim paid out. */
export function statementTypeOf({ type, paidAs }: Pick<PostedLine, 'type' | 'paidAs'>): StatementLine['type'] {
  return type === 'penalty' ? 'adjustment' : type === 'claim' ? (paidAs ?? 'reclaim') : type;
}

/** Evidence names a run's line as it names a file's, with the run's number negated in place of the file's. */
function asCounted(posted: PostedLine): CountedLine {
  const { run, line, road, type, party, car, month, hours, cents } = posted;
  // biome-ignore format: one statement line
  const fact: StatementLine = {
    kind: 'statement', source: -run, line, car, payer: road, month, hours, cents, party,
    startHour: null, endHour: null, loadedMiles: null, emptyMiles: null, reference: runReference(run, posted.runMonth),
    type: statementTypeOf(posted), penaltyCents: type === 'penalty' ? cents : 0,
  };
  return { ...fact, cents: cents - fact.penaltyCents, copies: [fact], posted };
}

/** To the road that posted it, a run's line is its own act. To any other road in the ledger, it is a statement line. */
export function isPostedBy(road: string, { posted }: CountedLine): boolean {
  return posted?.road === road;
}

function addsUpTo(imported: readonly CountedLine[], posted: readonly CountedLine[]): boolean {
  const gross = (line: CountedLine): number => line.cents + line.penaltyCents;
  const same = (amountOf: (line: CountedLine) => number): boolean => sum(imported, amountOf) === sum(posted, amountOf);
  const isReclaim = posted[0]?.type === 'reclaim';
  return (isReclaim || same(({ hours }) => hours)) && (same(gross) || same(({ cents }) => cents));
}

/**
 * The imported lines of one payer and month that only repeat its runs: all of them, or those of one file, when they add
 * up to one run's lines or to those of the runs so far. What had been paid before the runs is never taken for them.
 */
function repeatsOfRuns(imported: CountedLine[], posted: readonly CountedLine[]): CountedLine[] {
  const isReclaim = posted[0]?.type === 'reclaim';
  const earlierCents = isReclaim ? 0 : (posted[0]?.posted?.importedCents ?? 0);
  const byFile = [...groupBy(imported, ({ copies }) => copies[0].source).values()];
  const byLine = imported.length > byFile.length ? imported.map((line) => [line]) : [];
  const runs = [...groupBy(posted, ({ source }) => source).values()];
  const repeats: CountedLine[] = [];
  while (runs.length > 0) {
    const fits = (lines: CountedLine[], run: CountedLine[]): boolean =>
      !lines.some((line) => repeats.includes(line)) &&
      addsUpTo(lines, run) &&
      (earlierCents === 0 || sum(imported, (line) => ([...lines, ...repeats].includes(line) ? 0 : line.cents)) !== 0);
    let taken = 1;
    for (let count = runs.length; count >= 1; count -= 1) {
      const lines = [imported, ...byFile, ...byLine].find((one) => fits(one, runs.slice(0, count).flat()));
      if (!lines) continue;
      repeats.push(...lines);
      taken = count;
      break;
    }
    runs.splice(0, taken);
  }
  return repeats;
}

/** One car's payments: the imported lines once each, and the lines of the runs that are not void. */
export function withPostedLines(facts: readonly StatementLine[], posted: readonly PostedLine[]): CountedLine[] {
  if (posted.length === 0) return countedLines(facts);
  const ownFiles = new Set(posted.map(({ road, run, runMonth }) => runFileKey(road, runReference(run, runMonth))));
  const imported = countedLines(facts.filter((line) => !ownFiles.has(runFileKey(line.payer, line.reference))));
  const live = posted.filter(({ isVoid }) => !isVoid).map(asCounted);
  if (imported.length === 0) return live;
  const keyOf = ({ payer, month, type }: CountedLine): string => `${payer}|${month}|${type === 'reclaim'}`;
  const importedByKey = groupBy(imported, keyOf);
  const repeats = [...groupBy(live, keyOf)].flatMap(([key, lines]) => {
    const candidates = importedByKey.get(key);
    return candidates ? repeatsOfRuns(candidates, lines) : [];
  });
  return [...imported.filter((line) => !repeats.includes(line)), ...live];
}
