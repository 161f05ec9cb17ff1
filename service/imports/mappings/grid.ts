import { grouped, listed } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import { type Delimiter, excerpt, type SheetRow } from '../../../core/tables/cell.ts';
import { cutLine, isHeader } from '../../../core/tables/mappings/lines.ts';
import { type AppliedMapping, type Layout, SHEET } from '../../../core/tables/mappings/mapping.ts';
import { DELIMITERS, delimitedRows, HEADER_SEARCH_LINES, topRows } from '../../files/input/delimited.ts';
import { type InputFile, MappableFile, RefusedFile } from '../../files/input/input-file.ts';
import { LIMITS } from '../../files/input/limits.ts';
import { checkedHead, checkTableLimits } from '../../files/input/read.ts';
import { isZip } from '../../files/input/signatures.ts';
import { headText, textOf } from '../../files/input/text.ts';
import { hiddenSheetSkipped } from '../../files/input/workbook-notes.ts';
import { sheetBatches } from '../../files/input/workbook-rows.ts';
import { type Sheet, sheetsOf } from '../../files/input/xlsx/sheets.ts';
import { mappedSheet, topOfSheet } from './sheet-grid.ts';

/** A file's lines, split into cells in one way. */
export interface Grid {
  /** Null unless it is delimited text. */
  delimiter: Delimiter;
  /** Null unless it is a workbook's. */
  sheet: string | null;
  source?: Sheet;
  /** Differs between two mappings under which one sheet gives different rows. */
  variant?: string;
  top: SheetRow[];
  /** Every row, in batches. May be called more than once. */
  rows(): AsyncIterable<SheetRow[]> | Iterable<SheetRow[]>;
}

type FixedLayout = Extract<Layout, { type: 'fixed' }>;

/** A printer's page break and DOS's end of file take no position in a line. */
const UNPRINTED = ['\f', '\u001a'];

/** The text's records. The last is unfinished, and may be ''. */
function recordsIn(text: string, { recordLength }: FixedLayout): string[] {
  const lines = UNPRINTED.reduce((rest, character) => rest.replaceAll(character, ''), text).split('\n');
  if (!recordLength) return lines;
  const record = new RegExp(`.{1,${recordLength}}`, 'gs');
  return lines.flatMap((line) => line.match(record) ?? ['']);
}

function fixedRows(records: string[], before: number, { starts }: FixedLayout): SheetRow[] {
  return records.map((text, index) => ({ line: before + index + 1, text, cells: cutLine(text, starts) }));
}

async function* allFixedRows(file: InputFile, head: Buffer, layout: FixedLayout): AsyncGenerator<SheetRow[]> {
  let pending = '';
  let count = 0;
  for await (const text of textOf(file, head)) {
    const records = recordsIn(pending + text, layout);
    pending = records.pop() ?? '';
    if (pending.length > LIMITS.recordCharacters) {
      const message = `A line is over the limit of ${grouped(LIMITS.recordCharacters)} characters. If the file has no line breaks, give the mapping its record length.`;
      throw new RefusedFile(message, count + records.length + 1);
    }
    yield fixedRows(records, count, layout);
    count += records.length;
    if (count > LIMITS.rows) {
      throw new RefusedFile(
        `The file is over the limit of ${grouped(LIMITS.rows)} lines. Split it into smaller files.`,
      );
    }
  }
  if (pending !== '') yield fixedRows([pending], count, layout);
}

/** The splitter ends with the empty row that follows the last line break, which is not a line of the file. */
async function* withoutLastBreak(batches: AsyncIterable<SheetRow[]>): AsyncGenerator<SheetRow[]> {
  let held: SheetRow[] = [];
  for await (const batch of batches) {
    const rows = [...held, ...batch];
    held = rows.at(-1)?.text === '' ? rows.splice(-1) : [];
    yield rows;
  }
}

/** A hidden sheet is read only when it is named, or when no visible one will do. */
export function preferVisible(grids: Grid[]): Grid[] {
  const visible = grids.filter(({ source }) => !source?.isHidden);
  return visible.length > 0 ? visible : grids;
}

/** A file that is open for mapping. */
export class ForeignFile {
  readonly file: InputFile;
  /** The start of a text file; '' for a workbook. */
  readonly text: string;
  /** A workbook's sheets that are not empty; null for a text file. */
  readonly sheets: Grid[] | null;
  readonly #head: Buffer;
  readonly #topByDelimiter = new Map<string, SheetRow[]>();

  private constructor(file: InputFile, head: Buffer, sheets: Grid[] | null) {
    this.file = file;
    this.text = sheets ? '' : headText(head);
    this.sheets = sheets;
    this.#head = head;
  }

  static async open(file: InputFile): Promise<ForeignFile> {
    const head = await checkedHead(file);
    if (!isZip(head)) return new ForeignFile(file, head, null);
    const grids = (await sheetsOf(file)).map((source) => ({
      delimiter: null,
      sheet: source.name,
      source,
      top: topOfSheet(source),
      rows: () => sheetBatches(source),
    }));
    return new ForeignFile(file, head, grids);
  }

  /** Records of a set length have no line breaks to count, and meet the limits as they are read. */
  async checkLimits(layout: Layout): Promise<void> {
    if (layout.type === 'delimited' || !layout.recordLength) await checkTableLimits(this.file, this.#head);
  }

  #topOf(delimiter: string): SheetRow[] {
    const top = this.#topByDelimiter.get(delimiter) ?? [...topRows(this.text, delimiter)];
    this.#topByDelimiter.set(delimiter, top);
    return top;
  }

  /** The ways in which the layout could split the file, the likeliest first. */
  grids(layout: Layout): Grid[] {
    if (layout.type === 'fixed') {
      if (this.sheets) return [];
      const top = fixedRows(recordsIn(this.text, layout).slice(0, HEADER_SEARCH_LINES), 0, layout);
      return [{ delimiter: null, sheet: null, top, rows: () => allFixedRows(this.file, this.#head, layout) }];
    }
    return (
      this.sheets ??
      [...new Set([layout.delimiter, ...DELIMITERS])].map((delimiter) => ({
        delimiter,
        sheet: null,
        top: this.#topOf(delimiter),
        rows: () => withoutLastBreak(delimitedRows(this.file, this.#head, delimiter)),
      }))
    );
  }

  /** Those that a mapping can read. Its header is found under any delimiter, as a spreadsheet may have changed that. */
  gridsFor(mapping: AppliedMapping['mapping']): Grid[] {
    const grids = this.grids(mapping.layout);
    const fitting = mapping.header ? grids.filter(({ top }) => top.some((row) => isHeader(row, mapping))) : grids;
    return this.sheets ? fitting : fitting.slice(0, 1);
  }

  /** A sheet's name is never saved in a mapping, since it may be a month's. */
  gridFor({ mapping, answers }: AppliedMapping): { grid: Grid; leftOut: Problem[] } {
    const grids = this.gridsFor(mapping);
    if (grids.length === 0) {
      const header = excerpt(mapping.header?.join(', ') ?? '');
      const lack = this.grids(mapping.layout).length > 0 ? `the header "${header}"` : 'lines in the layout';
      throw new MappableFile(`The file does not have ${lack} that the mapping expects. Map its columns again.`);
    }
    const names = (some: Grid[]): string => listed(some.map(({ sheet }) => `"${excerpt(sheet ?? '')}"`));
    const wanted = this.sheets && answers[SHEET];
    const [grid, rival] = wanted ? grids.filter(({ sheet }) => sheet === wanted) : preferVisible(grids);
    if (!grid || rival)
      throw new MappableFile(`Say which sheet to read: the mapping fits ${names(grids)}.`, 0, 'answers', [SHEET]);
    if (!grid.source) return { grid, leftOut: [] };
    const others = grids.filter((other) => other !== grid && !other.source?.isHidden);
    const hidden = grids.flatMap(({ source }) => (source?.isHidden && source !== grid.source ? [source] : []));
    const message = `Only the sheet ${names([grid])} was read. To import ${names(others)} too, save each as a file of its own.`;
    const unread = [
      ...(others.length > 0 ? [{ line: 0, message, rejected: 0 }] : []),
      ...hidden.map(hiddenSheetSkipped),
    ];
    const { notes, ...mapped } = mappedSheet(grid.source, grid.top, mapping);
    return {
      grid: { ...grid, ...mapped },
      // The notes take a pass over the whole sheet, which a preview of its first lines must not wait for.
      get leftOut(): Problem[] {
        return [...notes(), ...unread];
      },
    };
  }
}
