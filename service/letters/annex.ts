import { carName } from '../../core/common/car.ts';
import { findSourceByHash } from '../../db/imports/sources.ts';
import type { Block } from '../files/writers/document.ts';
import { type Fields, type Table, tableOf } from '../files/writers/table.ts';
import { citation } from '../files/writers/wording.ts';
import { sourcesTable } from '../imports/export.ts';
import { GONE, quoting, recordsOfCar } from '../imports/records.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Exhibit } from './evidence.ts';

/** An exhibit with its records as they arrived, one to a line. */
export type Quoted = Exhibit & { records: string };

/** A record that cannot be cut down to what the other road may see is given in words. */
function quotable(exhibit: Exhibit, text: string): string {
  if (text === GONE || exhibit.source < 0) return text;
  const records = text.split('\n');
  const own = recordsOfCar(records, exhibit.car);
  const isMoney = exhibit.kind === 'statement' || exhibit.kind === 'mileage';
  if (own.length === 0 || (isMoney && exhibit.sharesLine)) return exhibit.what;
  return (isMoney ? records : own).join('\n');
}

export async function quoter(
  { db }: Ledger,
  exhibits: readonly Exhibit[],
  task: Task,
): Promise<(exhibit: Exhibit) => Quoted> {
  // Look files up by hash, which still works after a file has been removed and imported again.
  const quote = await quoting(db, exhibits, ({ sha256 }) => findSourceByHash(db, sha256), task);
  return (exhibit) => ({ ...exhibit, records: quotable(exhibit, quote(exhibit).text) });
}

/** A payment run is no file, and has no checksum. */
export function filesTable(exhibits: readonly Exhibit[]): Table {
  const inFiles = exhibits.filter(({ source }) => source >= 0);
  return sourcesTable([...new Map(inFiles.map(({ file, sha256 }) => [sha256, { name: file, sha256 }])).values()]);
}

const FIELDS: Fields<Quoted> = [
  ['car', 'text', ({ car }) => carName(car)],
  ['source', 'text', citation, { title: 'File and line' }],
  ['record', 'code', ({ records }) => records],
];

export function annexBlocks(quoted: readonly Quoted[]): Block[] {
  const distinct = [...new Map(quoted.map((one) => [`${one.car} ${one.source}:${one.line}`, one])).values()];
  if (distinct.length === 0) return [];
  const files = filesTable(distinct);
  return [
    { newPage: true },
    { heading: 'Annex: the records as they arrived' },
    { table: tableOf('Records', FIELDS, distinct) },
    ...(files.rowCount > 0 ? [{ heading: files.title }, { table: files }] : []),
  ];
}
