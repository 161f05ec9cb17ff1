import { parseCar } from '../../../core/common/car.ts';
import { counted, dollars } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import { type Cell, CellFault } from '../../../core/tables/cell.ts';
import { CENTS } from '../../../core/tables/cell-types.ts';
import { readMonth } from '../../../core/tables/dates.ts';
import type { Column } from '../../../core/tables/definition.ts';
import { findHeader } from '../../../core/tables/find-header.ts';
import { closest, type Header, isComplete, MOST_TITLE_ROWS, type Vocabulary } from '../../../core/tables/header.ts';
import { TYPED_NOTATION } from '../../../core/tables/notation.ts';
import { resemblesRow } from '../../../core/tables/read-row.ts';
import { TableWalk } from '../../../core/tables/table-walk.ts';
import { isLabeledTotal } from '../../../core/tables/total-lines.ts';
import { unitIn } from '../../../core/tables/units.ts';
import { OWN_SHEETS } from '../own-sheets.ts';
import type { InputFile } from './input-file.ts';
import type { TableSource } from './table-source.ts';
import { hiddenSheetSkipped, sheetName, sheetNotes, warning } from './workbook-notes.ts';
import { type ReadColumns, sheetBatches, sheetRows } from './workbook-rows.ts';
import { type Sheet, sheetsOf } from './xlsx/sheets.ts';

/** A sheet with the header that it has, or nearly has. */
interface SheetTable {
  sheet: Sheet;
  header: Header;
}

const SUMMARY_NAME = /summary|total|recap|pivot|overview/i;
const ABOUT_FIGURES =
  /^\W*(?:note\W+)?(?:all )?(?:(?:amounts|figures|rates) (?:are |shown |stated )*(?:in|per)|currency)\b/i;

function columnsOf({ table, positions }: Header): ReadColumns {
  return new Map([...positions].map(([name, place]) => [place, table.columns[name] as Column]));
}

/** `Mar 2026` has the form of a car too. */
function isCar(cell: Cell): boolean {
  return parseCar(String(cell)) !== null && readMonth(cell, null) instanceof CellFault;
}

/** What the rows under a header come to, without their totals. */
function tally({ sheet, header }: SheetTable): { rows: number; cents: number; namesCars: boolean } {
  const walk = new TableWalk(header);
  const found = { rows: 0, cents: 0, namesCars: false };
  for (const row of sheetRows(sheet, columnsOf(header))) {
    const { role, cells } = walk.step(row);
    if (role !== 'body' || isLabeledTotal(walk.header, cells)) continue;
    const cents = CENTS.read(cells[walk.header.positions.get('amount') ?? -1] ?? '', TYPED_NOTATION);
    found.rows += 1;
    // A subtotal with no label must not be added to its own rows.
    if (typeof cents === 'number' && (!isComplete(header) || resemblesRow(walk.header, cells))) found.cents += cents;
    found.namesCars ||= cells.some(isCar);
  }
  return found;
}

/**
 * A sheet that looks like a summary in two ways is one if it adds up to the detail's amount. One that is called a
 * summary and names no cars need not add up, since it may cover other sheets too.
 */
function isSummaryOf(detail: SheetTable, other: SheetTable): boolean {
  const { table, positions } = other.header;
  const isNamed = SUMMARY_NAME.test(other.sheet.name);
  const lacksCars = !isComplete(other.header) && !positions.has('car') && !positions.has('number');
  const isAlike = table === detail.header.table && Object.values(table.columns).some(({ totaled }) => totaled);
  if ([isNamed, lacksCars, isAlike].filter(Boolean).length < 2) return false;
  const summary = tally(other);
  if (isNamed && lacksCars && !summary.namesCars) return true;
  const whole = tally(detail);
  return summary.cents !== 0 && summary.cents === whole.cents && summary.rows <= whole.rows;
}

/** A sentence, if a summary does not add up to its detail. */
function disagreement(detail: SheetTable, summary: SheetTable): string {
  const [stated, counts] = [tally(summary).cents, tally(detail).cents];
  if (stated === 0 || stated === counts) return '';
  return ` Its amounts come to ${dollars(stated)}, but the rows that were read come to ${dollars(counts)}. Check that no row is missing.`;
}

/** The sheet's name is a title too, and so is what a cover sheet says of the figures. */
function withOuterUnit({ sheet, header }: SheetTable, covers: Sheet[]): Header {
  const texts: Cell[] = [sheet.name];
  for (const cover of covers) {
    for (const { line, text } of sheetRows(cover)) {
      if (line > MOST_TITLE_ROWS) break;
      if (ABOUT_FIGURES.test(text)) texts.push(text);
    }
  }
  const unit = texts.map((text) => unitIn(text, [...header.positions.keys()], false)).find(Boolean);
  return { ...header, unit: header.unit ?? unit?.cause };
}

/** A table that runs on to another sheet may have no header there. */
function continuedRows(sheet: Sheet, header: Header): number {
  let count = 0;
  for (const { cells, text } of sheetRows(sheet)) if (text !== '' && resemblesRow(header, cells)) count += 1;
  return count;
}

function unreadSheet(sheet: Sheet, header: Header | null, read: SheetTable): Problem[] {
  if (sheet === read.sheet || (!isComplete(header) && OWN_SHEETS.includes(sheet.name))) return [];
  if (sheet.isHidden && !read.sheet.isHidden) return [hiddenSheetSkipped(sheet)];
  const opening = `Only the sheet ${sheetName(read.sheet)} was read. The sheet ${sheetName(sheet)}`;
  if (header && isSummaryOf(read, { sheet, header }))
    return [warning(`${opening} is a summary, and was skipped.${disagreement(read, { sheet, header })}`)];
  const rejected = header ? tally({ sheet, header }).rows : continuedRows(sheet, read.header);
  if (!header && rejected === 0) return [warning(`${opening} has no header of a known table.`)];
  const rest = header
    ? `under a header like the ${header.table.name} table's. Save it as a file of its own and import that.`
    : 'of the same kind, with no header. Save it as a file of its own, under a header, and import that.';
  return [{ line: 0, rejected, message: `${opening} holds ${counted(rejected, 'row')} ${rest}` }];
}

/** The first sheet with a whole header. A hidden sheet gives way to a visible one, and a summary to its detail. */
function tableToRead(tables: SheetTable[]): SheetTable | undefined {
  const complete = tables.filter(({ header }) => isComplete(header));
  const visible = complete.filter(({ sheet }) => !sheet.isHidden);
  const choices = visible.length > 0 ? visible : complete;
  const [first] = choices;
  if (first) {
    const isDetail = ({ sheet, header }: SheetTable): boolean =>
      header.table === first.header.table && !SUMMARY_NAME.test(sheet.name);
    return choices.find(isDetail) ?? first;
  }
  const nearest = closest(tables.map(({ header }) => header));
  return tables.find(({ header }) => header === nearest);
}

/** The workbook's table, with a word on each sheet that is not read. */
export async function workbookTable(file: InputFile, vocabulary?: Vocabulary): Promise<TableSource | null> {
  const sheets = (await sheetsOf(file)).map((sheet) => ({ sheet, header: findHeader(sheetRows(sheet), vocabulary) }));
  const read = tableToRead(sheets.filter((found): found is SheetTable => found.header !== null));
  if (!read) return null;
  const columns = columnsOf(read.header);
  const covers = sheets.flatMap(({ sheet, header }) =>
    header || sheet.isHidden || OWN_SHEETS.includes(sheet.name) ? [] : [sheet],
  );
  return {
    header: withOuterUnit(read, covers),
    delimiter: null,
    rows: () => sheetBatches(read.sheet, columns),
    // This reads every sheet, which only an import needs.
    get leftOut(): Problem[] {
      const unread = sheets.flatMap(({ sheet, header }) => unreadSheet(sheet, header, read));
      return [...sheetNotes(read.sheet, columns, read.header.line), ...unread];
    },
  };
}
