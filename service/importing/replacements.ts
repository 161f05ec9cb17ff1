import { carName } from '../../core/car.ts';
import type { Mileage, SourceLine } from '../../core/facts.ts';
import { LARGEST_CAR_NUMBER } from '../../core/tables/cell-types.ts';
import type { CarSeries, ReferenceRow } from '../../core/tables/rows.ts';
import { formatDate, formatMonth, spellTime } from '../../core/time.ts';
import { listed, rateInDollars, sentences } from '../../core/words.ts';
import { findSource } from '../../db/sources.ts';
import type { Ledger } from '../ledger.ts';

type Row = ReferenceRow | Mileage;

function spellValue(field: string, value: unknown): string {
  if (value === null) return 'blank';
  if (value === '*' && field !== 'name') return 'Y';
  if (typeof value === 'boolean') return value ? 'Y' : 'N';
  if (typeof value === 'number' && field.endsWith('Rate')) return rateInDollars(value);
  if (typeof value === 'number' && field === 'registered') return spellTime(value);
  return String(value);
}

function nameSeries({ mark, fromNumber, toNumber }: CarSeries): string {
  if (fromNumber === 0 && toNumber === LARGEST_CAR_NUMBER) return mark;
  return fromNumber === toNumber ? `${mark} ${fromNumber}` : `${mark} ${fromNumber} to ${toNumber}`;
}

/** ` from 2026-01 to 2026-06`, or as much of it as the row gives. */
function nameTerm(from: number | null, to: number | null, format: (limit: number) => string): string {
  return (from === null ? '' : ` from ${format(from)}`) + (to === null ? '' : ` to ${format(to)}`);
}

function nameRow(row: Row): string {
  if ('car' in row) return `mileage of ${carName(row.car)} on ${row.road} for ${formatMonth(row.month)}`;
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

/** Logs a table row that takes the place of an earlier one with its key. */
export function logReplacement(ledger: Ledger, before: Row, after: Row): void {
  const place = ({ source, line }: SourceLine): string => `${findSource(ledger.db, source)?.name} line ${line}`;
  const changes = Object.entries(after).flatMap(([field, value]) => {
    const earlier: unknown = before[field as keyof Row];
    if (field === 'source' || field === 'line' || earlier === value) return [];
    const name = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return [`${name} from ${spellValue(field, earlier)} to ${spellValue(field, value)}`];
  });
  ledger.log('row replaced', `${place(after)} replaces ${place(before)}, ${nameRow(after)}: ${listed(changes)}.`);
}
