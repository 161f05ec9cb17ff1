import { FolderDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunHeading } from '../../../service/api/index.ts';
import { client, type Saved } from '../../client/index.ts';
import { Button } from '../../components/controls.tsx';
import { SaveMenu, useSave } from '../../components/export-button.tsx';
import { RowButton } from '../../components/values.tsx';

interface RunProps {
  number: number;
  run: RunHeading;
}

/** `PVRR-2026-03-run-1` */
function stemOf({ road, month, number }: RunHeading): string {
  return `${road}-${month}-run-${number}`;
}

export function StatementButton({ number, run, party }: RunProps & { party: string }): ReactNode {
  const { save } = useSave();
  const write = (): Promise<Saved | null> =>
    client.saveFile('exportRun', { number, party }, `${stemOf(run)}-${party}.pdf`);
  return (
    <RowButton label={`Save the PDF statement for ${party}`} onClick={() => save(write)}>
      PDF
    </RowButton>
  );
}

/** What goes out once a run is posted. */
export function RunFiles({ number, run, hasParties }: RunProps & { hasParties: boolean }): ReactNode {
  const { isPending, save } = useSave();

  const stem = stemOf(run);
  const whole = (label: string, format: 'edi' | 'xlsx' | 'csv' | 'pdf') => ({
    label,
    hint: `.${format}`,
    run: () => save(() => client.saveFile('exportRun', { number, format }, `${stem}.${format}`)),
  });
  const journal = (label: string, style: 'quickbooks' | 'xero') => ({
    label,
    hint: '.csv',
    run: () => save(() => client.saveFile('exportJournal', { number, style }, `${stem}-journal-${style}.csv`)),
  });
  const items = [
    whole('X12 414 file', 'edi'),
    journal('Journal for QuickBooks Online', 'quickbooks'),
    journal('Journal for Xero', 'xero'),
    whole('The run as an Excel workbook', 'xlsx'),
    whole('The run as CSV', 'csv'),
    whole('The run as PDF', 'pdf'),
  ];
  return (
    <>
      <SaveMenu disabled={isPending} items={items} />
      {hasParties && (
        <Button
          variant="primary"
          icon={FolderDown}
          disabled={isPending}
          onClick={() => save(() => client.saveFolder('exportStatements', { number }, `${stem}-statements`))}
        >
          Save all statements
        </Button>
      )}
    </>
  );
}
