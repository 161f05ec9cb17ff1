import { randomUUID } from 'node:crypto';
import { formatDate } from '../../core/common/time.ts';
import { realPathOf } from '../../db/file/shares.ts';
import { checkIsNotLedger } from '../files/destination.ts';
import { type InputFile, listInputs, RefusedFile } from '../files/input/index.ts';
import { type Destination, writeExport } from '../files/writers/write-export.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { dutyExport } from './export.ts';
import { readDuty } from './read-duty.ts';
import { dutyResult } from './result.ts';
import type { DutyResult } from './types.ts';

/** The latest result is kept in memory, because an upload is deleted once read and an export must match the screen. */
const latest = new WeakMap<Workspace, { id: string; path: string; result: DutyResult }>();

async function soleFile(path: string): Promise<InputFile> {
  const [file, ...others] = await listInputs([path]);
  if (!file || others.length > 0) {
    throw new RefusedFile('It holds several files. Put the records in one table: rest is measured from row to row.');
  }
  if ('refused' in file) throw file.refused;
  return file;
}

export async function checkDuty(
  { path }: { path: string },
  task: Task,
  workspace: Workspace,
): Promise<DutyResult & { id: string }> {
  try {
    const file = await soleFile(path);
    await task.step({ stage: 'reading', label: file.name, done: 0, total: 0 });
    const { records, problems } = await readDuty(file);
    await task.step({ stage: 'computing', label: 'the tours', done: 0, total: 0 });
    const id = randomUUID();
    const kept = { id, path: realPathOf(file.path), result: dutyResult(file.name, records, problems) };
    latest.set(workspace, kept);
    return { ...kept.result, id };
  } catch (error) {
    if (!(error instanceof RefusedFile)) throw error;
    throw new Refusal('invalid', `${path}${error.line > 0 ? `:${error.line}` : ''}: ${error.message}`);
  }
}

export async function exportDuty(
  { id, path, bom }: Destination & { id: string },
  task: Task,
  workspace: Workspace,
): Promise<{ path: string; rows: number }> {
  const kept = latest.get(workspace);
  if (kept?.id !== id) throw new Refusal('not-found', 'These results are no longer held. Choose the file again.');
  const target = realPathOf(path);
  if (target === kept.path) throw new Refusal('invalid', `${path} is the file that was checked. Give another name.`);
  checkIsNotLedger(path, workspace.path);
  return writeExport(dutyExport(kept.result, formatDate(workspace.today())), { path, bom }, task);
}
