import { grouped } from '../../../../core/common/words.ts';
import { RefusedFile } from '../input-file.ts';
import { formatBytes, LIMITS } from '../limits.ts';

export function workbookPastLimit(limit: string): RefusedFile {
  return new RefusedFile(`The workbook is over the limit of ${limit}. Save the table as CSV.`);
}

export function workbookTooLarge(): RefusedFile {
  return workbookPastLimit(`${formatBytes(LIMITS.memoryBytes)} once unpacked`);
}

export function checkEntries(count: number): void {
  if (count > LIMITS.listEntries) throw workbookPastLimit(`${grouped(LIMITS.listEntries)} sheets, links or formats`);
}

export function checkCells(count: number): void {
  if (count <= LIMITS.sheetCells) return;
  throw new RefusedFile(
    `A sheet is over the limit of ${grouped(LIMITS.sheetCells)} cells, blank and merged ones included. Clear any cells far from the table, or save it as CSV.`,
  );
}

/** Counts what the sheets grow to, since a few bytes can repeat a long text or stand for a million blank cells. */
export class WorkbookBudget {
  private bytes = 0;
  private merges = 0;

  spend(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > LIMITS.memoryBytes) throw workbookTooLarge();
  }

  refund(bytes: number): void {
    this.bytes -= bytes;
  }

  countMerge(): void {
    this.merges += 1;
    if (this.merges > LIMITS.mergedRanges) throw workbookPastLimit(`${grouped(LIMITS.mergedRanges)} merged ranges`);
  }
}
