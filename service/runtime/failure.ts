import { LedgerError } from '../../db/file/database.ts';
import type { CallFailure } from './types.ts';

/** A call that cannot be done, for a reason that the user can act on. */
export class Refusal extends Error {
  readonly code: CallFailure['code'];

  constructor(code: CallFailure['code'], message: string) {
    super(message);
    this.code = code;
  }
}

const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file is too large for that disk',
  EIO: 'the disk is failing or gone',
  ESTALE: 'the network share is no longer connected',
  ELOOP: 'it is a link that leads back to itself',
  ENAMETOOLONG: 'the name is too long',
};

/** Why the system refused a file, or undefined when the error is of another kind. */
export function fileCause(error: unknown): string | undefined {
  return FILE_CAUSES[(error as NodeJS.ErrnoException | null)?.code ?? ''];
}

export function toFailure(error: unknown): CallFailure {
  if (error instanceof Refusal) return { code: error.code, message: error.message };
  if (error instanceof LedgerError) return { code: 'ledger', message: error.message };
  const { message = String(error), path, code } = (error ?? {}) as NodeJS.ErrnoException;
  const cause = fileCause(error);
  if (!cause) return { code: 'internal', message };
  return { code: code === 'ENOENT' ? 'not-found' : 'invalid', message: path ? `${path}: ${cause}.` : message };
}
