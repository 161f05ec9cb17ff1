import { ChartGantt } from 'lucide-react';
import type { ReactNode } from 'react';
import { compareText } from '../../../core/common/lists.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { DecisionView, FindingView, ReplyOf } from '../../../service/api/index.ts';
import { useMonthOf } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { Badge, ErrorNotice, Notice } from '../../components/feedback.tsx';
import { findingFacts, UnconfirmedNotice } from '../../components/finding-detail.tsx';
import { Facts, Panel, PanelBody, Section } from '../../components/layout.tsx';
import { OtherGrounds } from '../../components/other-grounds.tsx';
import { StatusBadge } from '../../components/reclaim-status.tsx';
import { TrailEntry } from '../../components/trail.tsx';
import { findingId } from '../../format/mark-ids.ts';
import { formatMoney } from '../../format/numbers.ts';
import { DECISION_NAMES } from './actions.ts';
import { CorrectionDetail } from './correction.tsx';
import { isInNextRun, NextRunNotice } from './next-run.tsx';
import { SaveAgain } from './written-files.tsx';

export function carHref(finding: FindingView): string | null {
  return finding.car && hrefTo('car', { car: finding.car, month: finding.month, chosen: findingId(finding) });
}

function ItsReclaim({ number }: { number: number }): ReactNode {
  const reclaim = useCall('reclaim', { number, limit: 0 }).data;
  return (
    <Section title="Claimed in">
      <p>
        <a href={hrefTo('reclaims', { number: String(number) })}>
          {reclaim ? `${reclaim.title} against ${reclaim.counterparty}` : `Number ${number}`}
        </a>{' '}
        {reclaim && <StatusBadge status={reclaim.status} />}
      </p>
    </Section>
  );
}

function Changed({ finding, decisions }: { finding: FindingView; decisions: DecisionView[] }): ReactNode {
  const now = formatMoney(finding.cents);
  if (finding.reclaim !== null && finding.state !== 'dismissed')
    return <Notice tone="warning">The amount has changed since it was claimed. It is now {now}.</Notice>;
  const verdict = decisions.findLast(({ action, undone }) => action !== 'note' && !undone);
  return (
    <Notice tone="warning">
      The amount has changed since the decision{verdict && `, from ${formatMoney(verdict.cents)} to ${now}`}. Decide
      again to confirm it.
    </Notice>
  );
}

function Decided({ decision, cents }: { decision: DecisionView; cents: number | null }): ReactNode {
  const { action, undone, cents: then, user, at, note } = decision;
  const what = (
    <>
      {undone ? <s>{DECISION_NAMES[action]}</s> : <strong>{DECISION_NAMES[action]}</strong>}
      {then !== cents && ` at ${formatMoney(then)}`} {undone && <Badge>Undone</Badge>}
    </>
  );
  return <TrailEntry what={what} user={user} at={at} note={note} />;
}

function Written({ file }: { file: ReplyOf<'finding'>['files'][number] }): ReactNode {
  const what = (
    <>
      <strong>Message written</strong> in file {file.number}, {file.name}
    </>
  );
  return (
    <TrailEntry what={what} user={file.user} at={file.at} note={file.summary}>
      <SaveAgain file={file} />
    </TrailEntry>
  );
}

function History({ decisions, files, cents }: ReplyOf<'finding'> & { cents: number | null }): ReactNode {
  const entries = [...decisions, ...files].sort((a, b) => compareText(a.at, b.at)).reverse();
  if (entries.length === 0) return null;
  return (
    <Section title="History">
      <ol className="trail" reversed>
        {entries.map((entry) =>
          'action' in entry ? (
            <Decided key={entry.id} decision={entry} cents={cents} />
          ) : (
            <Written key={`file ${entry.number}`} file={entry} />
          ),
        )}
      </ol>
    </Section>
  );
}

export function ChosenFinding({ finding, actions }: { finding: FindingView; actions: ReactNode }): ReactNode {
  const { data, error, refetch } = useCall('finding', { ...useMonthOf(finding), id: finding.id });
  const decisions = data?.decisions ?? [];
  const href = carHref(finding);
  return (
    <Panel
      title={FINDING_KINDS[finding.kind].title}
      actions={
        href && (
          <LinkButton href={href} icon={ChartGantt}>
            {finding.car}
          </LinkButton>
        )
      }
    >
      {actions && <div className="action-bar inline">{actions}</div>}
      <PanelBody key={finding.id}>
        {data?.correction && <CorrectionDetail finding={finding} correction={data.correction} />}
        {finding.changed && <Changed finding={finding} decisions={decisions} />}
        <NextRunNotice finding={finding} />
        <Facts facts={findingFacts(finding)} />
        <UnconfirmedNotice finding={finding} />
        <OtherGrounds finding={finding} />
        <p>{finding.explanation}</p>
        {!isInNextRun(finding) && finding.state !== 'resolved' && (
          <Section title="What to do">
            <p>{finding.remedy}</p>
          </Section>
        )}
        {finding.reclaim !== null && <ItsReclaim number={finding.reclaim} />}
        <ErrorNotice error={error} retry={refetch} />
        {data && <History {...data} cents={finding.cents} />}
        <EvidenceList evidence={finding.evidence} />
      </PanelBody>
    </Panel>
  );
}
