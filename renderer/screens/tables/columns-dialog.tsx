import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { listed } from '../../../core/common/words.ts';
import type { TableName } from '../../../core/records/rows.ts';
import { REMOVE_COLUMN } from '../../../core/tables/definition.ts';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { guidedColumns, isCarTable } from '../../../core/tables/guide.ts';
import { DialogButton } from '../../components/dialog.tsx';
import { PanelBody } from '../../components/layout.tsx';

/** What a file of this table must hold. */
export function ColumnsButton({ table }: { table: TableName }): ReactNode {
  const { key } = TABLES[table];
  const removal = {
    name: REMOVE_COLUMN,
    required: false,
    about: 'Y removes the earlier row; only its key columns need values',
    choices: undefined,
  };
  return (
    <DialogButton icon={CircleHelp} label="Columns" title={`${TABLES[table].guide.title}: the columns of a file`}>
      <PanelBody>
        <table className="column-guide">
          <thead>
            <tr>
              <th className="caption label">Header</th>
              <th className="caption label">Required</th>
              <th className="caption label">Holds</th>
            </tr>
          </thead>
          <tbody>
            {[...guidedColumns(table), ...(key ? [removal] : [])].map(({ name, required, about, choices }) => (
              <tr key={name}>
                <td>
                  <code>{name}</code>
                </td>
                <td>{required ? 'Required' : <span className="muted">Optional</span>}</td>
                <td>
                  {about}
                  {choices && <span className="muted"> ({listed(choices, 'or')})</span>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <p className="muted">
          Save it as CSV or XLSX, with the columns in any order.{' '}
          {isCarTable(table) && 'Mark and number columns can be used instead of car. '}
          {key
            ? `A row’s key is its ${key.words}: a later row with the same key replaces it.`
            : 'A line that another file already holds is a repeat, unless its reference differs.'}
        </p>
      </PanelBody>
    </DialogButton>
  );
}
