import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import { bytesOf } from '../../files/input/bytes.ts';
import { type InputFile, listInputs } from '../../files/input/index.ts';
import { watched } from '../../files/input/input-file.ts';
import { path, text } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Task } from '../../runtime/task.ts';
import { answers } from './schema.ts';

/** `member` is the path of a file inside the archive at `path`. */
export const chosenFile = z.strictObject({ path, member: text.optional(), answers: answers.optional() });

/** The one file at a path, or in the archive there. */
export async function chosenInput({ path, member }: z.output<typeof chosenFile>): Promise<InputFile> {
  const all = await listInputs([path]);
  const [input, another] = member ? all.filter((one) => one.path.replaceAll('\\', '/').endsWith(`/${member}`)) : all;
  if (!input || another)
    throw new Refusal('invalid', 'Choose one file. If it is in an archive with others, unpack it.');
  if ('refused' in input) throw new Refusal('invalid', input.refused.message);
  return input;
}

export function withProgress(input: InputFile, task: Task): InputFile {
  return watched(input, (done) => task.step({ stage: 'reading', label: input.name, done, total: input.sizeBytes }));
}

/** A copy that outlasts the file. It is compressed, since a table may run to hundreds of megabytes. */
export async function copyInMemory(input: InputFile): Promise<InputFile> {
  const pieces: Buffer[] = [];
  for await (const bytes of bytesOf(input)) pieces.push(deflateRawSync(bytes, { level: 1 }));
  async function* open(): AsyncGenerator<Buffer> {
    for (const piece of pieces) yield inflateRawSync(piece);
  }
  return { ...input, open };
}
