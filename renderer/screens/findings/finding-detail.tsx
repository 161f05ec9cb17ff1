import type { ReactNode } from 'react';
import type { FindingView } from '../../../service/api/index.ts';
import { Notice } from '../../components/feedback.tsx';
import { Facts, Section } from '../../components/layout.tsx';
import { EvidenceList } from '../../evidence/evidence-list.tsx';
import { formatCount } from '../../format/numbers.ts';
import { DueDateInFull } from './due-date.tsx';
import { DirectionBadge, FindingAmount, isPressing, StateBadge } from './finding-columns.tsx';

/** What a finding is worth, why it was raised and what to do about it. `children` stand before its evidence. */
export function FindingDetail({ finding, children }: { finding: FindingView; children?: ReactNode }): ReactNode {
  const { direction, hours, counterparty, deadline } = finding;
  return (
    <>
      <Facts
        facts={[
          [
            'Amount',
            <>
              <FindingAmount finding={finding} /> <DirectionBadge direction={direction} />
            </>,
          ],
          ['Hours', hours > 0 ? formatCount(hours) : null],
          ['Party', counterparty],
          ['State', <StateBadge key="state" state={finding.state} />],
          ['Deadline', deadline && isPressing(finding) ? <DueDateInFull key="due" date={deadline} /> : deadline],
        ]}
      />
      {finding.unconfirmed && (
        <Notice tone="warning">
          Unconfirmed: the ledger lacks part of this car’s history, so the amount may be less.
        </Notice>
      )}
      <p>{finding.explanation}</p>
      <Section title="What to do">
        <p>{finding.remedy}</p>
      </Section>
      {children}
      <EvidenceList evidence={finding.evidence} />
    </>
  );
}
