// Reads XLSX workbooks, which ECMA-376 defines.
import { createHash } from 'node:crypto';
import { causeOf, readWhole } from '../bytes.ts';
import { type InputFile, RefusedFile } from '../input-file.ts';
import { isPackedTooTightly, LIMITS } from '../limits.ts';
import { unpackedSize, zipMembers } from '../zip.ts';
import { WorkbookBudget, workbookPastLimit, workbookTooLarge } from './budget.ts';
import { readFormats } from './number-formats.ts';
import { partsOf } from './parts.ts';
import type { RowStore } from './row-store.ts';
import { SharedStrings } from './strings.ts';
import { readWorksheet } from './worksheet.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
  store: RowStore;
}

/** An import first detects a workbook and then reads it. This cache avoids parsing it twice. */
let latest: { digest: string; sheets: WeakRef<Sheet[]> } | undefined;

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  const { sheets, strings, styles, ...settings } = await partsOf(await zipMembers(bytes));
  const size = unpackedSize([strings, styles, ...sheets.map(({ part }) => part)].filter((part) => part !== undefined));
  if (size > LIMITS.memoryBytes) throw workbookTooLarge();
  if (isPackedTooTightly(bytes.length, size)) {
    throw workbookPastLimit(`${LIMITS.packingRatio} times its size once unpacked`);
  }
  const context = { ...settings, strings: new SharedStrings(), formats: styles ? await readFormats(styles) : [] };
  if (strings) await context.strings.read(strings);
  const budget = new WorkbookBudget();
  const read: Sheet[] = [];
  for (const { part, ...sheet } of sheets) read.push({ ...sheet, store: await readWorksheet(part, context, budget) });
  return read.filter(({ store }) => store.lastLine > 0);
}

/** The sheets that are not empty, in the order of their tabs. */
export async function sheetsOf(file: InputFile): Promise<Sheet[]> {
  const bytes = await readWhole(file, LIMITS.memoryBytes, workbookTooLarge());
  const digest = createHash('sha256').update(bytes).digest('hex');
  const known = latest?.digest === digest ? latest.sheets.deref() : undefined;
  if (known) return known;
  try {
    const sheets = await readSheets(bytes);
    latest = { digest, sheets: new WeakRef(sheets) };
    return sheets;
  } catch (error) {
    if (error instanceof RefusedFile) throw error;
    const cause = causeOf(error).slice(0, 100).replace(/\.$/, '');
    throw new RefusedFile(`The workbook cannot be read (${cause}). Open it and save it again, or save it as CSV.`);
  }
}
