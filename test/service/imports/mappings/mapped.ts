import { scratchLedger, writeFiles } from '../../../support/scratch.ts';

export const column = (place, writing = {}) => ({ from: 'column', column: place, ...writing });

export const HEADER = 'Init,Nbr,Units,Net';
/** 100 hours for $85.00, and 10 hours and $8.50 taken back. */
export const STATEMENT = `Remittance for March\n\n${HEADER}\nGOEM,1234,100,8500\nGOEM,1234,10-,850CR\nTotal,,90,7650\n`;
export const MARCH = { month: '2026-03' };

export function mappingWith(changes = {}, fields = {}) {
  return {
    name: 'NS',
    table: 'statement',
    layout: { type: 'delimited', delimiter: ',' },
    header: HEADER.split(','),
    fields: {
      mark: column(1),
      car: column(2),
      payer: { from: 'constant', value: 'NS' },
      month: { from: 'asked' },
      hours: column(3),
      amount: column(4, { decimals: 2 }),
      ...fields,
    },
    ...changes,
  } as never;
}

export async function ledgerWith(...mappings) {
  const ledger = scratchLedger();
  for (const mapping of mappings) await ledger.call('saveMapping', { mapping });
  const pathOf = (content, name = 'theirs.txt') => writeFiles(ledger.folder, { [name]: content })[0] as string;
  return {
    ...ledger,
    pathOf,
    take: async (content, args = {}, name?) =>
      (await ledger.call('import', { paths: [pathOf(content, name)], ...args })).files[0],
    preview: (content, mapping?, answers = {}) =>
      ledger.call('previewFile', { path: pathOf(content), mapping, answers }),
    rows: async (args = { table: 'statement', car: 'GOEM 1234' }) =>
      (await ledger.call('tableRows', args as never)).rows.map(({ cells }) => cells),
  };
}
