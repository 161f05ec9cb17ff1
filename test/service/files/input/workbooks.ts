import { zipSync } from 'fflate';

/** A cell's XML from the end of its reference on, for what a plain value cannot express. */
export interface RawCell {
  xml: string;
}
export type WorkbookCell = string | number | RawCell;

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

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

/** A number in the format that has this place in `formats`. */
export const formatted = (value: number, place = 0): RawCell => ({ xml: ` s="${place + 2}"><v>${value}</v>` });

export interface WorkbookExtras {
  /** XML for the workbook's own part. */
  properties?: string;
  /** Codes of number formats, or the numbers of built-in ones. */
  formats?: (string | number)[];
  /** The contents of each shared string. */
  strings?: string[];
  hidden?: string[];
  charts?: string[];
  /** Ranges, by sheet. */
  merges?: Record<string, string[]>;
  /** A last change to each part. */
  rewrite?(xml: string, name: string): string | Uint8Array;
}

function stylesXml(formats: (string | number)[]): string {
  const ids = [0, 22, ...formats.map((format, place) => (typeof format === 'number' ? format : 164 + place))];
  const codes = formats.map((format, place) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${164 + place}" formatCode='${format.replaceAll('<', '&lt;')}'/>`,
  );
  const styles = ids.map((id) => `<xf numFmtId="${id}"/>`);
  return `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
}

/** An XLSX file from each sheet's name and the XML of its rows. */
export function workbookOf(sheets: Record<string, string>, extras: WorkbookExtras = {}): Buffer {
  const { properties = '', formats = [], strings = [], hidden = [], charts = [], merges = {} } = extras;
  const names = Object.keys(sheets);
  const entries = names.map(
    (name, index) => `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden"' : ''} r:id="${index}"/>`,
  );
  const link = (id: string | number, type: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="parts/${id}.xml"/>`;
  const links = names.map((name, index) => link(index, charts.includes(name) ? 'chartsheet' : 'worksheet'));
  links.push(link('styles', 'styles'), link('strings', 'sharedStrings'));
  const parts: [string, string][] = [
    ['[Content_Types].xml', '<Types/>'],
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${RELATIONSHIPS}">${properties}<sheets>${entries.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${links.join('')}</Relationships>`],
    ['xl/parts/styles.xml', stylesXml(formats)],
    ['xl/parts/strings.xml', `<sst>${strings.map((text) => `<si>${text}</si>`).join('')}</sst>`],
    ...names.map((name, index): [string, string] => {
      const merged = (merges[name] ?? []).map((range) => `<mergeCell ref="${range}"/>`).join('');
      return [
        `xl/parts/${index}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`,
      ];
    }),
  ];
  const bytes = parts.map(([name, xml]) => [name, Buffer.from(extras.rewrite?.(xml, name) ?? xml)]);
  return zipOf(Object.fromEntries(bytes));
}

/** The same files always give the same bytes. */
export function zipOf(files: Record<string, Uint8Array>, level: 0 | 6 = 6): Buffer {
  return Buffer.from(zipSync(files, { level, mtime: '2026-04-01T12:00' }));
}
