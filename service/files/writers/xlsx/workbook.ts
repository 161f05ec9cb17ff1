// The workbook is zipped as it is generated, because write-excel-file would hold every cell in memory.
import { writeFile } from 'node:fs/promises';
import { Zip, ZipDeflate } from 'fflate';
import { counted, grouped } from '../../../../core/common/words.ts';
import { Refusal } from '../../../runtime/failure.ts';
import type { Table, Tick } from '../table.ts';
import { filterRange, sheetRows, sheetXml } from './sheet.ts';
import { stylesXml } from './styles.ts';
import { DECLARATION, escaped, SCHEMAS, SPREADSHEET } from './xml.ts';

const MAX_ROWS = 1_048_576;
const LONGEST_SHEET_NAME = 31;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats';

type Part = [path: string, pieces: Iterable<string> | AsyncIterable<string>];

function relationships(targets: [type: string, path: string][]): string[] {
  return [
    `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...targets.map(
      ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
    ),
    '</Relationships>',
  ];
}

function contentTypes(parts: [type: string, path: string][]): string[] {
  return [
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${CONTENT}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(
      ([type, path]) =>
        `<Override PartName="/xl/${path}" ContentType="${CONTENT}-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    '</Types>',
  ];
}

function workbookXml(tables: Table[]): string[] {
  const names = tables.map(({ title }) => escaped(title.replace(/[\\/?*[\]:']/g, ' ').slice(0, LONGEST_SHEET_NAME)));
  const defined = tables.flatMap((table, at) =>
    Object.entries({ ...(table.rowCount > 0 && { _FilterDatabase: filterRange(table) }), Print_Titles: '$1:$1' }).map(
      ([name, range]) =>
        `<definedName name="_xlnm.${name}" localSheetId="${at}" hidden="${Number(name === '_FilterDatabase')}">'${names[at]}'!${range}</definedName>`,
    ),
  );
  return [
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`),
    `</sheets><definedNames>${defined.join('')}</definedNames></workbook>`,
  ];
}

function partsOf(tables: Table[], tick: Tick): Part[] {
  const sheetPath = (at: number): string => `worksheets/sheet${at + 1}.xml`;
  const inner = tables.map((_, at): [string, string] => ['worksheet', sheetPath(at)]);
  inner.push(['styles', 'styles.xml']);
  return [
    ['[Content_Types].xml', contentTypes([['sheet.main', 'workbook.xml'], ...inner])],
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    ['xl/workbook.xml', workbookXml(tables)],
    ['xl/_rels/workbook.xml.rels', relationships(inner)],
    ['xl/styles.xml', [stylesXml()]],
    ...tables.map((table, at): Part => [`xl/${sheetPath(at)}`, sheetXml(table, tick)]),
  ];
}

async function* zipped(parts: Part[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, pieces] of parts) {
    const member = new ZipDeflate(path, { level: 3 });
    // A zip keeps local time, so a local date gives the same bytes in every zone.
    member.mtime = new Date(2000, 0, 1, 12);
    zip.add(member);
    for await (const piece of pieces) {
      member.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

/** One sheet for each table. */
export async function writeXlsx(tables: Table[], path: string, tick: Tick): Promise<void> {
  const tooLong = tables.find((table) => sheetRows(table) > MAX_ROWS);
  if (tooLong) {
    const size = `The ${tooLong.title} sheet needs ${counted(sheetRows(tooLong), 'row')}`;
    throw new Refusal('invalid', `${size}, and Excel holds at most ${grouped(MAX_ROWS)}. Export it as CSV.`);
  }
  await writeFile(path, zipped(partsOf(tables, tick)));
}
