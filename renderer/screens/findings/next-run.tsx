import type { ReactNode } from 'react';
import type { FindingView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Notice } from '../../components/feedback.tsx';

export function isInNextRun({ state, runAction }: FindingView): boolean {
  return state === 'accepted' && runAction !== null;
}

export function NextRunNotice({ finding }: { finding: FindingView }): ReactNode {
  const { runAction, counterparty, cents } = finding;
  if (!isInNextRun(finding)) return null;
  const unpriced = cents === null;
  const href = hrefTo('pay', { run: 'draft', view: unpriced ? 'held' : 'lines', party: counterparty ?? undefined });
  return (
    <Notice tone="info">
      {unpriced
        ? 'It goes into a payment run once the car has a rate.'
        : `The next payment run ${runAction === 'pay' ? 'pays it to' : 'deducts it from'} ${counterparty}, unless you hold its line.`}{' '}
      <a href={href}>See the draft</a>
    </Notice>
  );
}
