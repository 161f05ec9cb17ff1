import type { ReactNode } from 'react';
import type { SubscriptionNotice } from '../../service/api/index.ts';
import { useStatus } from '../client/ledger.ts';
import { useChange } from '../client/use-call.ts';
import { Button } from './controls.tsx';
import { ErrorNotice, Notice } from './feedback.tsx';
import { toast } from './toast.tsx';

/** Says when the data looks like another TRAIN69 option, and offers to switch to it. */
export function SubscriptionNotices({ notices }: { notices: SubscriptionNotice[] }): ReactNode {
  const { readOnly } = useStatus();
  const save = useChange('saveSettings', () =>
    toast({ text: 'The setting was changed. You can change it back in Settings.' }),
  );
  return (
    <>
      {notices.map(({ message, changes, action }) => (
        <Notice
          key={action}
          tone="warning"
          action={
            !readOnly && (
              <Button disabled={save.isPending} onClick={() => save.mutate({ changes })}>
                {action}
              </Button>
            )
          }
        >
          {message}
        </Notice>
      ))}
      <ErrorNotice error={save.error} />
    </>
  );
}
