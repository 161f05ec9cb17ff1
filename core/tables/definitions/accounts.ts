// What was paid or billed, and the parties to it.
import { carName } from '../../common/car.ts';
import { formatMonth, hoursIn, type Month, monthSpan } from '../../common/time.ts';
import { decimalDollars, oneLine } from '../../common/words.ts';
import type { StatementLine } from '../../records/facts.ts';
import type { PartyRow } from '../../records/rows.ts';
import { compareImported } from '../../records/sent.ts';
import { CAR_COLUMNS, carIn, MONTH_COLUMN } from '../car-columns.ts';
import type { Cell } from '../cell.ts';
import { CENTS, type CellType, choice, MARK, MOST_MILES, TEXT, wholeNumber } from '../cell-types.ts';
import { CAR_NOTE, figure, MONTH_NOTE, note } from '../column-notes.ts';
import { optional, RowFault, required, totaled } from '../definition.ts';
import { defineCarTable, defineReferenceTable } from '../ledger-table.ts';
import { joinKey, orBlank } from '../row-text.ts';

/** A line for more hours than the month has is read, because finding such lines is the ledger's work. */
export const MOST_HOURS = 9999;
const HOURS = wholeNumber(MOST_HOURS, { signed: true });
const HOUR_OF_MONTH = wholeNumber(MOST_HOURS);
const MILES = wholeNumber(MOST_MILES, { signed: true });
const TYPE = choice({ hire: ['car hire'], adjustment: ['adj', 'adjust'], reclaim: [] });

export const SPAN_COLUMNS = { start_hour: optional(HOUR_OF_MONTH), end_hour: optional(HOUR_OF_MONTH) };
export const SPAN_NOTES = {
  start_hour: figure('Start hour', 'Hour of the month, from 0'),
  end_hour: figure('End hour', 'The hour after the last'),
};

/** Hours count from 0 at the month's first hour, and the end is not part of the span. */
export function spanFault(start: number | null, end: number | null, month: Month): RowFault | null {
  if (start === null && end === null) return null;
  if (start === null) return new RowFault('end_hour', 'has no start_hour. Give both or neither');
  if (end === null) return new RowFault('start_hour', 'has no end_hour. Give both or neither');
  const length = hoursIn(monthSpan(month));
  if (start >= length || end > length) {
    const reason = `is outside ${formatMonth(month)}, whose hours run from 0 to ${length}. Check the hour and the month`;
    return new RowFault(start >= length ? 'start_hour' : 'end_hour', reason);
  }
  return end < start ? new RowFault('end_hour', `is before start_hour ${start}. Put the earlier hour first`) : null;
}

/** A cell's line breaks become semicolons, which survive being edited in a field of one line. */
const LINES: CellType<string> = { ...TEXT, read: (cell: Cell) => oneLine(String(cell)) };

declare module '../../records/table-rows.ts' {
  interface TableRows {
    statement: StatementLine;
    parties: PartyRow;
  }
}

export const ACCOUNT_TABLES = {
  statement: defineCarTable({
    name: 'statement',
    kind: 'statement',
    columns: {
      ...CAR_COLUMNS,
      payer: required(MARK, 'payor', 'paying road', 'paid by', 'using road', 'user road', 'billed to'),
      month: MONTH_COLUMN,
      hours: totaled(required(HOURS, 'hours paid', 'hours billed', 'total hours', 'hire hours')),
      amount: totaled(required(CENTS, 'amount paid', 'amount billed', 'total amount', 'hire amount', 'paid', 'total')),
      ...SPAN_COLUMNS,
      loaded_miles: totaled(optional(MILES)),
      empty_miles: totaled(optional(MILES)),
      reference: optional(TEXT, 'reference number', 'invoice', 'invoice number', 'check number', 'voucher'),
      type: optional(TYPE, 'line type', 'record type', 'transaction type'),
      penalty: totaled(optional(CENTS, 'penalty amount', 'penalty paid', 'late penalty')),
      party: optional(MARK, 'reclaimed from', 'reclaim from'),
    },
    example: { car: 'GOEM 1234', payer: 'PVRR', month: '2026-03', hours: '100', amount: '85.00' },
    build(values, { source, line }): StatementLine | RowFault {
      const car = carIn(values);
      if (car instanceof RowFault) return car;
      const penalty = Math.abs(values.penalty ?? 0);
      if (penalty > Math.abs(values.amount))
        return new RowFault(
          'penalty',
          'is more than the amount, of which it is a part. Give the amount with the penalty in it',
        );
      return (
        spanFault(values.start_hour, values.end_hour, values.month) ?? {
          kind: 'statement',
          source,
          line,
          car,
          payer: values.payer,
          month: values.month,
          hours: values.hours,
          cents: values.amount,
          startHour: values.start_hour,
          endHour: values.end_hour,
          loadedMiles: values.loaded_miles,
          emptyMiles: values.empty_miles,
          reference: values.reference ?? '',
          type: values.type ?? 'hire',
          penaltyCents: penalty > 0 && values.amount < 0 ? -penalty : penalty,
          party: values.type === 'reclaim' ? values.party : null,
        }
      );
    },
    key: null,
    guide: {
      title: 'Statements',
      about: 'Hire that was paid or billed. A line is never changed: an adjustment line corrects it.',
      columns: {
        car: CAR_NOTE,
        payer: note('Payer', 'The road that paid'),
        month: MONTH_NOTE,
        hours: figure('Hours', 'Negative to take hours back'),
        amount: figure('Amount', 'Dollars; negative to take back'),
        ...SPAN_NOTES,
        loaded_miles: figure('Loaded miles', 'Whole miles'),
        empty_miles: figure('Empty miles', 'Whole miles'),
        reference: note('Reference', 'An invoice or voucher number'),
        type: note('Type', 'Blank for hire', ['hire', 'adjustment', 'reclaim']),
        penalty: figure('Penalty', 'The part of the amount that is a penalty'),
        party: note('Party', 'The road that a reclaim is taken from; blank for the owner'),
      },
    },
    cells: (row) => ({
      car: carName(row.car),
      payer: row.payer,
      month: formatMonth(row.month),
      hours: orBlank(row.hours),
      amount: decimalDollars(row.cents),
      start_hour: orBlank(row.startHour),
      end_hour: orBlank(row.endHour),
      loaded_miles: orBlank(row.loadedMiles),
      empty_miles: orBlank(row.emptyMiles),
      reference: row.reference,
      type: row.type,
      penalty: row.penaltyCents ? decimalDollars(row.penaltyCents) : '',
      party: row.party ?? '',
    }),
    describe: (row) => `statement line of ${carName(row.car)}`,
    otherTimes: () => [],
    compare: (a, b) => a.month - b.month || compareImported(a, b),
  }),

  parties: defineReferenceTable({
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
  }),
};
