import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { sum } from '../../../core/common/lists.ts';
import { grouped } from '../../../core/common/words.ts';
import { causeOf } from './bytes.ts';
import { RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';

/** A zip file's path on disk, or its bytes. */
type ZipSource = string | Buffer;

export interface ZipMember {
  /** Its path within the archive. It is only ever a label: nothing is written to disk. */
  name: string;
  /** Reading fails if the member holds more than this. */
  sizeBytes: number;
  open(): AsyncIterable<Uint8Array>;
}

const OPTIONS: yauzl.Options = { lazyEntries: true, autoClose: false, decodeStrings: false };

export function damagedArchive(error: unknown): RefusedFile {
  if (error instanceof RefusedFile) return error;
  return new RefusedFile(`The compressed file is damaged or cut off (${causeOf(error)}). Get a fresh copy of it.`);
}

function openZip(source: ZipSource): Promise<yauzl.ZipFile> {
  return typeof source === 'string' ? yauzl.openPromise(source, OPTIONS) : yauzl.fromBufferPromise(source, OPTIONS);
}

async function* unpack(source: ZipSource, entry: yauzl.Entry): AsyncGenerator<Uint8Array> {
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted() ? 'has a password' : 'uses a kind of compression that cannot be read here';
    throw new RefusedFile(`The zip file ${cause}. Unpack it and import what it holds.`);
  }
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await openZip(source);
    // yauzl leaves the checksum to its caller, and without it a changed digit would pass.
    let checksum = 0;
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw damagedArchive(error);
  } finally {
    zip?.close();
  }
}

/** The files in a zip archive, without its folders. */
export async function zipMembers(source: ZipSource): Promise<ZipMember[]> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await openZip(source);
    if (zip.entryCount > LIMITS.archiveMembers) {
      const limit = grouped(LIMITS.archiveMembers);
      throw new RefusedFile(`The archive is over the limit of ${limit} files. Split it into smaller archives.`);
    }
    const members: ZipMember[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
      if (!name.endsWith('/'))
        members.push({ name, sizeBytes: entry.uncompressedSize, open: () => unpack(source, entry) });
    }
    return members;
  } catch (error) {
    throw damagedArchive(error);
  } finally {
    zip?.close();
  }
}

/** Workbooks and other office documents are zip files too, but not archives of files to import. */
export function isDocument(members: ZipMember[]): boolean {
  return members.some(({ name }) => ['[Content_Types].xml', 'xl/workbook.xml', 'mimetype'].includes(name));
}

export function unpackedSize(members: ZipMember[]): number {
  return sum(members, (member) => member.sizeBytes);
}
