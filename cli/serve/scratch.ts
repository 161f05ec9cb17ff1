import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { Refusal, toFailure } from '../../service/runtime/failure.ts';

/** A new folder that only this user can read. */
export function makeScratchFolder(parent: string = tmpdir()): Promise<string> {
  return mkdtemp(join(parent, 'carhire-'));
}

/** Strips the scratch folder from the paths in a reply or failure, leaving the names that the user knows. */
export async function withFolderHidden(folder: string, call: Promise<unknown>): Promise<unknown> {
  const hide = (text: string): string => text.replaceAll(folder + sep, '');
  try {
    return JSON.parse(JSON.stringify(await call, (_key, value) => (typeof value === 'string' ? hide(value) : value)));
  } catch (error) {
    const { code, message } = toFailure(error);
    throw new Refusal(code, hide(message));
  }
}
