import './duty.css';
import { Clock, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { CAUTION } from '../../../core/hours-of-duty/words.ts';
import { pickFiles } from '../../client/files.ts';
import { client } from '../../client/index.ts';
import { Button } from '../../components/controls.tsx';
import { ExportMenu } from '../../components/export-button.tsx';
import { EmptyState, ErrorNotice, Waiting } from '../../components/feedback.tsx';
import { Page, Panel } from '../../components/layout.tsx';
import { countOf } from '../../format/numbers.ts';
import { DutyResults } from './duty-results.tsx';
import { startCheck, useDutyRun } from './duty-run.ts';

function ChooseFile({ primary = false }: { primary?: boolean }): ReactNode {
  return (
    <Button variant={primary ? 'primary' : 'plain'} icon={FileUp} onClick={() => pickFiles('file', startCheck)}>
      Choose a file
    </Button>
  );
}

export function DutyScreen(): ReactNode {
  const run = useDutyRun();
  if (run.state === 'done') {
    const { id, file, employees, tours } = run.result;
    const stem = `${file.replace(/\.\w+$/, '')}-checked`;
    return (
      <Page
        title="Hours of duty"
        summary={`${file} · ${countOf(tours.length, 'tour')} of ${countOf(employees.length, 'employee')}`}
        actions={
          <>
            <ChooseFile />
            <ExportMenu write={(format) => client.saveFile('exportDuty', { id }, `${stem}.${format}`)} />
          </>
        }
      >
        <DutyResults key={id} result={run.result} />
      </Page>
    );
  }
  return (
    <Page title="Hours of duty">
      {run.state === 'failed' && <ErrorNotice error={run.error} />}
      <Panel fill>
        {run.state === 'running' ? (
          <Waiting />
        ) : (
          <EmptyState icon={Clock} title="Check train crews’ hours of duty" action={<ChooseFile primary />}>
            Choose or drop a CSV or XLSX table with the columns employee, activity, start and end. Nothing goes into the
            ledger.
          </EmptyState>
        )}
      </Panel>
      <p className="muted">{CAUTION}</p>
    </Page>
  );
}
