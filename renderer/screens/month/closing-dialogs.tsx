import type { ReactNode } from 'react';
import { sentences } from '../../../core/common/words.ts';
import type { ClosingView, HireSummary, MonthSummary } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { ReasonDespite } from '../../components/blockers.tsx';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { CallDialog, NoteField, TextField } from '../../components/form.tsx';
import { HireTotal } from '../../components/hire/figures.tsx';
import { Section } from '../../components/layout.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatDifference, formatDisputedAmount, formatMoney } from '../../format/numbers.ts';

export function formatFindings(totals: ClosingView['findings']): string {
  const recoverable = formatDisputedAmount(totals.recoverCents, 'recoverable', totals.unconfirmedRecoverCents);
  return `${recoverable} and ${formatDisputedAmount(totals.oweCents, 'at risk', totals.unconfirmedOweCents)}`;
}

interface DialogProps {
  summary: MonthSummary;
  onClose(): void;
}

function HireSum({ name, hire }: { name: string; hire: HireSummary }): ReactNode {
  const doubts = sentences(
    hire.unconfirmedCents > 0 && `${formatMoney(hire.unconfirmedCents)} is unconfirmed.`,
    hire.milesUnknownCars > 0 && 'Mileage is unknown.',
  );
  return (
    <>
      <dt>
        {name} <span className="muted">{countOf(hire.totalHours, 'hour')}</span>
        {doubts && <p className="caution">{doubts}</p>}
      </dt>
      <dd>
        <HireTotal hire={hire} />
      </dd>
    </>
  );
}

function FrozenFigures({ title, summary }: { title: string; summary: MonthSummary }): ReactNode {
  return (
    <Section title={title}>
      <dl className="sums">
        <HireSum name="Payable" hire={summary.payables} />
        <HireSum name="Receivable" hire={summary.receivables} />
      </dl>
    </Section>
  );
}

/** Null when nothing has changed since the closing. */
export function formatAdjustments({ payables, receivables }: ClosingView['adjustments']): string | null {
  const count = payables.count + receivables.count;
  if (count === 0) return null;
  const amounts = `payable ${formatDifference(payables.cents)}, receivable ${formatDifference(receivables.cents)}`;
  return `${countOf(count, 'line')} changed since the closing: ${amounts}.`;
}

export function CloseDialog({ summary, onClose }: DialogProps): ReactNode {
  const roadMonth = useRoadMonth();
  const month = monthTitle(roadMonth.month);

  const earlier = useCall('closingWarnings', roadMonth);
  const { blockers, findings } = summary;
  const isBlocked = blockers.length > 0;
  return (
    <CallDialog
      title={`Close ${month}`}
      submit={isBlocked ? 'Close anyway' : 'Close the month'}
      call="closeMonth"
      args={({ reason }) => ({ ...roadMonth, reason })}
      done={`${month} is closed.`}
      onClose={onClose}
    >
      {earlier.data?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {earlier.isPending && <p className="muted">Checking whether an earlier month is still open…</p>}
      <ErrorNotice error={earlier.error} />
      <FrozenFigures title="To be frozen, line by line" summary={summary} />
      <p className="muted">
        Data that arrives later shows as an adjustment against these figures. The closing also records{' '}
        {formatFindings(findings)}, and work on findings and reclaims can continue.
      </p>
      <ReasonDespite blockers={blockers} doing="closing" />
    </CallDialog>
  );
}

export function SignDialog({ summary, onClose }: DialogProps): ReactNode {
  const roadMonth = useRoadMonth();
  const month = monthTitle(roadMonth.month);

  const adjustments = summary.closing && formatAdjustments(summary.closing.adjustments);
  return (
    <CallDialog
      title={`Sign off ${month}`}
      submit="Sign off"
      call="signOff"
      args={({ name = '', note }) => ({ ...roadMonth, name, note })}
      done={`${month} is signed off.`}
      onClose={onClose}
    >
      <FrozenFigures title="You are signing for the figures as closed" summary={summary} />
      {adjustments && <Notice tone="warning">{adjustments} The signature does not cover that.</Notice>}
      <TextField name="name" label="Your name" required />
      <NoteField name="note" label="Note (optional)" />
    </CallDialog>
  );
}

export function ReopenDialog({ summary: { closing }, onClose }: DialogProps): ReactNode {
  const roadMonth = useRoadMonth();
  const month = monthTitle(roadMonth.month);

  const signatures = closing?.signatures.length ?? 0;
  return (
    <CallDialog
      title={`Reopen ${month}`}
      submit="Reopen the month"
      danger
      call="reopenMonth"
      args={({ reason = '' }) => ({ ...roadMonth, reason })}
      done={`${month} is open again.`}
      onClose={onClose}
    >
      <p>
        Late changes will enter the month’s totals.{' '}
        {signatures > 0 && `${countOf(signatures, 'signature')} will be canceled. `}
        The audit log keeps the closing.
      </p>
      <NoteField name="reason" label="Reason for reopening" required />
    </CallDialog>
  );
}
