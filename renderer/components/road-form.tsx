import { type ReactNode, useId, useState } from 'react';
import { useStatus } from '../client/ledger.ts';
import { useChange } from '../client/use-call.ts';
import { Button } from './controls.tsx';
import { ErrorNotice } from './feedback.tsx';

/** Sets the road that the ledger is kept for. */
export function RoadForm({ onDone }: { onDone?: () => void }): ReactNode {
  const status = useStatus();
  const [road, setRoad] = useState(status.road ?? '');
  const choose = useChange('chooseRoad', onDone);
  const id = useId();
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        choose.mutate({ road });
      }}
    >
      <div className="inline">
        <label htmlFor={id}>Road mark</label>
        <input
          id={id}
          className="field"
          size={7}
          maxLength={4}
          required
          pattern="[A-Z]{2,4}"
          title="Two to four letters"
          autoComplete="off"
          spellCheck={false}
          value={road}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setRoad(event.target.value.trim().toUpperCase())}
        />
        <Button type="submit">Use this road</Button>
      </div>
      <ErrorNotice error={choose.error} />
    </form>
  );
}

export function RoadNote(): ReactNode {
  const { road, roadChosen } = useStatus();
  return (
    <p className="muted">
      Payables, receivables and findings are shown as this road sees them.
      {road && !roadChosen && ` Most messages in the ledger are sent to ${road}.`}
    </p>
  );
}
