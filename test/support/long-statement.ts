import { rowsXml, workbookOf } from '../service/files/input/workbooks.ts';

const TITLES = ['Init', 'Nbr', 'Kind', 'Units', 'Ld Mi', 'Mty Mi', 'Net', 'Period'];
const WIDTH = 10;
const fixedLine = (cells) => cells.map((cell) => String(cell).padStart(WIDTH)).join('');
const column = (place, writing = {}) => ({ from: 'column', column: place, ...writing });

export const FORMS = ['delimited', 'fixed-width', 'workbook'];

/** Each row is 10 hours for 850 cents, on a car of its own. */
export function statementRows(count) {
  return Array.from({ length: count }, (_, index) => ['GOEM', index + 1, 'hire', 10, 0, 0, 850, '2026-03']);
}

/** The rows as a sender's file in one of `FORMS`, with the mapping that reads it. */
export function longStatement(form, rows) {
  const all = [TITLES, ...rows];
  const isFixed = form === 'fixed-width';
  const mapping = {
    name: 'NS',
    table: 'statement',
    layout: isFixed
      ? { type: 'fixed', starts: TITLES.map((_, index) => 1 + WIDTH * index) }
      : { type: 'delimited', delimiter: ',' },
    header: isFixed ? [fixedLine(TITLES)] : TITLES,
    fields: {
      mark: column(1),
      car: column(2),
      payer: { from: 'constant', value: 'NS' },
      month: column(8),
      hours: column(4),
      amount: column(7, { decimals: 2 }),
    },
  };
  if (form === 'workbook') return { name: 'ns.xlsx', content: workbookOf({ March: rowsXml(all) }), mapping };
  const lines = all.map((cells) => `${isFixed ? fixedLine(cells) : cells.join(',')}\n`);
  return { name: 'ns.txt', content: lines.join(''), mapping };
}

export function withAmount(mapping, writing) {
  return { ...mapping, fields: { ...mapping.fields, amount: column(7, writing) } };
}

/** Asks for more of the whole file's check until it is done. */
export async function wholePreview(service, edit) {
  for (;;) {
    const { whole } = await service.call('checkEdit', edit);
    if (whole) return whole;
  }
}
