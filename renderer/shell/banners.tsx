import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShowSample, useStatus } from '../client/ledger.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { Button, LinkButton } from '../components/controls.tsx';
import { Notice } from '../components/feedback.tsx';
import { americanDate, monthTitle, shiftMonth } from '../format/calendar.ts';

export function SampleBanner(): ReactNode {
  const sample = useShowSample();
  const { today, suggestedMonth } = useStatus();
  const next = shiftMonth(suggestedMonth ?? '', 1);
  return (
    <div className="sample-banner">
      <Notice
        tone={sample.error ? 'danger' : 'info'}
        action={
          <>
            {next && <LinkButton href={hrefTo('pay', { month: next })}>Pay {monthTitle(next)}</LinkButton>}
            <Button icon={ArrowLeft} disabled={sample.isPending} onClick={() => sample.mutate({ show: false })}>
              Back to my ledger
            </Button>
          </>
        }
      >
        <strong>Sample ledger.</strong>{' '}
        {sample.error?.message ?? `These figures are synthetic, and are shown as of ${americanDate(today)}.`}
      </Notice>
    </div>
  );
}

export function LedgerBanner({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning) => (
    <div key={warning} className="ledger-banner">
      <Notice tone="warning">{warning}</Notice>
    </div>
  ));
}
