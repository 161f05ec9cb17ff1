import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Problem } from '../../../core/records/reading.ts';
import { type GuidedColumn, guidedColumns } from '../../../core/tables/guide.ts';
import type { RowCells } from '../../../core/tables/row-cells.ts';
import { readTypedRow } from '../../../core/tables/typed-row.ts';
import type { EffectiveRow, ReplyOf, TableArgs } from '../../../service/api/index.ts';
import { client } from '../../client/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { ledgerChanged } from '../../client/query-client.ts';
import { setParams } from '../../client/routing/navigation.ts';
import { useChange } from '../../client/use-call.ts';
import { Dialog } from '../../components/dialog.tsx';
import { SourceLines } from '../../components/evidence/source-record.tsx';
import { FormDialog, TextField } from '../../components/form.tsx';
import { Facts, PanelBody } from '../../components/layout.tsx';
import { toast, toastError } from '../../components/toast.tsx';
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

async function undo(importId: number, ledgerPath: string): Promise<void> {
  // The offer can outlast a switch of ledgers, and there the number is another import's.
  if ((await client.call('status', {})).path !== ledgerPath) throw new Error('That edit was made in another ledger.');
  await client.call('removeImport', { id: importId });
  await ledgerChanged();
  toast({ text: 'The edit was undone.' });
}

function useEdit(done: string, onClose: () => void): ReturnType<typeof useChange<'editTable'>> {
  const { path } = useStatus();
  return useChange('editTable', (stored: ReplyOf<'editTable'>) => {
    onClose();
    if (!stored) return;
    setParams({ chosen: rowId(stored) }, { replace: true });
    toast({ text: done, action: { label: 'Undo', run: () => void undo(stored.importId, path).catch(toastError) } });
  });
}

function CellField({ column, value, isWrong }: { column: GuidedColumn; value?: string; isWrong: boolean }): ReactNode {
  const { name, label, about, required, choices } = column;
  return (
    <>
      <TextField
        name={name}
        label={required ? `${label} *` : label}
        hint={about}
        defaultValue={value}
        list={choices && `choices-${name}`}
        spellCheck={false}
        aria-required={required}
        aria-invalid={isWrong}
      />
      {choices && (
        <datalist id={`choices-${name}`}>
          {choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      )}
    </>
  );
}

/** Changes `row`, or adds one. In a statement it adds an adjustment, for the payer and month of `row`. */
export function RowForm({ which, row, onClose }: Omit<RowProps, 'row'> & { row?: EffectiveRow }): ReactNode {
  const adjusts = which.table === 'statement';
  const changed = adjusts ? undefined : row;
  const fixed: RowCells = adjusts ? { type: 'adjustment' } : {};
  const start: Partial<RowCells> = changed?.cells ?? {
    car: which.car,
    payer: row?.cells.payer,
    month: row?.cells.month,
  };
  const advice = (adjusts || changed) && ADVICE[which.table];
  const noun = adjusts ? 'adjustment' : 'row';
  const edit = useEdit(`The ${noun} was ${changed ? 'changed' : 'added'}.`, onClose);
  const [problem, setProblem] = useState<Problem | null>(null);
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problem) fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [problem]);

  function submit(typed: RowCells): void {
    const cells = { ...typed, ...fixed };
    const read = readTypedRow(which.table, cells);
    setProblem('problem' in read ? read.problem : null);
    if ('row' in read) edit.mutate({ ...which, cells, row: changed && { source: changed.source, line: changed.line } });
  }

  return (
    <FormDialog
      title={
        changed ? `Change ${placeOf(changed)}` : adjusts ? 'Add an adjustment line' : `Add a row to ${which.table}`
      }
      submit={changed ? 'Save' : 'Add'}
      change={{ isPending: edit.isPending, error: problem ? new Error(problem.message) : edit.error }}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="row-form" ref={fields}>
        {guidedColumns(which.table)
          .filter(({ name }) => !(name in fixed))
          .map((column) => (
            <CellField
              key={column.name}
              column={column}
              value={start[column.name]}
              isWrong={problem?.field === column.name}
            />
          ))}
      </div>
      <p className="muted">* Required. {advice} The edit is logged, and can be undone.</p>
    </FormDialog>
  );
}

export function ConfirmRowRemoval({ which, row, onClose }: RowProps): ReactNode {
  const edit = useEdit('The row was removed.', onClose);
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
