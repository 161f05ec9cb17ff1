import { capitalized } from '../../../core/common/words.ts';
import type { Document } from './document.ts';
import type { Table } from './table.ts';
import { ABOUT_SHEET } from './wording.ts';

/** Each filter's label, or a function that words it whole. Null marks an argument that is not a filter. */
export type FilterWords<Args> = {
  [Name in keyof Args]?: string | null | ((value: NonNullable<Args[Name]>) => string | false);
};

/** These say whose report it is, for when, in what order and where it goes, which the page shows in other ways. */
const NOT_FILTERS = ['report', 'path', 'bom', 'road', 'month', 'from', 'to', 'offset', 'limit', 'sort', 'descending'];

function labelOf(name: string): string {
  return capitalized(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

/**
 * `Owner: GOEM`, `No rate only`. A filter that `words` does not name is stated under its argument's name, so that
 * no export leaves rows out without saying so.
 */
export function filtersInWords<Args extends object>(args: Args, words: NoInfer<FilterWords<Args>> = {}): string[] {
  return Object.entries(args).flatMap(([name, value]) => {
    const wording = words[name as keyof Args];
    if (value === undefined || value === null || value === '' || wording === null || NOT_FILTERS.includes(name))
      return [];
    if (typeof wording === 'function') return wording(value) || [];
    if (typeof value === 'boolean') return value ? String(wording ?? labelOf(name)) : [];
    return `${wording ?? labelOf(name)}: ${[value].flat().join(', ')}`;
  });
}

/** The filters head the first page, and the top margin of the others says that there are some. */
export function documentStating(filters: readonly string[] = [], document: Document): Document {
  if (filters.length === 0) return document;
  const blocks = [{ facts: [['Filters', filters.join('; ')]] }, ...document.blocks] satisfies Document['blocks'];
  return { ...document, subtitle: `${document.subtitle}, filtered`, blocks };
}

/** The filters stand on the About sheet, and under the first sheet's totals, which are of those rows alone. */
export function sheetsStating(filters: readonly string[] = [], sheets: Table[]): Table[] {
  if (filters.length === 0) return sheets;
  const stated = filters.join('; ');
  return sheets.map((sheet, index) => {
    if (sheet.title === ABOUT_SHEET)
      return { ...sheet, rowCount: sheet.rowCount + 1, rows: () => [...sheet.rows(), ['Filters', stated]] };
    return index === 0 ? { ...sheet, notes: [`Filters: ${stated}`, ...(sheet.notes ?? [])] } : sheet;
  });
}
