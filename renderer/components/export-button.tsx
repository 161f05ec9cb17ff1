import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BookArgs, ReportName } from '../../service/api/index.ts';
import { tracked } from '../calls/activity.ts';
import { client } from '../client/index.ts';
import { Button } from './controls.tsx';
import { Dialog } from './dialog.tsx';
import { ErrorNotice } from './feedback.tsx';

export function ExportButton({ report, book }: { report: ReportName; book: BookArgs }): ReactNode {
  const save = useMutation({
    mutationFn: () => tracked(() => client.saveExport({ report, ...book }, `${report}-${book.road}-${book.month}.csv`)),
  });
  return (
    <>
      <Button
        icon={Download}
        title="Saves the whole month, whatever the filters"
        disabled={save.isPending}
        onClick={() => save.mutate()}
      >
        Export CSV
      </Button>
      {save.error && (
        <Dialog title="The report was not saved" onClose={save.reset}>
          <ErrorNotice error={save.error} retry={save.mutate} />
        </Dialog>
      )}
    </>
  );
}
