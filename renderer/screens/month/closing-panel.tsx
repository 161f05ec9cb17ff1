import { CircleCheck, CircleHelp, Lock, LockOpen, type LucideIcon, PenLine } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { sentences } from '../../../core/common/words.ts';
import type { ClosingView, MonthSummary } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { BlockerMessages } from '../../components/blockers.tsx';
import { Button } from '../../components/controls.tsx';
import { EmptyState, Notice } from '../../components/feedback.tsx';
import { Panel, PanelBody, Section } from '../../components/layout.tsx';
import { paymentDeadline } from '../../components/payment-deadline.ts';
import { shiftMonth } from '../../format/calendar.ts';
import { formatMoney } from '../../format/numbers.ts';
import { BlockerLinks } from './blockers.tsx';
import { CloseDialog, formatAdjustments, formatFindings, ReopenDialog, SignDialog } from './closing-dialogs.tsx';

const DIALOGS = { close: CloseDialog, sign: SignDialog, reopen: ReopenDialog };

function Step({ icon: Icon, note, children }: { icon: LucideIcon; note?: string; children: ReactNode }): ReactNode {
  return (
    <li className="closing-step">
      <Icon className="muted" />
      <p>
        {children} {note && <q className="muted">{note}</q>}
      </p>
    </li>
  );
}

function Closed({ closing }: { closing: ClosingView }): ReactNode {
  const { on, user, reason, signatures, blockers, findings } = closing;
  const adjustments = formatAdjustments(closing.adjustments);
  return (
    <PanelBody>
      {adjustments && (
        <Notice tone="warning">
          {adjustments} <a href={hrefTo('month', { view: 'adjustments' })}>Show the adjustments</a>
        </Notice>
      )}
      <ul>
        <Step icon={Lock} note={reason}>
          Closed by <strong>{user}</strong> on {on}.
        </Step>
        {signatures.map((signature) => (
          <Step key={`${signature.at} ${signature.name}`} icon={PenLine} note={signature.note}>
            Signed off by <strong>{signature.name}</strong> ({signature.user}) on {signature.on}.
          </Step>
        ))}
        {signatures.length === 0 && <Step icon={PenLine}>Not signed off yet.</Step>}
        {!adjustments && <Step icon={CircleCheck}>No figure has changed since the closing.</Step>}
      </ul>
      <Section title="At the closing">
        <p>{formatFindings(findings)}.</p>
        {blockers.length > 0 && <BlockerMessages blockers={blockers} />}
      </Section>
    </PanelBody>
  );
}

function Open({ summary }: { summary: MonthSummary }): ReactNode {
  if (summary.blockers.length > 0) return <BlockerLinks summary={summary} />;
  const unconfirmedCents = summary.payables.unconfirmedCents + summary.receivables.unconfirmedCents;
  const doubts = sentences(
    ...summary.doubts.map(({ title }) => `${title}.`),
    unconfirmedCents > 0 && `${formatMoney(unconfirmedCents)} of hire is unconfirmed.`,
    summary.sources.some(({ state }) => state === 'incomplete') && 'A source is incomplete.',
    summary.notices.length > 0 && 'The settings may not match what Railinc sends.',
  );
  if (doubts)
    return (
      <EmptyState icon={CircleHelp} title="It can be closed, but some doubt remains">
        {doubts}
      </EmptyState>
    );
  return (
    <EmptyState icon={CircleCheck} title="Ready to close">
      Nothing is left to settle. Closing freezes the payables and receivables.
    </EmptyState>
  );
}

export function ClosingPanel({ summary }: { summary: MonthSummary }): ReactNode {
  const { readOnly, today } = useStatus();
  const [step, setStep] = useState<keyof typeof DIALOGS | null>(null);
  const { closing } = summary;
  const closesFrom = `${shiftMonth(summary.month, 1)}-01`;
  const StepDialog = step && DIALOGS[step];

  function actions(): ReactNode {
    if (closing) {
      return (
        <>
          <Button icon={LockOpen} onClick={() => setStep('reopen')}>
            Reopen
          </Button>
          <Button icon={PenLine} onClick={() => setStep('sign')}>
            Sign off
          </Button>
        </>
      );
    }
    if (today < closesFrom) return <span className="muted">Can be closed starting {closesFrom}</span>;
    return (
      <Button
        variant={paymentDeadline(summary.deadlines) ? 'plain' : 'primary'}
        icon={Lock}
        onClick={() => setStep('close')}
      >
        Close the month
      </Button>
    );
  }

  return (
    <Panel className="closing-panel" title={closing ? 'Closing' : 'Before closing'} actions={!readOnly && actions()}>
      {closing ? <Closed closing={closing} /> : <Open summary={summary} />}
      {StepDialog && <StepDialog summary={summary} onClose={() => setStep(null)} />}
    </Panel>
  );
}
