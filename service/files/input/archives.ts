import { open } from 'node:fs/promises';
import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { isClutter } from '../../../core/common/clutter.ts';
import { headOf } from './bytes.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { fileTooLarge, LIMITS } from './limits.ts';
import { byCodePoint, type ListedInput, unreadable } from './listing.ts';
import { isEncodedMail, MAIL_HEAD_BYTES, mailFiles } from './mail.ts';
import { isGzip, isZip } from './signatures.ts';
import { checkPacking, pastLimit, UnpackBudget } from './unpack-budget.ts';
import { damagedArchive, isDocument, unpackedSize, zipMembers } from './zip.ts';

const USUAL_GZIP_RATIO = 8;
const GREATEST_GZIP_RATIO = 1032;

/** A gzip file states no size that can be trusted, so its bytes are counted as they come, and each only once. */
function gunzipper(file: InputFile, budget: UnpackBudget): InputFile['open'] {
  let countedBytes = 0;
  return async function* () {
    const gunzip = createGunzip({ chunkSize: 64 * 1024 });
    let readBytes = 0;
    try {
      // A failure at either end of the pipeline surfaces where its last stream is read.
      for await (const chunk of pipeline(file.open(), gunzip, () => {})) {
        readBytes += chunk.length;
        if (readBytes > LIMITS.fileBytes) throw fileTooLarge();
        checkPacking(gunzip.bytesWritten, readBytes);
        if (readBytes > countedBytes) budget.unpack(readBytes - countedBytes);
        countedBytes = Math.max(countedBytes, readBytes);
        yield chunk;
      }
    } catch (error) {
      throw damagedArchive(error);
    }
  };
}

/** A gzip file ends with its unpacked size, unless it was cut off or joined: so this is only an estimate. */
async function statedSize({ path, sizeBytes }: InputFile): Promise<number | null> {
  const handle = await open(path);
  try {
    const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, Math.max(0, sizeBytes - 4));
    const stated = buffer.readUInt32LE();
    return stated <= sizeBytes * GREATEST_GZIP_RATIO ? stated : null;
  } finally {
    await handle.close();
  }
}

async function gzipMember(file: InputFile, onDisk: boolean, budget: UnpackBudget): Promise<InputFile> {
  const name = file.name.replace(/(?<=.)\.gz(ip)?$/i, '');
  const estimate = (onDisk ? await statedSize(file) : null) ?? file.sizeBytes * USUAL_GZIP_RATIO;
  return {
    path: `${file.path}/${name}`,
    name,
    sizeBytes: Math.min(estimate, LIMITS.fileBytes),
    open: gunzipper(file, budget),
  };
}

/** Null for a workbook or another document. */
async function zipFiles(file: InputFile, onDisk: boolean, budget: UnpackBudget): Promise<InputFile[] | null> {
  const source = onDisk ? file.path : await budget.readWhole(file);
  const members = await zipMembers(source);
  if (isDocument(members)) return null;
  if (typeof source !== 'string') budget.hold(source.length);
  budget.unpack(unpackedSize(members));
  budget.list(members.length);
  return members
    .filter(({ name }) => !name.split('/').some(isClutter))
    .sort((a, b) => byCodePoint(a.name, b.name))
    .map((member) => ({ ...member, path: `${file.path}/${member.name}`, name: posix.basename(member.name) }));
}

async function filesInMail(file: InputFile, budget: UnpackBudget): Promise<InputFile[]> {
  const bytes = await budget.readWholeMail(file);
  const files = await mailFiles(file, bytes);
  budget.hold(bytes.length);
  budget.list(files.length);
  return files;
}

/** Null for a file that holds no others. */
async function membersOf(file: InputFile, onDisk: boolean, budget: UnpackBudget): Promise<InputFile[] | null> {
  const head = await headOf(file, MAIL_HEAD_BYTES);
  if (isZip(head)) return zipFiles(file, onDisk, budget);
  if (isGzip(head)) return [await gzipMember(file, onDisk, budget)];
  return isEncodedMail(head) ? filesInMail(file, budget) : null;
}

async function expand(file: InputFile, depth: number, budget: UnpackBudget): Promise<ListedInput[]> {
  try {
    const members = await membersOf(file, depth === 0, budget);
    if (!members) return [file];
    if (members.length === 0) throw new RefusedFile('The archive holds no files. Get a fresh copy of it.');
    if (depth === LIMITS.archiveDepth) throw pastLimit(`${LIMITS.archiveDepth} archives inside one another`);
    const inputs: ListedInput[] = [];
    for (const member of members) inputs.push(...(await expand(member, depth + 1, budget)));
    return inputs;
  } catch (error) {
    return [{ path: file.path, refused: unreadable(error) }];
  }
}

/** Returns the file itself, or its members if it is a zip or gzip archive or an encoded email. */
export function withArchivesOpened(file: InputFile): Promise<ListedInput[]> {
  return expand(file, 0, new UnpackBudget(file.sizeBytes));
}
