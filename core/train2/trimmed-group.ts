import type { GroupFormat } from './family.ts';
import { InvalidRecord, readRecord } from './record.ts';

/** A detail that has no trailing blank, and so comes from a trimmed file, with the next record right after it. */
const TRIMMED_DETAIL = /\+[^+=\r\n]{0,70}[^+=\r\n ](?=[+=])/y;
const CAR_OUTLINE = /^\+[A-Z]{2}.*[A-Z\d]$/i;
const SUMMARY_OPENING = /=\d{4}SUM/iy;

/**
 * In a file that lost both its trailing blanks and its line breaks, a group's details begin where its free text
 * would stand. They are known by reading as details, up to the summary or to the end of the group's whole length.
 */
export function detailsFollow(format: GroupFormat, text: string, groupStart: number, index: number): boolean {
  if (!format.detailLayout || index - groupStart < format.layout.trimmedLength) return false;
  for (let next = index; next < groupStart + format.layout.length; next = TRIMMED_DETAIL.lastIndex) {
    SUMMARY_OPENING.lastIndex = next;
    if (SUMMARY_OPENING.test(text)) return true;
    TRIMMED_DETAIL.lastIndex = next;
    const detail = TRIMMED_DETAIL.exec(text)?.[0];
    if (!detail) return false;
    // Once one detail has been read, a damaged one must not make the others vanish into the free text.
    if (next > index) continue;
    if (!CAR_OUTLINE.test(detail) || readRecord(format.detailLayout(detail), detail) instanceof InvalidRecord)
      return false;
  }
  return true;
}
