import { compareText } from '../../core/common/lists.ts';
import type { Source } from '../../db/imports/sources.ts';
import { type Fields, type Table, tableOf } from '../files/writers/table.ts';

const SOURCE_FIELDS: Fields<Pick<Source, 'name' | 'sha256'>> = [
  ['file', 'text', (source) => source.name, { width: 39 }],
  ['sha256', 'code', (source) => source.sha256, { width: 70, title: 'SHA-256' }],
];

/** The files are sorted, so that the order of import makes no difference. */
export function sourcesTable<File extends Pick<Source, 'name' | 'sha256'>>(
  files: readonly File[],
  more: Fields<File> = [],
): Table {
  const sorted = files.toSorted((a, b) => compareText(a.name, b.name) || compareText(a.sha256, b.sha256));
  return tableOf('Source files', [...SOURCE_FIELDS, ...more], sorted);
}
