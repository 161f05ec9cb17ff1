// Libraries that had no part in writing the files read them back.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { extractText } from 'unpdf';
import { ROAD_MONTH } from '../../support/scratch.ts';

export const readCsv = (path) => parse(readFileSync(path), { columns: true, bom: true });

/** Each sheet's rows, by the sheet's name and then the column's. */
export async function readSheets(path) {
  const sheets = (await readWorkbook(path, { trim: false })).map(({ sheet, data: [names, ...rows] }) => [
    sheet,
    rows.map((row) => Object.fromEntries(names.map((name, place) => [name, row[place]]))),
  ]);
  return Object.fromEntries(sheets);
}

export const partOf = (path, name) => strFromU8(unzipSync(readFileSync(path))[name]);

/** Each page's text, on one line. */
export async function readPages(path) {
  const { text } = await extractText(new Uint8Array(readFileSync(path)));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

/** Exports a report of the ledger in each format, and reads it back. */
export function exporter(ledger) {
  const save = async (request, ending) => {
    const args = typeof request === 'string' ? { ...ROAD_MONTH, report: request } : request;
    return (await ledger.call('export', { ...args, path: join(ledger.folder, `${args.report}.${ending}`) })).path;
  };
  return {
    save,
    csv: async (request) => readCsv(await save(request, 'csv')),
    sheets: async (request) => readSheets(await save(request, 'xlsx')),
    text: async (request) => (await readPages(await save(request, 'pdf'))).join(' '),
  };
}
