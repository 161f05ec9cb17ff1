import type { ReactNode } from 'react';
import type { Verdict } from '../../../core/claims/claim.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { DueDate } from '../../components/due-date.tsx';
import { Badge, type Tone } from '../../components/feedback.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { Blank, Money, RowLink } from '../../components/values.tsx';
import { VERDICT_NAMES } from './words.ts';

const VERDICT_TONES: Record<Verdict, Tone | undefined> = {
  valid: 'good',
  'partly-valid': 'info',
  invalid: 'danger',
  unproven: undefined,
};

/** The car in the month that is claimed, which may not be the one that the window shows. */
export function carHref({ car, month }: ClaimView): string {
  return hrefTo('car', { car, month });
}

/** An unconfirmed verdict has the color of a warning, and a question mark for those who cannot see it. */
export function VerdictBadge({ claim: { verdict, unconfirmed } }: { claim: ClaimView }): ReactNode {
  return unconfirmed ? (
    <Badge tone="warning" title="Unconfirmed">
      {VERDICT_NAMES[verdict]}?
    </Badge>
  ) : (
    <Badge tone={VERDICT_TONES[verdict]}>{VERDICT_NAMES[verdict]}</Badge>
  );
}

/** What is valid of an unproven claim is unknown, which is not $0. */
export function ValidAmount({ claim }: { claim: ClaimView }): ReactNode {
  return claim.verdict === 'unproven' ? <Blank /> : <Money cents={claim.validCents} />;
}

function showOutcome({ answer }: ClaimView): ReactNode {
  if (!answer) return <Blank />;
  if (answer.counterReclaim !== null) return <Badge tone="warning">Countered</Badge>;
  if (answer.toPayCents > 0) return <Badge tone="info">Next run</Badge>;
  if (answer.run !== null) return <Badge tone="good">Run {answer.run}</Badge>;
  return <Badge>{answer.agreedCents > 0 ? 'Settled' : 'Declined'}</Badge>;
}

const NAME_COLUMNS: Column<ClaimView>[] = [
  { id: 'claimant', header: 'From' },
  {
    id: 'reference',
    header: 'Reference',
    kind: 'prose',
    width: 100,
    cell: ({ reference }) =>
      reference ? (
        <span className="claim-reference clipped" translate="no" title={reference}>
          <bdi>{reference}</bdi>
        </span>
      ) : (
        <Blank />
      ),
  },
  { id: 'car', header: 'Car', minor: true, cell: (claim) => <RowLink href={carHref(claim)}>{claim.car}</RowLink> },
  { id: 'month', header: 'Month', minor: true },
];

const CLAIMED: Column<ClaimView> = { id: 'cents', header: 'Claimed', kind: 'money' };

export const CLAIM_COLUMNS: Column<ClaimView>[] = [
  {
    id: 'answerBy',
    header: 'Answer by',
    cell: ({ answer, answerBy }) => (answer ? <span className="muted">Answered</span> : <DueDate date={answerBy} />),
  },
  ...NAME_COLUMNS,
  { id: 'verdict', header: 'Verdict', cell: (claim) => <VerdictBadge claim={claim} /> },
  CLAIMED,
  {
    id: 'valid',
    header: 'Valid',
    kind: 'number',
    strong: true,
    spare: true,
    cell: (claim) => <ValidAmount claim={claim} />,
  },
];

export const ANSWERED_COLUMNS: Column<ClaimView>[] = [
  { id: 'on', header: 'Answered', cell: ({ answer }) => <span className="due">{answer?.on}</span> },
  ...NAME_COLUMNS,
  { id: 'outcome', header: 'Outcome', cell: showOutcome },
  CLAIMED,
  {
    id: 'agreed',
    header: 'Agreed',
    kind: 'number',
    strong: true,
    spare: true,
    cell: ({ answer }) => answer && <Money cents={answer.agreedCents} />,
  },
];
