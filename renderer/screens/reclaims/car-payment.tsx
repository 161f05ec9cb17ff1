import { type ReactNode, useState } from 'react';
import { sum } from '../../../core/common/lists.ts';
import type { ReclaimDetail, ReclaimItemView } from '../../../service/api/index.ts';
import { Button } from '../../components/controls.tsx';
import { toast } from '../../components/toast.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { StepDialog } from './step-dialog.tsx';

/** Records a payment for one car. `items` are the reclaim's findings that are loaded, among them all of that car's. */
export function CarPayment(props: { reclaim: ReclaimDetail; car: string; items: ReclaimItemView[] }): ReactNode {
  const { reclaim, car, items } = props;
  const [isAsking, setAsking] = useState(false);
  const cents = sum(items, (item) => (item.car === car ? item.outstandingCents : 0));
  const words = {
    button: 'Record payment',
    date: 'Date received',
    amount: 'Amount received',
    says: () => `${formatMoney(cents)} is outstanding on ${car}. Change the amount if less was received.`,
  };
  function onDone(): void {
    toast({ text: `The payment for ${car} is recorded.` });
    setAsking(false);
  }
  return (
    <>
      <Button disabled={cents === 0} onClick={() => setAsking(true)}>
        Record payment for {car}
      </Button>
      {isAsking && (
        <StepDialog
          reclaim={reclaim}
          status="part-paid"
          words={words}
          forCar={{ car, cents }}
          onDone={onDone}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
