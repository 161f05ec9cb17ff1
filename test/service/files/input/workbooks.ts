import { strToU8, zipSync } from 'fflate';

/** A cell's XML from the end of its reference on, for what a plain value cannot express. */
export interface RawCell {
  xml: string;
}
export type WorkbookCell = string | number | RawCell;

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>';

/** A number in a date format, which is how a workbook stores a date. */
export const dateCell = (serial: number): RawCell => ({ xml: ` s="1"><v>${serial}</v>` });

function cellXml(cell: WorkbookCell, reference: string): string {
  if (cell === '') return '';
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${reference}"${cell.xml}</c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

/** Up to 26 columns. */
export function rowsXml(rows: WorkbookCell[][]): string {
  const rowXml = (cells: WorkbookCell[], index: number): string => {
    const filled = cells.map((cell, place) => cellXml(cell, String.fromCharCode(65 + place) + (index + 1)));
    return `<row r="${index + 1}">${filled.join('')}</row>`;
  };
  return rows.map(rowXml).join('');
}

/** An XLSX file from each sheet's name and the XML of its rows. */
export function workbookOf(sheets: Record<string, string>, properties = ''): Buffer {
  const names = Object.keys(sheets);
  const entries = names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`);
  const links = names.map(
    (_, index) => `<Relationship Id="s${index}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/${index}.xml"/>`,
  );
  const styles = `<Relationship Id="styles" Type="${RELATIONSHIPS}/styles" Target="styles.xml"/>`;
  const parts: [string, string][] = [
    ['[Content_Types].xml', '<Types/>'],
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${RELATIONSHIPS}">${properties}<sheets>${entries.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${links.join('')}${styles}</Relationships>`],
    ['xl/styles.xml', STYLES],
    ...Object.values(sheets).map((rows, index): [string, string] => [
      `xl/worksheets/${index}.xml`,
      `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ]),
  ];
  return zipOf(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}

/** The same files always give the same bytes. */
export function zipOf(files: Record<string, Uint8Array>, level: 0 | 6 = 6): Buffer {
  return Buffer.from(zipSync(files, { level, mtime: '2026-04-01T12:00' }));
}
