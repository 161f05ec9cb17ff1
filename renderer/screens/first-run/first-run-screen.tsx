import './first-run.css';
import { FlaskConical, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShowSample, useStatus } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Button } from '../../components/controls.tsx';
import { EmptyState, ErrorNotice, Notice } from '../../components/feedback.tsx';
import { DropZone } from '../../components/importing/drop-zone.tsx';
import { Page } from '../../components/layout.tsx';
import { RoadForm } from '../../components/road-form.tsx';
import { SubscriptionQuestions } from './subscription-questions.tsx';

export function FirstRunScreen(): ReactNode {
  const { road, roadChosen, readOnly } = useStatus();
  const sample = useShowSample();
  const openSample = (): void => sample.mutate({ show: true });
  if (readOnly) {
    return (
      <Page title="Empty ledger">
        <EmptyState icon={Lock} title="Nothing has been imported, and the ledger is read-only">
          Open another ledger, or open this one for writing to import files.
        </EmptyState>
      </Page>
    );
  }
  return (
    <div className="first-run">
      <title>Car Hire Ledger</title>
      <div>
        <h1>Start your ledger</h1>
        <p className="muted">
          See what your road owes, what it is owed, and where the books disagree. Nothing leaves this computer.
        </p>
      </div>
      <ol className="panel">
        <li className="stack">
          <div>
            <h2>Choose your road</h2>
            <p className="muted">Its reporting mark decides which hours are payable and which receivable.</p>
          </div>
          <RoadForm />
          {roadChosen && <Notice tone="good">This ledger keeps the books of {road}.</Notice>}
        </li>
        <li className="stack">
          <div>
            <h2>Choose what Railinc sends you</h2>
            <p className="muted">Your road chose this on Railinc’s LCS registration form.</p>
          </div>
          <SubscriptionQuestions />
        </li>
        <li className="stack first-run-import">
          <div>
            <h2>Import a month</h2>
            <p className="muted">
              Each file is recognized by its content. Importing a file again adds no duplicates.{' '}
              <a href={hrefTo('tables')}>Tables</a> has a template for your rates.
            </p>
          </div>
          <DropZone />
        </li>
      </ol>
      <div className="first-run-sample inline">
        <div>
          <h2>No files yet?</h2>
          <p className="muted">Try a short line’s synthetic ledger: one month is paid, and the next is waiting.</p>
        </div>
        <Button icon={FlaskConical} disabled={sample.isPending} onClick={openSample}>
          Open the sample month
        </Button>
      </div>
      <ErrorNotice error={sample.error} retry={openSample} />
    </div>
  );
}
