import { carName } from '../../core/car.ts';
import type { Mileage, SourceLine } from '../../core/facts.ts';
import type { ReferenceRow } from '../../core/tables/rows.ts';
import { formatMonth, spellTime } from '../../core/time.ts';
import { listed, rateInDollars } from '../../core/words.ts';
import { findSource } from '../../db/sources.ts';
import type { Ledger } from '../ledger.ts';

type Row = ReferenceRow | Mileage;

function spellValue(field: string, value: unknown): string {
  if (value === null) return 'blank';
  if (typeof value === 'boolean') return value ? 'Y' : 'N';
  if (typeof value === 'number' && field.endsWith('Rate')) return rateInDollars(value);
  if (typeof value === 'number' && /^(registered|.*Date)$/.test(field)) return spellTime(value);
  return String(value);
}

function nameRow(row: Row): string {
  if ('car' in row) return `mileage of ${carName(row.car)} on ${row.road} for ${formatMonth(row.month)}`;
  return 'mark' in row ? `${row.table} of ${row.mark}` : (row as ReferenceRow).table;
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
