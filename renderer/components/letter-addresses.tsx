import type { ReactNode } from 'react';
import type { MissingDetails } from '../../service/api/index.ts';
import { useCall } from '../client/use-call.ts';
import { Button } from './controls.tsx';
import { ErrorNotice, Notice } from './feedback.tsx';
import { CallDialog, TextField } from './form.tsx';

/** Says what letters would lack. They can be written without it. */
export function MissingAddresses(props: {
  missing: readonly MissingDetails[];
  onEnter(party: MissingDetails): void;
}): ReactNode {
  const [first, ...others] = props.missing;
  if (!first) return null;
  return (
    <Notice tone="warning" action={<Button onClick={() => props.onEnter(first)}>Enter for {first.mark}</Button>}>
      {first.warning}
      {others.length > 0 && ` A name or address is also missing for ${others.map(({ mark }) => mark).join(', ')}.`}
    </Notice>
  );
}

const LINES = 'A semicolon starts a new line.';

/** Saves a road's row of the parties table. The road's own starts from what Settings has. */
export function AddressDialog({ party, onClose }: { party: MissingDetails; onClose(): void }): ReactNode {
  const { mark, isOurs } = party;
  const parties = useCall('tableRows', { table: 'parties', search: mark });
  const { data } = useCall('settings', {});
  if (!parties.data || !data) return <ErrorNotice error={parties.error} />;
  const row = parties.data.rows.find(({ cells }) => cells.mark === mark);
  const ours = isOurs ? data.settings : undefined;
  const known = (column: string, setting?: string | null): string => row?.cells[column] || setting || '';
  return (
    <CallDialog
      inPlace
      title={`Name and address of ${mark}`}
      submit="Save"
      call="editTable"
      args={(values) => ({
        table: 'parties' as const,
        row: row && { source: row.source, line: row.line },
        cells: { ...row?.cells, mark, ...values },
      })}
      onClose={onClose}
    >
      <TextField label="Company name" name="name" defaultValue={known('name', ours?.roadName)} />
      <TextField label="Address" name="address" hint={LINES} defaultValue={known('address', ours?.roadAddress)} />
      <TextField label="Contact" name="contact" defaultValue={known('contact', ours?.roadContact)} />
      {isOurs && <TextField label="Remit to" name="remit_to" defaultValue={known('remit_to', ours?.roadRemitTo)} />}
    </CallDialog>
  );
}
