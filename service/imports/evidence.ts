import { carName } from '../../core/common/car.ts';
import { compareText } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import { counted, dollars } from '../../core/common/words.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import { linesOfRun } from '../../db/decisions/runs.ts';
import type { Database } from '../../db/file/database.ts';
import { mappingOfSource } from '../../db/imports/mappings.ts';
import { findSource, type Source } from '../../db/imports/sources.ts';
import { describeLine } from '../files/input/index.ts';
import type { InputKind } from '../files/input/input-file.ts';
import type { SourceRecord } from '../files/input/types.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Evidence } from '../runtime/types.ts';
import { describeMapped } from './mappings/read-mapped.ts';
import { storedFile } from './source-store.ts';

export type Cite = (lines: readonly SourceLine[]) => Evidence[];

/** A line of a payment run is cited with the run's number negated in place of a file's. */
function runName(source: number): string {
  return `Payment run ${-source}`;
}

export function describeRunLine(db: Database, source: number, line: number): SourceRecord[] {
  return linesOfRun(db, -source, { offset: line - 1, limit: 1 }).map(({ type, party, car, month, hours, cents }) => {
    const values = {
      Type: type,
      Party: party,
      Car: carName(car),
      Month: formatMonth(month),
      Hours: String(hours),
      Amount: dollars(cents),
    };
    const fields = Object.entries(values).map(([name, value]) => ({ name, value }));
    return {
      line,
      title: 'Payment run',
      text: Object.values({ ...values, Hours: counted(hours, 'hour') }).join(', '),
      fields,
    };
  });
}

/** Names each line once, in an order that does not depend on the order of import. */
export function citing({ db }: Ledger): Cite {
  const names = new Map<number, string>();
  const nameOf = (source: number): string => {
    const name = source < 0 ? runName(source) : (names.get(source) ?? findSource(db, source)?.name ?? '(removed file)');
    names.set(source, name);
    return name;
  };
  return (lines) => {
    const distinct = new Map(
      lines.map(({ source, line }) => [`${source}:${line}`, { file: nameOf(source), line, source }]),
    );
    return [...distinct.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  };
}

export function existingSource(db: Database, id: number): Source {
  const source = findSource(db, id);
  if (!source) throw new Refusal('not-found', 'That file is no longer in the ledger.');
  return source;
}

export async function sourceLines(
  { db }: Ledger,
  args: { source: number; line: number },
): Promise<{ file: string; isFeed: boolean; records: SourceRecord[] }> {
  if (args.source < 0)
    return { file: runName(args.source), isFeed: false, records: describeRunLine(db, args.source, args.line) };
  const source = existingSource(db, args.source);
  const file = storedFile(db, source);
  const applied = mappingOfSource(db, source.source);
  const records = applied
    ? describeMapped(file, applied, args.line)
    : describeLine(file, source.kind as InputKind, args.line);
  return { file: source.name, isFeed: source.kind === 'train2', records: await records };
}
