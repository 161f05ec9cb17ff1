import { DECLARATION, SPREADSHEET } from './xml.ts';

/** 0, 3 and 49 are built in: General, `#,##0` and Text. */
const FORMATS = { general: 0, whole: 3, text: 49, money: 164, date: 165, time: 166 };
const CUSTOM_FORMATS = {
  [FORMATS.money]: '&quot;$&quot;#,##0.00;\\-&quot;$&quot;#,##0.00',
  [FORMATS.date]: 'yyyy\\-mm\\-dd',
  [FORMATS.time]: 'yyyy\\-mm\\-dd\\ hh:mm',
};
const FONTS = ['<sz val="11"/>', '<b/><sz val="11"/>', '<b/><sz val="11"/><color rgb="FFFFFFFF"/>'];
/** The first two are reserved. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FF1F5AA6"/></patternFill>',
];
const BORDERS = ['<top/>', '<top style="thin"/>'];

function style(format: number, alignment = '', { font = 0, fill = 0, border = 0, quoted = 0 } = {}): string {
  const parts = `numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="${border}" quotePrefix="${quoted}"`;
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
  return `<xf ${parts} xfId="0" ${applied}><alignment vertical="top" ${alignment}/></xf>`;
}

const HEADER = { font: 2, fill: 2 };
const TOTAL = { font: 1, border: 1 };
const LEFT = 'horizontal="left"';
const STYLES = {
  decimal: style(FORMATS.general),
  text: style(FORMATS.text),
  code: style(FORMATS.text),
  wrapped: style(FORMATS.general, 'wrapText="1"'),
  // The prefix keeps it text even after someone edits the cell.
  quoted: style(FORMATS.general, 'wrapText="1"', { quoted: 1 }),
  whole: style(FORMATS.whole),
  money: style(FORMATS.money),
  date: style(FORMATS.date, LEFT),
  time: style(FORMATS.time, LEFT),
  header: style(FORMATS.text, '', HEADER),
  // The indent keeps it clear of the filter's button.
  figureHeader: style(FORMATS.text, 'horizontal="right" indent="2"', HEADER),
  total: style(FORMATS.general, '', TOTAL),
  wholeTotal: style(FORMATS.whole, '', TOTAL),
  moneyTotal: style(FORMATS.money, '', TOTAL),
};

export type Style = keyof typeof STYLES;
export const STYLE_IDS = Object.fromEntries(Object.keys(STYLES).map((name, id) => [name, id])) as Record<Style, number>;

function list(tag: string, items: string[]): string {
  return `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
}

export function stylesXml(): string {
  const formats = Object.entries(CUSTOM_FORMATS).map(([id, code]) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`);
  const fonts = FONTS.map((font) => `<font>${font}<name val="Calibri"/></font>`);
  const fills = FILLS.map((fill) => `<fill>${fill}</fill>`);
  const borders = BORDERS.map((top) => `<border><left/><right/>${top}<bottom/><diagonal/></border>`);
  return [
    `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">`,
    list('numFmts', formats),
    list('fonts', fonts),
    list('fills', fills),
    list('borders', borders),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', Object.values(STYLES)),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join('');
}
