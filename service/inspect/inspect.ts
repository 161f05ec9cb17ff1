import { randomUUID } from 'node:crypto';
import { basename, dirname, relative, resolve } from 'node:path';
import { sum } from '../../core/common/lists.ts';
import { detectKind, type ListedInput, listInputs, RefusedFile, readInput } from '../files/input/index.ts';
import { type InputKind, MappableFile, watched } from '../files/input/input-file.ts';
import { checkedHead } from '../files/input/read.ts';
import { isX12 } from '../files/input/x12.ts';
import { existingSource } from '../imports/evidence.ts';
import { storedFile } from '../imports/source-store.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { InspectedFeed } from './inspected-feed.ts';
import type { Inspection } from './types.ts';

/** Enough for a few tabs of a browser to show a file each. */
const MAX_HELD = 3;
const NO_FEED = 'It holds no TRAIN II records, so there is nothing to inspect.';

const held = new WeakMap<Workspace, Map<string, InspectedFeed>>();

export function heldFeed(workspace: Workspace, { inspection }: { inspection: string }): InspectedFeed {
  const feed = held.get(workspace)?.get(inspection);
  if (!feed) throw new Refusal('not-found', 'Other files have been inspected since. Open this one again.');
  return feed;
}

function hold(workspace: Workspace, feed: InspectedFeed): string {
  const inspection = randomUUID();
  held.set(workspace, new Map([...(held.get(workspace) ?? []), [inspection, feed] as const].slice(-MAX_HELD)));
  return inspection;
}

/** Returns the reason if the input is not a feed, else null. Throws RefusedFile if it cannot be read. */
async function readInto(
  feed: InspectedFeed,
  input: ListedInput,
  onRead: (bytes: number) => Promise<void>,
): Promise<string | null> {
  if ('refused' in input) throw input.refused;
  let kind: InputKind;
  try {
    kind = await detectKind(input);
    if (kind !== 'train2' && !isX12(await checkedHead(input)))
      return `This is a table (${kind}), not a TRAIN II feed. Import it to check its rows.`;
  } catch (error) {
    if (error instanceof MappableFile) return NO_FEED;
    throw error;
  }
  feed.counts.feedCount += 1;
  await readInput(watched(input, onRead), kind, feed);
  return null;
}

async function inspect(name: string, inputs: ListedInput[], task: Task, workspace: Workspace): Promise<Inspection> {
  const feed = new InspectedFeed();
  const sizeOf = (input: ListedInput): number => ('refused' in input ? 0 : input.sizeBytes);
  const total = sum(inputs, sizeOf);
  const others: [file: string, message: string][] = [];
  let done = 0;
  for (const input of inputs) {
    feed.startFile(input.path);
    const onRead = (bytes: number): Promise<void> =>
      task.step({ stage: 'reading', label: basename(input.path), done: Math.min(done + bytes, total), total });
    try {
      const why = await readInto(feed, input, onRead);
      if (why) others.push([input.path, why]);
    } catch (error) {
      if (!(error instanceof RefusedFile)) throw error;
      feed.problem({ line: 0, message: error.message, rejected: 1 });
    }
    done += sizeOf(input);
  }
  // A table next to a feed gets only a note. With no feed at all it is a fault, because nothing was checked.
  for (const [file, message] of others) {
    feed.startFile(file);
    feed.problem({ line: 0, message, rejected: 0 }, feed.counts.feedCount === 0);
  }
  feed.problems.sort((a, b) => a.record - b.record);
  const fileProblems = feed.problemsByRecord.get(-1) ?? [];
  return { inspection: hold(workspace, feed), name, ...feed.counts, recordCount: feed.records.count, fileProblems };
}

export async function inspectPath(args: { path: string }, task: Task, workspace: Workspace): Promise<Inspection> {
  const path = resolve(args.path);
  // An upload lies in a scratch folder, which the user should never see.
  const inputs = (await listInputs([args.path])).map((input) => ({
    ...input,
    path: relative(dirname(path), input.path),
  }));
  return inspect(basename(path), inputs, task, workspace);
}

export function inspectSource(
  { db }: Ledger,
  args: { source: number },
  task: Task,
  workspace: Workspace,
): Promise<Inspection> {
  const source = existingSource(db, args.source);
  return inspect(source.name, [storedFile(db, { ...source, path: source.name })], task, workspace);
}
