import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { zipSync } from 'fflate';
import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import { causeOf, readWhole } from './bytes.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { formatBytes, isPackedTooTightly, LIMITS } from './limits.ts';
import { guardSheet } from './sheet-xml.ts';
import { isDocument, unpackedSize, zipMembers } from './zip.ts';

/** An import first detects a workbook and then reads it. This cache avoids parsing it twice. */
let latest: { digest: string; sheets: WeakRef<Sheet[]> } | undefined;

function workbookTooLarge(): RefusedFile {
  const limit = formatBytes(LIMITS.memoryBytes);
  return new RefusedFile(`The workbook is over the limit of ${limit} once unpacked. Save the table as CSV.`);
}

/** Repacks the workbook after checking the sizes, checksums and cells of its parts. */
async function checkedCopy(bytes: Buffer): Promise<ArrayBuffer> {
  const members = await zipMembers(bytes);
  if (!members.some(({ name }) => name === 'xl/workbook.xml')) {
    throw new RefusedFile(
      isDocument(members)
        ? 'This is an office document, but not an XLSX workbook. Save the table as XLSX or CSV.'
        : 'This is a zip archive. Unpack it and import what it holds.',
    );
  }
  const needed = members.filter(({ name }) => /\.(xml|rels)$/.test(name) && !/pivotCache|calcChain/.test(name));
  if (unpackedSize(needed) > LIMITS.memoryBytes) throw workbookTooLarge();
  if (isPackedTooTightly(bytes.length, unpackedSize(needed))) {
    throw new RefusedFile(
      `The workbook is over the limit of ${LIMITS.packingRatio} times its size once unpacked. Save the table as CSV.`,
    );
  }
  const parts: Record<string, Uint8Array> = {};
  for (const part of needed) parts[part.name] = guardSheet(await buffer(part.open()));
  return zipSync(parts, { level: 0 }).buffer;
}

export async function sheetsOf(file: InputFile): Promise<Sheet[]> {
  const bytes = await readWhole(file, LIMITS.memoryBytes, workbookTooLarge());
  const digest = createHash('sha256').update(bytes).digest('hex');
  const known = latest?.digest === digest ? latest.sheets.deref() : undefined;
  if (known) return known;
  const copy = await checkedCopy(bytes);
  try {
    const sheets = await readWorkbook(copy);
    latest = { digest, sheets: new WeakRef(sheets) };
    return sheets;
  } catch (error) {
    throw new RefusedFile(
      `The workbook cannot be read (${causeOf(error)}). Open it and save it again, or save it as CSV.`,
    );
  }
}
