import type { ReactNode } from 'react';
import { guidedColumns } from '../../../core/tables/guide.ts';
import type { EffectiveRow, TableArgs } from '../../../service/api/index.ts';
import { setParams } from '../../client/routing/navigation.ts';
import { Dialog } from '../../components/dialog.tsx';
import { SourceLines } from '../../components/evidence/source-record.tsx';
import { FormDialog } from '../../components/form.tsx';
import { Facts, PanelBody } from '../../components/layout.tsx';
import { RowForm, useRowEdit } from '../../components/row-form.tsx';
import { placeOf } from './row-columns.tsx';

interface RowProps {
  which: TableArgs;
  row: EffectiveRow;
  onClose(): void;
}

/** For a clerk who corrects what is there. */
const ADVICE: Partial<Record<TableArgs['table'], string>> = {
  rates: 'A change applies to every month that the row covers: for a new rate from some month on, add a row instead.',
  statement: 'Enter the difference, not the corrected total.',
};

export function rowId({ source, line }: Pick<EffectiveRow, 'source' | 'line'>): string {
  return `${source}.${line}`;
}

function choose(stored: Pick<EffectiveRow, 'source' | 'line'>): void {
  setParams({ chosen: rowId(stored) }, { replace: true });
}

/** Changes `row`, or adds one. In a statement it adds an adjustment, for the payer and month of `row`. */
export function RowDialog({ which, row, onClose }: Omit<RowProps, 'row'> & { row?: EffectiveRow }): ReactNode {
  const adjusts = which.table === 'statement';
  const changed = adjusts ? undefined : row;
  const adding = adjusts ? 'Add an adjustment line' : `Add a row to ${which.table}`;
  return (
    <RowForm
      title={changed ? `Change ${placeOf(changed)}` : adding}
      which={which}
      row={changed}
      start={changed?.cells ?? { car: which.car, payer: row?.cells.payer, month: row?.cells.month }}
      fixed={adjusts ? { type: 'adjustment' } : {}}
      advice={adjusts || changed ? ADVICE[which.table] : undefined}
      done={`The ${adjusts ? 'adjustment' : 'row'} was ${changed ? 'changed' : 'added'}.`}
      onStored={choose}
      onClose={onClose}
    />
  );
}

export function ConfirmRowRemoval({ which, row, onClose }: RowProps): ReactNode {
  const edit = useRowEdit('The row was removed.', onClose, choose);
  const { source, line, cells } = row;
  return (
    <FormDialog
      danger
      title="Remove this row?"
      submit="Remove"
      change={edit}
      onSubmit={() => edit.mutate({ ...which, row: { source, line } })}
      onClose={onClose}
    >
      <Facts facts={guidedColumns(which.table).map(({ name, label }) => [label, cells[name] || null])} />
      <p className="muted">
        It will stop counting in every month. The ledger keeps {row.file} as it arrived, and logs the removal.
      </p>
    </FormDialog>
  );
}

export function RowSource({ row, onClose }: Omit<RowProps, 'which'>): ReactNode {
  return (
    <Dialog title={placeOf(row)} onClose={onClose}>
      <PanelBody>
        <SourceLines source={row.source} line={row.line} />
      </PanelBody>
    </Dialog>
  );
}
