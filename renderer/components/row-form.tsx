import './row-form.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { SourceLine } from '../../core/records/facts.ts';
import type { Problem } from '../../core/records/reading.ts';
import { type GuidedColumn, guidedColumns } from '../../core/tables/guide.ts';
import type { RowCells } from '../../core/tables/row-cells.ts';
import { readTypedRow } from '../../core/tables/typed-row.ts';
import type { ReplyOf, TableArgs } from '../../service/api/index.ts';
import { client } from '../client/index.ts';
import { useStatus } from '../client/ledger.ts';
import { ledgerChanged } from '../client/query-client.ts';
import { useChange } from '../client/use-call.ts';
import { FormDialog, TextField } from './form.tsx';
import { toast, toastError } from './toast.tsx';

async function undo(importId: number, ledgerPath: string): Promise<void> {
  // The offer can outlast a switch of ledgers, and there the number is another import's.
  if ((await client.call('status', {})).path !== ledgerPath) throw new Error('That edit was made in another ledger.');
  await client.call('removeImport', { id: importId });
  await ledgerChanged();
  toast({ text: 'The edit was undone.' });
}

type StoredRow = NonNullable<ReplyOf<'editTable'>>;

/** Edits a table, and offers to undo it. */
export function useRowEdit(
  done: string,
  onClose: () => void,
  onStored: (stored: StoredRow) => void,
): ReturnType<typeof useChange<'editTable'>> {
  const { path } = useStatus();
  return useChange('editTable', (stored: ReplyOf<'editTable'>) => {
    onClose();
    if (!stored) return;
    onStored(stored);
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

interface RowFormProps {
  title: string;
  which: TableArgs;
  /** The row to change. Without it, a row is added. */
  row?: SourceLine | undefined;
  /** What the fields hold at first. */
  start: Partial<RowCells>;
  /** Cells that have no field. */
  fixed?: RowCells;
  advice?: string | undefined;
  /** What to say once the row is stored. */
  done: string;
  onStored(stored: StoredRow, cells: RowCells): void;
  onClose(): void;
}

/** A field for each of a table's columns. The row is read as it would be from a file. */
export function RowForm(props: RowFormProps): ReactNode {
  const { title, which, row, start, fixed = {}, advice, done, onStored, onClose } = props;
  const submitted = useRef<RowCells>({});
  const edit = useRowEdit(done, onClose, (stored) => onStored(stored, submitted.current));
  const [problem, setProblem] = useState<Problem | null>(null);
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problem) fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [problem]);

  function submit(typed: RowCells): void {
    const cells = { ...typed, ...fixed };
    submitted.current = cells;
    const read = readTypedRow(which.table, cells);
    setProblem('problem' in read ? read.problem : null);
    if ('row' in read) edit.mutate({ ...which, cells, row: row && { source: row.source, line: row.line } });
  }

  return (
    <FormDialog
      title={title}
      submit={row ? 'Save' : 'Add'}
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
