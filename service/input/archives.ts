import { open } from 'node:fs/promises';
import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { headOf, wholeOf } from './bytes.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { LIMITS, spellBytes } from './limits.ts';
import { byCodePoint, isClutter, type ListedInput, unreadable } from './listing.ts';
import { isGzip, isZip, SIGNATURE_BYTES } from './signatures.ts';
import { damagedArchive, isDocument, unpackedSize, zipMembers } from './zip.ts';

/** What one file on disk may still unpack to, however its archives are nested. */
interface Allowance {
  unpackedBytes: number;
  memoryBytes: number;
  members: number;
}

const USUAL_GZIP_RATIO = 8;
const GREATEST_GZIP_RATIO = 1032;

async function* gunzip(file: InputFile): AsyncGenerator<Uint8Array> {
  try {
    // A failure at either end of the pipeline surfaces where its last stream is read.
    yield* pipeline(file.open(), createGunzip({ chunkSize: 64 * 1024 }), () => {});
  } catch (error) {
    throw damagedArchive(error);
  }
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

async function gzipMember(file: InputFile, onDisk: boolean): Promise<InputFile> {
  const name = file.name.replace(/(?<=.)\.gz(ip)?$/i, '');
  const estimate = (onDisk ? await statedSize(file) : null) ?? file.sizeBytes * USUAL_GZIP_RATIO;
  return {
    path: `${file.path}/${name}`,
    name,
    sizeBytes: Math.min(estimate, LIMITS.fileBytes),
    open: () => gunzip(file),
  };
}

function pastLimit(limit: string): RefusedFile {
  return new RefusedFile(`The archive is over the limit of ${limit}. Unpack it and import what it holds.`);
}

/** Null for a workbook or another document. */
async function zipFiles(file: InputFile, onDisk: boolean, allowance: Allowance): Promise<InputFile[] | null> {
  const tooLarge = pastLimit(`${spellBytes(LIMITS.memoryBytes)} for zip files inside an archive`);
  const source = onDisk ? file.path : await wholeOf(file, allowance.memoryBytes, tooLarge);
  const members = await zipMembers(source);
  if (isDocument(members)) return null;
  if (typeof source !== 'string') allowance.memoryBytes -= source.length;
  allowance.unpackedBytes -= unpackedSize(members);
  allowance.members -= members.length;
  if (allowance.unpackedBytes < 0) throw pastLimit(`${spellBytes(LIMITS.unpackedBytes)} once unpacked`);
  if (allowance.members < 0) throw pastLimit(`${LIMITS.archiveMembers} files`);
  return members
    .filter(({ name }) => !name.split('/').some(isClutter))
    .sort((a, b) => byCodePoint(a.name, b.name))
    .map((member) => ({ ...member, path: `${file.path}/${member.name}`, name: posix.basename(member.name) }));
}

async function expand(file: InputFile, depth: number, allowance: Allowance): Promise<ListedInput[]> {
  try {
    const head = await headOf(file, SIGNATURE_BYTES);
    if (!isZip(head) && !isGzip(head)) return [file];
    const onDisk = depth === 0;
    const members = isZip(head) ? await zipFiles(file, onDisk, allowance) : [await gzipMember(file, onDisk)];
    if (!members) return [file];
    if (members.length === 0) throw new RefusedFile('The archive holds no files. Get a fresh copy of it.');
    if (depth === LIMITS.archiveDepth) throw pastLimit(`${LIMITS.archiveDepth} archives inside one another`);
    const inputs: ListedInput[] = [];
    for (const member of members) inputs.push(...(await expand(member, depth + 1, allowance)));
    return inputs;
  } catch (error) {
    return [{ path: file.path, refused: unreadable(error) }];
  }
}

/** A file on disk as it is, or its members if it is a zip or gzip archive. */
export function withArchivesOpened(file: InputFile): Promise<ListedInput[]> {
  const { unpackedBytes, memoryBytes, archiveMembers } = LIMITS;
  return expand(file, 0, { unpackedBytes, memoryBytes, members: archiveMembers });
}
