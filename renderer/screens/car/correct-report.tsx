import { FilePen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, Select } from '../../components/controls.tsx';
import { WriteDialog } from '../../components/outgoing/write-dialog.tsx';

/** It appears while the road has a report of the car inside its 120 hours, whichever month is shown. */
export function CorrectReportButton({ car }: { car: string }): ReactNode {
  const { road } = useRoadMonth();
  const { readOnly } = useStatus();
  const reports = useCall('openReports', { road, car }, { enabled: !readOnly }).data?.reports ?? [];
  const [report, setReport] = useState<string | null>(null);
  const latest = reports.at(-1);
  if (!latest) return null;
  const choices = reports.map(({ id, title, rejected }) => ({
    value: id,
    label: rejected ? `${title} (rejected)` : title,
  }));
  return (
    <>
      <Button icon={FilePen} onClick={() => setReport(latest.id)}>
        Correct a report
      </Button>
      {report && (
        <WriteDialog title={`Correct a report of ${car}`} about={{ car, report }} onClose={() => setReport(null)}>
          {reports.length > 1 && <Select label="Report" value={report} choices={choices} onChange={setReport} />}
        </WriteDialog>
      )}
    </>
  );
}
