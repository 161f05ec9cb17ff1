import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { detectKind, readInput } from '../../../../../service/files/input/index.ts';
import { SAMPLES } from '../../../../core/tables/samples.ts';

export const SAMPLES_PATH = join(import.meta.dirname, '..', '..', '..', '..', '..', 'samples');

/** One line of a file, a character to a byte. */
export interface Line {
  text: string;
  /** It begins as a car record or a table row of the clean file did, and so must be counted. */
  isRecord: boolean;
  isDamaged?: boolean;
}

export interface Original {
  name: string;
  isFeed: boolean;
  lines: Line[];
}

async function originalOf(name: string, bytes: Buffer): Promise<Original> {
  async function* open(): AsyncGenerator<Buffer> {
    yield bytes;
  }
  const file = { path: name, name, sizeBytes: bytes.length, open };
  const kind = await detectKind(file);
  const recordLines = new Set<number>();
  const mark = ({ line }: { line: number }): void => void recordLines.add(line);
  const kept = (line: number): void => mark({ line });
  await readInput(file, kind, { source: 1, facts: mark, row: mark, kept, envelope() {}, problem() {} });
  const texts = bytes.toString('latin1').split(/\r?\n/);
  const lines = texts.map((text, index) => ({ text, isRecord: recordLines.has(index + 1) }));
  return { name, isFeed: kind === 'train2', lines };
}

/** The sample month's files, and a file of every table. */
export function loadOriginals(): Promise<Original[]> {
  const folder = join(SAMPLES_PATH, 'month');
  return Promise.all([
    ...readdirSync(folder)
      .sort()
      .map((name) => originalOf(name, readFileSync(join(folder, name)))),
    ...Object.entries(SAMPLES).map(([name, text]) => originalOf(name, Buffer.from(text))),
  ]);
}
