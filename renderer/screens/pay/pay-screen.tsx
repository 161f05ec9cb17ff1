import './pay.css';
import type { ReactNode } from 'react';
import { useRoadMonth } from '../../client/ledger.ts';
import { useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Loaded } from '../../components/feedback.tsx';
import { DraftPage } from './draft-page.tsx';
import { PostedPage } from './posted-page.tsx';

/** Shows the run that the address names, else the month's latest, else its draft. `run=draft` asks for the draft. */
export function PayScreen(): ReactNode {
  const { road, month } = useRoadMonth();
  const asked = useRoute().params.run;
  return (
    <Loaded query={useCall('runs', { road })}>
      {({ runs }) => {
        const ofMonth = runs.filter((run) => run.month === month);
        const latest = asked === 'draft' ? undefined : ofMonth.findLast((run) => !run.void);
        const number = (ofMonth.find((run) => String(run.number) === asked) ?? latest)?.number;
        return number ? <PostedPage key={number} number={number} runs={runs} /> : <DraftPage runs={runs} />;
      }}
    </Loaded>
  );
}
