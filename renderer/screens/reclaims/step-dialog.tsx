import { type ReactNode, useState } from 'react';
import { isoFromTyped } from '../../../core/common/american-dates.ts';
import { centsIn } from '../../../core/common/typed-dollars.ts';
import type { ReclaimStatus } from '../../../core/reclaims/reclaim-progress.ts';
import type { ReclaimDetail } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { DateField, FormDialog, NoteField, TextField } from '../../components/form.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { ReclaimWarnings } from './reclaim-warnings.tsx';

interface StepWords {
  button: string;
  date: string;
  /** The label of the amount, where one is typed. */
  amount?: string;
  says(reclaim: ReclaimDetail): string;
}

const outstanding = ({ outstandingCents }: ReclaimDetail): string => formatMoney(outstandingCents);

export const STEP_WORDS: Partial<Record<ReclaimStatus, StepWords>> = {
  sent: {
    button: 'Mark sent',
    date: 'Date sent',
    says: (reclaim) =>
      `Records that ${reclaim.counterparty} was asked for ${outstanding(reclaim)} in some other way. No letter is written.`,
  },
  paid: {
    button: 'Mark paid',
    date: 'Date received',
    says: (reclaim) =>
      `Records the whole ${outstanding(reclaim)} outstanding as received. For less, record a partial payment.`,
  },
  'part-paid': {
    button: 'Record partial payment',
    date: 'Date received',
    amount: 'Amount received',
    says: (reclaim) => `${outstanding(reclaim)} is outstanding. Enter only this payment, not the total paid so far.`,
  },
  declined: {
    button: 'Mark declined',
    date: 'Date declined',
    says: (reclaim) => `${outstanding(reclaim)} stays outstanding. To give it up, write it off.`,
  },
  countered: {
    button: 'Record counter',
    date: 'Date countered',
    amount: 'Amount countered',
    says: ({ counterparty }) =>
      `What ${counterparty} asks for in return. It is not deducted from the amount outstanding.`,
  },
  'written-off': {
    button: 'Write off',
    date: 'Date written off',
    says: (reclaim) =>
      `Gives up the ${outstanding(reclaim)} outstanding. It is no longer counted as recoverable, and no run deducts it.`,
  },
  withdrawn: {
    button: 'Withdraw',
    date: 'Date withdrawn',
    says: () => 'Its hours can then be claimed again, under a new number. This cannot be undone.',
  },
};

interface StepDialogProps {
  reclaim: ReclaimDetail;
  status: ReclaimStatus;
  words: StepWords;
  /** The car that a payment is for, with what is outstanding on it. */
  forCar?: { car: string; cents: number };
  onDone(): void;
  onClose(): void;
}

export function StepDialog({ reclaim, status, words, forCar, onDone, onClose }: StepDialogProps): ReactNode {
  const { today } = useStatus();
  const [mistyped, setMistyped] = useState<Error | null>(null);
  const advance = useChangeInPlace('advanceReclaim', onDone);

  function submit({ on = '', amount = '', note }: Record<string, string>): void {
    // A full payment is of the amount that was shown, so the service refuses it if that has changed.
    const shown = status === 'paid' ? reclaim.outstandingCents : undefined;
    const cents = words.amount ? centsIn(amount) : shown;
    setMistyped(cents === null ? new Error('Enter the amount in dollars and cents, as in 1,234.50.') : null);
    if (cents !== null)
      advance.mutate({
        number: reclaim.number,
        status,
        on: isoFromTyped(on),
        cents,
        cars: forCar && [forCar.car],
        note,
      });
  }

  return (
    <FormDialog
      title={`${words.button}: ${reclaim.title}`}
      submit={words.button}
      danger={status === 'withdrawn'}
      change={{ isPending: advance.isPending, error: mistyped ?? advance.error }}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{words.says(reclaim)}</p>
      {status === 'sent' && <ReclaimWarnings reclaim={reclaim} />}
      {words.amount && (
        <TextField
          label={words.amount}
          name="amount"
          inputMode="decimal"
          placeholder="$0.00"
          defaultValue={forCar && formatMoney(forCar.cents)}
        />
      )}
      <DateField label={words.date} name="on" date={today} />
      <NoteField label="Note" name="note" hint="Optional: a reference, a check number or their reason." />
    </FormDialog>
  );
}
