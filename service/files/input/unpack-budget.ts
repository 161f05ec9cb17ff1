import { grouped } from '../../../core/common/words.ts';
import { readWhole } from './bytes.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { formatBytes, isPackedTooTightly, LIMITS } from './limits.ts';

export function pastLimit(limit: string): RefusedFile {
  return new RefusedFile(`The archive is over the limit of ${limit}. Unpack it and import what it holds.`);
}

export function checkPacking(packedBytes: number, unpackedBytes: number): void {
  if (isPackedTooTightly(packedBytes, unpackedBytes))
    throw pastLimit(`${LIMITS.packingRatio} times its size once unpacked`);
}

/** Keeps what one file on disk unpacks to within the limits, however its archives are nested. */
export class UnpackBudget {
  private readonly packedBytes: number;
  private unpackedBytes = 0;
  private heldBytes = 0;
  private members = 0;

  constructor(packedBytes: number) {
    this.packedBytes = packedBytes;
  }

  unpack(bytes: number): void {
    this.unpackedBytes += bytes;
    if (this.unpackedBytes > LIMITS.unpackedBytes)
      throw pastLimit(`${formatBytes(LIMITS.unpackedBytes)} once unpacked`);
    checkPacking(this.packedBytes, this.unpackedBytes);
  }

  list(members: number): void {
    this.members += members;
    if (this.members > LIMITS.archiveMembers) throw pastLimit(`${grouped(LIMITS.archiveMembers)} files`);
  }

  /** A zip file is read from its end, so one inside an archive has to be in memory. */
  readWhole(file: InputFile): Promise<Buffer> {
    const tooLarge = pastLimit(`${formatBytes(LIMITS.memoryBytes)} for zip files inside an archive`);
    return readWhole(file, LIMITS.memoryBytes - this.heldBytes, tooLarge);
  }

  /** An email is decoded in memory. */
  readWholeMail(file: InputFile): Promise<Buffer> {
    const most = Math.min(LIMITS.mailBytes, LIMITS.memoryBytes - this.heldBytes);
    const limit = `${formatBytes(LIMITS.mailBytes)}, or ${formatBytes(LIMITS.memoryBytes)} for all in one archive`;
    return readWhole(
      file,
      most,
      new RefusedFile(`The email is over the limit of ${limit}. Save its attachment and import that.`),
    );
  }

  hold(bytes: number): void {
    this.heldBytes += bytes;
  }
}
