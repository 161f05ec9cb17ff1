import { carName } from '../../core/common/car.ts';
import { formatDate, formatMonth, formatReadableTime } from '../../core/common/time.ts';
import { listed, sentences } from '../../core/common/words.ts';
import type { SourceLine, StatementLine } from '../../core/records/facts.ts';
import type { CarRow, CarSeries, TableRow } from '../../core/records/rows.ts';
import { LARGEST_CAR_NUMBER } from '../../core/tables/cell-types.ts';
import { isRemoval } from '../../core/tables/effective-rows.ts';
import { guidedColumns } from '../../core/tables/guide.ts';
import { cellsOf, tableOf } from '../../core/tables/row-cells.ts';
import { findSource } from '../../db/imports/sources.ts';
import type { Ledger } from '../runtime/ledger.ts';

function nameSeries({ mark, fromNumber, toNumber }: CarSeries): string {
  if (fromNumber === 0 && toNumber === LARGEST_CAR_NUMBER) return mark;
  return fromNumber === toNumber ? `${mark} ${fromNumber}` : `${mark} ${fromNumber} to ${toNumber}`;
}

/** ` from 2026-01 to 2026-06`, or as much of it as the row gives. */
function nameTerm(from: number | null, to: number | null, format: (limit: number) => string): string {
  return (from === null ? '' : ` from ${format(from)}`) + (to === null ? '' : ` to ${format(to)}`);
}

function nameCarRow(row: CarRow | StatementLine): string {
  const car = carName(row.car);
  switch (row.kind) {
    case 'mileage':
      return `mileage of ${car} on ${row.road} for ${formatMonth(row.month)}`;
    case 'waybill':
      return `waybill of ${car} from ${formatReadableTime(row.start)}`;
    case 'ddct':
      return `DDCT step ${row.action} of ${car} at ${formatReadableTime(row.at)}`;
    case 'statement':
      return `statement line of ${car}`;
  }
}

/** What a row applies to, in words. */
export function nameRow(row: TableRow): string {
  if ('car' in row) return nameCarRow(row);
  switch (row.table) {
    case 'rates':
      return (
        sentences(`rates of ${nameSeries(row)}`, row.road && `on ${row.road}`) +
        nameTerm(row.fromMonth, row.toMonth, formatMonth)
      );
    case 'equipment':
      return `equipment of ${nameSeries(row)}`;
    case 'switching':
      return (
        sentences(
          `${row.service === 'T' ? 'terminal' : 'intermediate'} switching by ${row.switchRoad}`,
          row.connectingRoad && `for ${row.connectingRoad}`,
          row.splc && `at SPLC ${row.splc}`,
        ) + nameTerm(row.fromDate, null, formatDate)
      );
    case 'junctions':
      return `junction of ${row.road1} and ${row.road2} at SPLC ${row.splc}`;
    case 'haulage':
      return `haulage ${row.indicator} for cars that ${row.fromRoad} delivers to ${row.toRoad} at SPLC ${row.splc}${nameTerm(row.fromDate, row.toDate, formatDate)}`;
  }
}

function formatCell(column: string, cell: string | undefined): string {
  if (!cell) return 'blank';
  return /_rate$|^amount$/.test(column) ? cell.replace(/\d/, '$$$&') : cell;
}

/** What a row says beyond what `nameRow` does. */
function formatValues(row: TableRow): string {
  const cells = cellsOf(row);
  const values = guidedColumns(tableOf(row))
    .filter(({ name, isKey }) => !isKey && name !== 'car' && cells[name])
    .map(({ name }) => `${name.replaceAll('_', ' ')} ${formatCell(name, cells[name])}`);
  return values.length > 0 ? `${nameRow(row)}: ${listed(values)}` : nameRow(row);
}

function formatChanges(before: TableRow, after: TableRow): string {
  const earlier = cellsOf(before);
  const changes = Object.entries(cellsOf(after))
    .filter(([name, cell]) => cell !== earlier[name])
    .map(
      ([name, cell]) =>
        `${name.replaceAll('_', ' ')} from ${formatCell(name, earlier[name])} to ${formatCell(name, cell)}`,
    );
  return `${nameRow(before)}: ${listed(changes)}`;
}

export function placeOf({ db }: Ledger, { source, line }: SourceLine): string {
  return `${findSource(db, source)?.name} line ${line}`;
}

/** Logs a table row that is added, or that replaces or removes an earlier one. */
export function logRowChange(ledger: Ledger, before: TableRow | undefined, after: TableRow): void {
  const place = placeOf(ledger, after);
  if (!before) ledger.log('row added', `${place} adds ${formatValues(after)}.`);
  else if (isRemoval(after))
    ledger.log('row removed', `${place} removes ${placeOf(ledger, before)}, ${formatValues(before)}.`);
  else ledger.log('row replaced', `${place} replaces ${placeOf(ledger, before)}, ${formatChanges(before, after)}.`);
}
