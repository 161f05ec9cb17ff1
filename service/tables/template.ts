import { listed, sentences } from '../../core/common/words.ts';
import type { TableName } from '../../core/records/rows.ts';
import { TABLES } from '../../core/tables/definitions/index.ts';
import { type GuidedColumn, guidedColumns } from '../../core/tables/guide.ts';
import { type Column, type Fields, tableOf } from '../files/writers/table.ts';
import type { Export } from '../files/writers/write-export.ts';

const GUIDE_SHEET = 'How to fill in';

// Only one cell of a row may be a column's name, or the importer would take the row for a header.
const GUIDE_FIELDS: Fields<GuidedColumn> = [
  ['column', 'text', ({ name }) => name, { width: 26 }],
  ['needed', 'text', ({ required }) => (required ? 'Required' : 'Optional')],
  [
    'what_to_write',
    'text',
    ({ about, choices }) => sentences(`${about}.`, choices && `Write ${listed(choices, 'or')}.`),
    { width: 90 },
  ],
];

export function templateExport(name: TableName): Export {
  const { title, about } = TABLES[name].guide;
  const guided = guidedColumns(name);
  // Text columns keep a spreadsheet from dropping an SPLC's first zero, or making a date of a month.
  const columns = guided.map(({ name: column, figure }): Column => {
    const isTime = TABLES[name].columns[column]?.type.clue === 'date';
    return { name: column, type: figure ? 'decimal' : isTime ? 'time' : 'text' };
  });
  const empty = { title, columns, rowCount: 0, rows: () => [] };
  const notes = [
    about,
    `Fill in the ${title} sheet from row 2, leave its header as it is, save the file and import it.`,
  ];
  return {
    name: 'template',
    rowCount: 0,
    csv: () => empty,
    xlsx: () => [empty, { ...tableOf(GUIDE_SHEET, GUIDE_FIELDS, guided), notes }],
  };
}
