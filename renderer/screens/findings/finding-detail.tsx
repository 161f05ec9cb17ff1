import type { ReactNode } from 'react';
import type { FindingView } from '../../../service/api/index.ts';
import { useStatus } from '../../calls/ledger.ts';
import { Badge, Notice } from '../../components/feedback.tsx';
import { Facts, Section } from '../../components/layout.tsx';
import { EvidenceList } from '../../evidence/evidence-list.tsx';
import { daysUntil } from '../../format/calendar.ts';
import { countOf, formatCount } from '../../format/numbers.ts';
import { DirectionBadge, FindingAmount } from './finding-columns.tsx';

const SOON_DAYS = 7;

function Deadline({ date }: { date: string }): ReactNode {
  const days = daysUntil(date, useStatus().today);
  const ahead = days === 0 ? 'today' : `in ${countOf(days, 'day')}`;
  return (
    <>
      {date}{' '}
      {days < 0 ? (
        <Badge tone="danger">passed</Badge>
      ) : (
        <Badge tone={days <= SOON_DAYS ? 'warning' : undefined}>{ahead}</Badge>
      )}
    </>
  );
}

/** What a finding is worth, why it was raised and what to do about it. */
export function FindingDetail({ finding }: { finding: FindingView }): ReactNode {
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
          ['Deadline', deadline && <Deadline date={deadline} />],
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
      <EvidenceList evidence={finding.evidence} />
    </>
  );
}
