import type { ReactNode } from 'react';
import { sentences } from '../../../core/common/words.ts';
import { DOUBT_TITLES } from '../../../core/doubts/words.ts';
import { isLive } from '../../../core/findings/status.ts';
import type { FindingView } from '../../../service/api/index.ts';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { Notice } from '../../components/feedback.tsx';
import { type Fact, Facts, Section } from '../../components/layout.tsx';
import { formatCount } from '../../format/numbers.ts';
import { DueDateInFull } from './due-date.tsx';
import { DirectionBadge, FindingAmount, StateBadge } from './finding-columns.tsx';

export function findingFacts(finding: FindingView): Fact[] {
  const { direction, hours, counterparty, deadline } = finding;
  return [
    [
      'Amount',
      <>
        <FindingAmount finding={finding} /> <DirectionBadge direction={direction} />
      </>,
    ],
    ['Hours', hours > 0 ? formatCount(hours) : null],
    ['Party', counterparty],
    ['State', <StateBadge key="state" state={finding.state} />],
    ['Deadline', deadline && isLive(finding) ? <DueDateInFull key="due" date={deadline} /> : deadline],
  ];
}

/** Names the doubts in short. The finding's explanation gives them in full. */
export function UnconfirmedNotice({ finding }: { finding: FindingView }): ReactNode {
  const causes = [...new Set(finding.doubts.map(({ kind }) => `${DOUBT_TITLES[kind]}.`))];
  return (
    finding.unconfirmed && (
      <Notice tone="warning">{sentences('Unconfirmed: the amount may turn out to be less.', ...causes)}</Notice>
    )
  );
}

/** What a finding is worth, why it was raised and what to do about it. `children` stand before its evidence. */
export function FindingDetail({ finding, children }: { finding: FindingView; children?: ReactNode }): ReactNode {
  return (
    <>
      <Facts facts={findingFacts(finding)} />
      <UnconfirmedNotice finding={finding} />
      <p>{finding.explanation}</p>
      <Section title="What to do">
        <p>{finding.remedy}</p>
      </Section>
      {children}
      <EvidenceList evidence={finding.evidence} />
    </>
  );
}
