import type { ReactNode } from 'react';
import type { RunLineView, RunParty, RunView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { useChange, useChangeInPlace } from '../../client/use-call.ts';
import { Notice } from '../../components/feedback.tsx';
import { FormDialog, NoteField, TextField } from '../../components/form.tsx';
import { toast } from '../../components/toast.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { formatMoney } from '../../format/numbers.ts';
import { countOfParties } from './words.ts';

export function HoldDialog({ line, onClose }: { line: RunLineView; onClose(): void }): ReactNode {
  const { road } = useRoadMonth();
  const { car, month } = line;
  const hold = useChangeInPlace('holdLines', () => {
    onClose();
    toast({ text: `${car} is held.` });
  });
  return (
    <FormDialog
      title={`Hold ${car}`}
      submit="Hold"
      change={hold}
      onSubmit={({ reason }) => hold.mutate({ road, month, car, held: true, reason })}
      onClose={onClose}
    >
      <p>All of this car’s lines for {monthTitle(month)} stay out of every run until you release them.</p>
      <NoteField name="reason" label="Reason" required />
    </FormDialog>
  );
}

interface PostedProps {
  number: number;
  onClose(): void;
}

export function PaymentDialog({ number, amounts, onClose }: PostedProps & { amounts: RunParty }): ReactNode {
  const { today } = useStatus();
  const { party, cents, payment } = amounts;
  const record = useChangeInPlace('recordPayment', onClose);
  return (
    <FormDialog
      title={`Payment of ${formatMoney(cents)} to ${party}`}
      submit="Record the payment"
      change={record}
      onSubmit={({ on = '', reference }) => record.mutate({ number, party, on: on.trim(), reference })}
      onClose={onClose}
    >
      <TextField label="Check or transfer number" name="reference" defaultValue={payment?.reference} />
      <TextField label="Date paid" name="on" defaultValue={payment?.on ?? today} hint="Year, month and day." required />
    </FormDialog>
  );
}

export function VoidDialog({ number, run, onClose }: PostedProps & { run: RunView }): ReactNode {
  const change = useChange('voidRun', () => {
    onClose();
    go(hrefTo('pay'), { replace: true });
    toast({ text: `Run ${number} is void.` });
  });
  const paidCount = run.parties.filter(({ payment }) => payment).length;
  return (
    <FormDialog
      title={`Void run ${number}`}
      submit="Void the run"
      danger
      change={change}
      onSubmit={({ reason = '' }) => change.mutate({ number, reason, limit: 0 })}
      onClose={onClose}
    >
      <p>
        Its {formatMoney(run.totalCents)} will count as unpaid, and the reclaims that it deducted will be outstanding
        again. The run stays in the list. This cannot be undone.
      </p>
      {paidCount > 0 && (
        <Notice tone="warning">
          You have recorded payments to {countOfParties(paidCount)}. Voiding does not stop them, and the next run will
          ask for that money again.
        </Notice>
      )}
      <NoteField name="reason" label="Reason" hint="It is kept with the run and in the audit log." required />
    </FormDialog>
  );
}
