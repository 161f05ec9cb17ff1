import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { Button } from '../../components/controls.tsx';
import { RowForm } from '../../components/row-form.tsx';
import { americanDate } from '../../format/calendar.ts';

/** Types in a claim that came on paper, and then shows its verdict. */
export function EnterClaimButton(): ReactNode {
  const { road } = useRoadMonth();
  const { today } = useStatus();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setOpen(true)}>
        Enter a claim
      </Button>
      {open && (
        <RowForm
          title={`Enter a claim against ${road}`}
          which={{ table: 'claims' }}
          start={{ received: americanDate(today) }}
          fixed={{ road }}
          advice="Enter one claim for each car and month."
          done="The claim was entered."
          onStored={(_, cells) => go(hrefTo('claims', { search: cells.reference }))}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
