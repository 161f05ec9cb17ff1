import type { ReactNode } from 'react';
import { Notice } from '../components/feedback.tsx';

export function LedgerBanner({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning) => (
    <div key={warning} className="ledger-banner">
      <Notice tone="warning">{warning}</Notice>
    </div>
  ));
}
