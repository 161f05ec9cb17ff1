import { compareText } from '../../core/common/lists.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import { mappingOfSource } from '../../db/imports/mappings.ts';
import { findSource } from '../../db/imports/sources.ts';
import { describeLine } from '../files/input/index.ts';
import type { InputKind } from '../files/input/input-file.ts';
import type { SourceRecord } from '../files/input/types.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Evidence } from '../runtime/types.ts';
import { describeMapped } from './mappings/read-mapped.ts';
import { storedFile } from './source-store.ts';

export type Cite = (lines: readonly SourceLine[]) => Evidence[];

/** Names each line once, in an order that does not depend on the order of import. */
export function citing({ db }: Ledger): Cite {
  const names = new Map<number, string>();
  const nameOf = (source: number): string => {
    const name = names.get(source) ?? findSource(db, source)?.name ?? '(removed file)';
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

export async function sourceLines(
  { db }: Ledger,
  args: { source: number; line: number },
): Promise<{ file: string; isFeed: boolean; records: SourceRecord[] }> {
  const source = findSource(db, args.source);
  if (!source) throw new Refusal('not-found', 'That file is no longer in the ledger.');
  const file = storedFile(db, source);
  const applied = mappingOfSource(db, source.source);
  const records = applied
    ? describeMapped(file, applied, args.line)
    : describeLine(file, source.kind as InputKind, args.line);
  return { file: source.name, isFeed: source.kind === 'train2', records: await records };
}
