// What a printed report has besides its rows: rules, page titles, page numbers and closing lines.
import type { Cell } from './cell.ts';

const RULED = /^(?:[-–—─═=_*+:~ ]*|```\w*)$/;
const FIGURE = /^[-+($ ]*\.?\d[\d.,' ]*(?:[-)]|[CD]R)?$/i;
const REMARK =
  /^(?:#\s|\/\/|sep=|\(?\d+ (?:rows?|records?|lines?|items?)\b|notes?:|[-*=<([ ]*(?:page|printed|generated|exported|prepared|source|report|confidential|continued|end of|run (?:date|time|on|by))\b|[-*=< ]+end[-*=> ]+$|- \d+ -$|\d+ of \d+$)/i;
/** Three digits at most, since PAGE could be a reporting mark. */
const PAGE_NUMBER = /\b(?:page|pg\.?)(?: no\.?)?[:, ]*\d{1,3}(?: ?(?:of|\/) ?\d+)?\b/i;
const CHANGES_BY_PAGE = new RegExp(`${PAGE_NUMBER.source}|\\d+:\\d\\d(?::\\d\\d)?|\\bcont(?:inued|'?d)\\b`, 'gi');
const ANY_REMARK = new RegExp(`${REMARK.source}|${PAGE_NUMBER.source}`, 'i');
const DATE_OR_TIME = /^\d+(?:[-/.]\w+[-/.]\d+|:\d\d)[\d:T ]*(?:[AP]M)?$/i;

export function isFigure(cell: Cell): boolean {
  return typeof cell === 'number' || FIGURE.test(cell);
}

/** Blank, or a rule of dashes and the like. */
export function isRuled(cells: Cell[]): boolean {
  return cells.every((cell) => typeof cell === 'string' && RULED.test(cell));
}

function wordsOf(cells: Cell[]): string {
  const filled = cells.filter((cell) => cell !== '');
  const endsInPage = /^\d{1,3}$/.test(String(filled.at(-1))) && /\p{L}{5}|\p{L} \p{L}/u.test(String(filled[0]));
  return (endsInPage ? filled.slice(0, -1) : filled)
    .join(' ')
    .replace(CHANGES_BY_PAGE, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toUpperCase();
}

/** Knows the lines that a report prints on each page. */
export class Furniture {
  private readonly titles = new Set<string>();

  addTitle(cells: Cell[]): void {
    this.titles.add(wordsOf(cells));
  }

  /** A title comes again with another page number or time. */
  isTitle(cells: Cell[]): boolean {
    if (this.titles.size === 0) return false;
    const words = wordsOf(cells);
    return words !== '' && this.titles.has(words);
  }

  /** One remark does not excuse the cells beside it, which may be what is left of a row. */
  isRemark(cells: Cell[]): boolean {
    if (!cells.some((cell) => typeof cell === 'string' && ANY_REMARK.test(cell))) return false;
    const filled = cells.filter((cell) => cell !== '').map(String);
    if (PAGE_NUMBER.test(filled.join(' ')) && wordsOf(filled) === '') return true;
    const hasPageNumber = filled.some((cell) => PAGE_NUMBER.test(cell));
    const others = filled.filter((cell) => !REMARK.test(cell) && !PAGE_NUMBER.test(cell));
    const isPrinted = (cell: string): boolean =>
      DATE_OR_TIME.test(cell) || this.isTitle([cell]) || (hasPageNumber && /\p{L}{5}|\p{L} \p{L}/u.test(cell));
    return others.length < filled.length && others.every(isPrinted);
  }
}
