import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShowSample } from '../client/ledger.ts';
import { Button } from '../components/controls.tsx';
import { Notice } from '../components/feedback.tsx';

export function SampleBanner(): ReactNode {
  const sample = useShowSample();
  return (
    <div className="sample-banner">
      <Notice
        tone={sample.error ? 'danger' : 'info'}
        action={
          <Button icon={ArrowLeft} disabled={sample.isPending} onClick={() => sample.mutate({ show: false })}>
            Back to my ledger
          </Button>
        }
      >
        <strong>Sample ledger.</strong>{' '}
        {sample.error?.message ?? 'These figures are synthetic, and are kept apart from your own.'}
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
