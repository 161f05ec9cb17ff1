import { type InputFile, listInputs } from '../../files/input/index.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { ChosenFile } from './types.ts';

/** The one file at a path, or in the archive there. */
export async function chosenInput({ path, member }: ChosenFile): Promise<InputFile> {
  const all = await listInputs([path]);
  const [input, another] = member ? all.filter((one) => one.path.replaceAll('\\', '/').endsWith(`/${member}`)) : all;
  if (!input || another)
    throw new Refusal('invalid', 'Choose one file. If it is in an archive with others, unpack it.');
  if ('refused' in input) throw new Refusal('invalid', input.refused.message);
  return input;
}
