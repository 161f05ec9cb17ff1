import type { ReactNode } from 'react';
import { isoFromTyped } from '../../../core/common/american-dates.ts';
import type { RunLineView, RunParty, RunView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { Notice } from '../../components/feedback.tsx';
import { CallDialog, DateField, NoteField, TextField } from '../../components/form.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

export function HoldDialog({ line, onClose }: { line: RunLineView; onClose(): void }): ReactNode {
  const { road } = useRoadMonth();
  const { car, month } = line;

  return (
    <CallDialog
      title={`Hold ${car}`}
      submit="Hold"
      call="holdLines"
      args={({ reason }) => ({ road, month, car, held: true, reason })}
      inPlace
      done={`${car} is held.`}
      onClose={onClose}
    >
      <p>All of this car’s lines for {monthTitle(month)} stay out of every run until you release them.</p>
      <NoteField name="reason" label="Reason" required />
    </CallDialog>
  );
}

interface PostedProps {
  number: number;
  onClose(): void;
}

export function PaymentDialog({ number, amounts, onClose }: PostedProps & { amounts: RunParty }): ReactNode {
  const { today } = useStatus();
  const { party, cents, payment } = amounts;

  return (
    <CallDialog
      title={`Payment of ${formatMoney(cents)} to ${party}`}
      submit="Record the payment"
      call="recordPayment"
      args={({ on = '', reference }) => ({ number, party, on: isoFromTyped(on), reference })}
      inPlace
      onClose={onClose}
    >
      <TextField label="Check or transfer number" name="reference" defaultValue={payment?.reference} />
      <DateField label="Date paid" name="on" date={payment?.on ?? today} />
    </CallDialog>
  );
}

export function VoidDialog({ number, run, onClose }: PostedProps & { run: RunView }): ReactNode {
  const paidCount = run.parties.filter(({ payment }) => payment).length;
  return (
    <CallDialog
      title={`Void run ${number}`}
      submit="Void the run"
      danger
      call="voidRun"
      args={({ reason = '' }) => ({ number, reason, limit: 0 })}
      done={`Run ${number} is void.`}
      onDone={() => go(hrefTo('pay'), { replace: true })}
      onClose={onClose}
    >
      <p>
        Its {formatMoney(run.totalCents)} will count as unpaid, and the reclaims that it deducted will be outstanding
        again. The run stays in the list. This cannot be undone.
      </p>
      {paidCount > 0 && (
        <Notice tone="warning">
          You have recorded payments to {countOf(paidCount, 'party', 'parties')}. Voiding does not stop them, and the
          next run will ask for that money again.
        </Notice>
      )}
      <NoteField name="reason" label="Reason" hint="It is kept with the run and in the audit log." required />
    </CallDialog>
  );
}
