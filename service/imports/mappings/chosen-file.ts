import { z } from 'zod';
import { type InputFile, listInputs } from '../../files/input/index.ts';
import { path, text } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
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
