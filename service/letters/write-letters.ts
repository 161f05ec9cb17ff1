import { extname } from 'node:path';
import { counted } from '../../core/common/words.ts';
import { checkDestination } from '../files/destination.ts';
import { writeExport } from '../files/writers/write-export.ts';
import { type NamedExport, writeFolder } from '../files/writers/write-folder.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';

/** `path` is a PDF for one letter, or a folder or a zip archive for any number. Returns the files written. */
export async function writeLetters(
  ledger: Ledger,
  letters: readonly NamedExport[],
  path: string,
  task: Task,
): Promise<string[]> {
  const ending = extname(path).toLowerCase();
  if (['.csv', '.xlsx', '.edi', '.txt', '.doc', '.docx'].includes(ending))
    throw new Refusal('invalid', `${path}: a letter is a PDF. Give a name that ends in .pdf or .zip, or a folder.`);
  if (ending !== '.pdf') return writeFolder(ledger, letters, path, task);
  const [only] = letters;
  if (!only || letters.length > 1) {
    const count = counted(letters.length, 'letter');
    throw new Refusal('invalid', `${path} can hold one letter, and there are ${count}. Give a folder or a .zip.`);
  }
  checkDestination(ledger, path);
  await writeExport(only.content, { path }, task);
  return [path];
}
