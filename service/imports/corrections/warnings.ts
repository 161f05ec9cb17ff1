import { carName } from '../../../core/common/car.ts';
import { sum } from '../../../core/common/lists.ts';
import { formatMonth } from '../../../core/common/time.ts';
import { counted, dollars, listed, sentences } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import type { CountedLine } from '../../../core/records/statement-lines.ts';
import type { Database } from '../../../db/file/database.ts';
import { findImport, findSource, importOfSource } from '../../../db/imports/sources.ts';
import type { EarlierFile } from '../types.ts';
import { type Change, earlierSources, passesOfficialHours } from './changes.ts';

/** A file's other changes share one warning. */
const MOST_WARNINGS = 5;

/** The files whose lines the changes may correct, in the order imported. */
export function earlierFiles(db: Database, changes: readonly Change[]): (EarlierFile & { source: number })[] {
  return [...new Set(changes.flatMap(earlierSources))]
    .sort((a, b) => a - b)
    .flatMap((source) => {
      const file = findSource(db, source);
      const stored = findImport(db, importOfSource(db, source) ?? 0);
      if (!file || !stored) return [];
      return [{ source, name: file.name, sha256: file.sha256, importId: stored.id, others: stored.files.length - 1 }];
    });
}

function formatFiles(files: readonly EarlierFile[]): string {
  return listed(files.map(({ name, importId }) => `${name} (import ${importId})`));
}

function remedyFor(files: readonly EarlierFile[]): string {
  const options = files.map(({ name, importId, others }) =>
    sentences(`--replace ${importId}`, others > 0 && `--only "${name}"`),
  );
  return `Both count for now. If this file is a correction, run "carhire import" on it with ${options.join(', then with ')}.`;
}

function formatPayment(lines: readonly CountedLine[]): string {
  const hours = sum(lines, (line) => line.hours);
  return `${counted(hours, 'hour')} (${dollars(sum(lines, (line) => line.cents + line.penaltyCents))})`;
}

function warningOf(db: Database, change: Change): Problem {
  const { at, before, after, paidHours, officialHours } = change;
  const files = earlierFiles(db, [change]);
  const message = sentences(
    `${at.payer} pays ${formatPayment(after)} for ${carName(at.car)} in ${formatMonth(at.month)} here,`,
    `and ${formatPayment(before)} in ${formatFiles(files)}.`,
    `That makes ${counted(paidHours, 'hour')} in all, and the official record has ${officialHours || 'none so far'}.`,
    remedyFor(files),
  );
  return { line: at.line, message, rejected: 0 };
}

/** Warns where one file's lines, added to an earlier file's, pass the official hours. */
export function correctionWarnings(db: Database, changes: readonly Change[]): Problem[] {
  const passing = changes.filter(passesOfficialHours);
  const warnings = passing.slice(0, MOST_WARNINGS).map((change) => warningOf(db, change));
  const rest = passing.slice(MOST_WARNINGS);
  if (!rest[0]) return warnings;
  const count = sum(rest, ({ after }) => after.length);
  const message = `The same goes for ${counted(count, 'more line')} from here on, beside ${formatFiles(earlierFiles(db, rest))}.`;
  return [...warnings, { line: rest[0].at.line, message, rejected: 0 }];
}
