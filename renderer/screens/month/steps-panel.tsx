import './steps.css';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MonthSummary } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { DaysLeft } from '../../components/due-date.tsx';
import { ErrorNotice } from '../../components/feedback.tsx';
import { nextStep, type Step, stepsOf } from './steps.ts';

/** The closing's buttons are further down the screen. */
function goToClosing(): void {
  const panel = document.querySelector('.closing-panel');
  panel?.scrollIntoView({ block: 'nearest' });
  panel?.querySelector<HTMLElement>('.button:last-child')?.focus({ focusVisible: true } as FocusOptions);
}

function StepItem({ step, number, isNext }: { step: Step; number: number; isNext: boolean }): ReactNode {
  const { name, state, note, place, daysLeft } = step;
  const content = (
    <>
      <span className="step-mark">
        {state === 'done' ? <Check role="img" aria-label="Done" aria-hidden={false} /> : number}
      </span>{' '}
      <span className="inline">
        <strong>{isNext ? `Next: ${name}` : name}</strong> {daysLeft !== undefined && <DaysLeft days={daysLeft} />}
      </span>{' '}
      <span className="caption">{note}</span>
    </>
  );
  return (
    <li className={`step step-${state}`} aria-current={isNext ? 'step' : undefined}>
      {place ? (
        <a href={hrefTo(...place)}>{content}</a>
      ) : (
        <button type="button" onClick={goToClosing}>
          {content}
        </button>
      )}
    </li>
  );
}

export function StepsPanel({ summary }: { summary: MonthSummary }): ReactNode {
  const { data, error } = useCall('runs', { road: summary.road });
  if (!data)
    return (
      <div className="panel steps">
        <ErrorNotice error={error} />
      </div>
    );
  const steps = stepsOf(summary, data.runs);
  const next = nextStep(steps);
  return (
    <ol className="panel steps" aria-label="Steps of the month">
      {steps.map((step, index) => (
        <StepItem key={step.name} step={step} number={index + 1} isNext={step === next} />
      ))}
    </ol>
  );
}
