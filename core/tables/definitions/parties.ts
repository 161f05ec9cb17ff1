import { oneLine } from '../../common/words.ts';
import type { PartyRow } from '../../records/rows.ts';
import type { Cell } from '../cell.ts';
import { type CellType, MARK, TEXT } from '../cell-types.ts';
import { note } from '../column-notes.ts';
import { optional, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, orBlank } from '../row-text.ts';

/** A cell's line breaks become semicolons, which survive being edited in a field of one line. */
const LINES: CellType<string> = { ...TEXT, read: (cell: Cell) => oneLine(String(cell)) };

declare module '../../records/table-rows.ts' {
  interface TableRows {
    parties: PartyRow;
  }
}

export const PARTIES = defineReferenceTable({
  name: 'parties',
  columns: {
    mark: required(MARK, 'reporting mark'),
    name: required(LINES, 'party name', 'company', 'company name', 'vendor name'),
    address: optional(LINES, 'mailing address'),
    contact: optional(LINES, 'contact name', 'attention'),
    email: optional(LINES, 'email address'),
    remit_to: optional(LINES, 'remit to address', 'remittance address'),
    account: optional(LINES, 'account number', 'vendor number'),
  },
  example: { mark: 'GOEM', name: 'Example Railway' },
  build: ({ mark, name, address, contact, email, remit_to, account }, at): PartyRow => ({
    table: 'parties',
    ...at,
    mark,
    name,
    address,
    contact,
    email,
    remitTo: remit_to,
    account,
  }),
  key: { columns: ['mark'], words: 'mark', of: (row) => joinKey(row.table, row.mark) },
  guide: {
    title: 'Parties',
    about: 'The names and addresses on statements and in the journal. They change no figure.',
    columns: {
      mark: note('Mark', 'The party’s reporting mark'),
      name: note('Name', 'As your books have it'),
      address: note('Address', 'A semicolon starts a new line'),
      contact: note('Contact', 'Who receives the statement'),
      email: note('Email', 'Where to send the statement'),
      remit_to: note('Remit to', 'Where the payment goes'),
      account: note('Account', 'Your account or vendor number for it'),
    },
  },
  cells: (row) => ({
    mark: row.mark,
    name: row.name,
    address: orBlank(row.address),
    contact: orBlank(row.contact),
    email: orBlank(row.email),
    remit_to: orBlank(row.remitTo),
    account: orBlank(row.account),
  }),
  describe: (row) => `party ${row.mark}`,
  index: (rows) => new Map(rows.map((row) => [row.mark, row])),
});
