import { grouped } from '../../../core/common/words.ts';
import { RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';

const ERROR_CELL = /(<(?:\w+:)?c\b[^<>]*\st=["'])e(["'])/g;
/** A formula with no stored result, as programs other than spreadsheets write them. */
const UNCALCULATED_CELL =
  /<((?:\w+:)?)c\s([^<>]*)><\1f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/\1f>)(?:<\1v\s*\/>|<\1v><\/\1v>)?<\/\1c>/g;
const ROW_NUMBER = /<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)[^<>]*(?<!\/)>/g;

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64;
  return number;
}

/** The workbook reader fills in every blank, so one far cell in a tiny file could take all memory. */
function checkExtent(xml: string): void {
  let lastRow = 0;
  let lastColumn = 0;
  for (const [, letters = '', row] of xml.matchAll(FILLED_CELL)) {
    lastRow = Math.max(lastRow, Number(row));
    lastColumn = Math.max(lastColumn, columnNumber(letters));
  }
  let lastListedRow = lastRow;
  for (const [, row] of xml.matchAll(ROW_NUMBER)) lastListedRow = Math.max(lastListedRow, Number(row));
  if (lastListedRow > LIMITS.rows || lastRow * lastColumn > LIMITS.sheetCells) {
    throw new RefusedFile(
      `A sheet is over the limit of ${grouped(LIMITS.sheetCells)} cells, blank ones included. Clear any cells far from the table, or save it as CSV.`,
    );
  }
}

/**
 * Makes one XML part of a workbook safe to read. The reader gives a blank for an error such as #N/A and for a
 * formula that was never calculated, and a blank rate means "no such rate": so both are turned into text.
 */
export function guardSheet(part: Buffer): Buffer {
  const xml = part.toString('latin1');
  checkExtent(xml);
  const guarded = xml
    .replace(ERROR_CELL, '$1str$2')
    .replace(UNCALCULATED_CELL, (cell: string, prefix: string, attributes: string) => {
      if (/\bt=["']str/.test(attributes)) return cell;
      const untyped = attributes.replace(/\bt=["']\w+["']/, '');
      return `<${prefix}c ${untyped} t="str"><${prefix}v>#UNCALCULATED!</${prefix}v></${prefix}c>`;
    });
  return guarded === xml ? part : Buffer.from(guarded, 'latin1');
}
