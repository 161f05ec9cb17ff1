import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ReclaimStatus } from '../../../core/reclaims/reclaim-progress.ts';
import type { ReclaimDetail } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { useCommand } from '../../client/use-command.ts';
import { Button } from '../../components/controls.tsx';
import { FormDialog } from '../../components/form.tsx';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { STATUS_NAMES } from '../../components/reclaim-status.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { TrailEntry } from '../../components/trail.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { STEP_WORDS, StepDialog } from './step-dialog.tsx';

type Step = ReclaimDetail['steps'][number];

function stepInWords({ status, on, cents, run }: Step): string {
  if (run !== null) return `Deducted in run ${run} on ${on}, ${formatMoney(cents)}`;
  return `${status === 'draft' ? 'Drafted' : STATUS_NAMES[status]} on ${on}${cents > 0 ? `, ${formatMoney(cents)}` : ''}`;
}

function useUndoStep(onDone?: () => void): ReturnType<typeof useChangeInPlace<'undoReclaimStep'>> {
  return useChangeInPlace('undoReclaimStep', ({ title, status }) => {
    toast({ text: `Undone: ${title} is back to ${STATUS_NAMES[status].toLowerCase()}.` });
    onDone?.();
  });
}

/** The steps that the service allows next. */
export function NextSteps({ reclaim }: { reclaim: ReclaimDetail }): ReactNode {
  const [asked, setAsked] = useState<ReclaimStatus | null>(null);
  const undo = useUndoStep();
  const { number, title, next, itemCount } = reclaim;
  const words = asked && STEP_WORDS[asked];

  function onDone(): void {
    const action = { label: 'Undo', run: () => void undo.mutateAsync({ number }).catch(toastError) };
    toast({
      text: `${title} is marked ${asked && STATUS_NAMES[asked].toLowerCase()}.`,
      action: asked === 'withdrawn' ? undefined : action,
    });
    setAsked(null);
  }

  return (
    <>
      {next.map((status, index) => (
        <Button
          key={status}
          variant={index === 0 && reclaim.status !== 'paid' && reclaim.status !== 'draft' ? 'primary' : 'plain'}
          disabled={status === 'sent' && itemCount === 0}
          onClick={() => setAsked(status)}
        >
          {status === 'sent' && reclaim.sentOn ? 'Mark sent again' : STEP_WORDS[status]?.button}
        </Button>
      ))}
      {asked && words && (
        <StepDialog reclaim={reclaim} status={asked} words={words} onDone={onDone} onClose={() => setAsked(null)} />
      )}
    </>
  );
}

/** It asks first: the step may be weeks old, and another user's. */
function UndoStep({ number, step }: { number: number; step: Step }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const undo = useUndoStep(() => setAsking(false));
  useCommand('undo', () => setAsking(true));
  return (
    <>
      <Button variant="quiet" icon={Undo2} onClick={() => setAsking(true)}>
        Undo last step
      </Button>
      {isAsking && (
        <FormDialog
          title="Undo the last step?"
          submit="Undo step"
          change={undo}
          onSubmit={() => undo.mutate({ number })}
          onClose={() => setAsking(false)}
        >
          <p>
            <strong>{stepInWords(step)}</strong>, recorded by {step.user}, will be undone. The audit log keeps both.
          </p>
        </FormDialog>
      )}
    </>
  );
}

export function StepHistory({ reclaim: { number, status, steps } }: { reclaim: ReclaimDetail }): ReactNode {
  const last = steps.at(-1);
  const canUndo = !useStatus().readOnly && status !== 'draft' && status !== 'withdrawn' && !last?.run;
  return (
    <Panel
      title="Steps"
      className="reclaim-steps"
      actions={canUndo && last && <UndoStep number={number} step={last} />}
    >
      <PanelBody>
        <ol className="trail" reversed>
          {steps
            .map((step, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: steps are only added to and taken from the end
              <TrailEntry key={index} {...step} what={<strong>{stepInWords(step)}</strong>} />
            ))
            .reverse()}
        </ol>
      </PanelBody>
    </Panel>
  );
}
