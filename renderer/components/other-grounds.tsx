import type { ReactNode } from 'react';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import type { FindingView, OtherGround } from '../../service/api/index.ts';
import { useMonthOf } from '../client/ledger.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { useCall } from '../client/use-call.ts';
import { countOf } from '../format/numbers.ts';
import { Notice } from './feedback.tsx';

function choiceOf({ chosen, sharedHours }: OtherGround, { direction, hours }: FindingView): string {
  if (chosen === 'this') return 'They are reclaimed under this finding.';
  if (chosen === 'other')
    return `They are reclaimed under that finding, ${sharedHours < hours ? 'so this one is claimed for the rest' : 'which leaves nothing for this one'}.`;
  return direction === 'recover'
    ? 'The finding that you reclaim first keeps them, and the other is claimed for the rest.'
    : '';
}

/** Names each other finding that covers some of this one's hours. */
export function OtherGrounds({ finding }: { finding: FindingView }): ReactNode {
  const grounds = useCall('finding', { ...useMonthOf(finding), id: finding.id }).data?.otherGrounds ?? [];
  return grounds.map((ground) => (
    <Notice key={ground.id} tone="info">
      <a href={hrefTo('findings', { only: ground.id })}>
        {FINDING_KINDS[ground.kind].title}
        {ground.counterparty && `, ${ground.counterparty}`}
      </a>{' '}
      covers {countOf(ground.sharedHours, 'hour')} of this too. Shared hours count once. {choiceOf(ground, finding)}
    </Notice>
  ));
}
