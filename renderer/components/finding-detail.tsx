import type { ReactNode } from 'react';
import { sentences } from '../../core/common/words.ts';
import { DOUBT_TITLES } from '../../core/doubts/words.ts';
import type { Direction } from '../../core/findings/finding.ts';
import { type FindingState, isLive } from '../../core/findings/status.ts';
import type { FindingView } from '../../service/api/index.ts';
import { formatCount, formatMoney } from '../format/numbers.ts';
import { DIRECTION_NAMES, STATE_NAMES } from '../format/terms.ts';
import { DueDateInFull } from './due-date.tsx';
import { Badge, Notice, type Tone } from './feedback.tsx';
import type { Fact } from './layout.tsx';
import { Blank, Money } from './values.tsx';

export function findingFacts(finding: FindingView): Fact[] {
  const { direction, hours, counterparty, deadline, cents, settledCents } = finding;
  return [
    [
      'Amount',
      <>
        <FindingAmount finding={finding} /> <DirectionBadge direction={direction} />
      </>,
    ],
    [
      'Left to recover',
      cents !== null && settledCents > 0 && isLive(finding) ? formatMoney(cents - settledCents) : null,
    ],
    ['Hours', hours > 0 ? formatCount(hours) : null],
    ['Party', counterparty],
    ['State', <StateBadge key="state" state={finding.state} />],
    ['Deadline', deadline && isLive(finding) ? <DueDateInFull key="due" date={deadline} /> : deadline],
  ];
}

/** Names the doubts briefly. The finding's explanation gives them in full. */
export function UnconfirmedNotice({ finding }: { finding: FindingView }): ReactNode {
  const causes = [...new Set(finding.doubts.map(({ kind }) => `${DOUBT_TITLES[kind]}.`))];
  return (
    finding.unconfirmed && (
      <Notice tone="warning">{sentences('Unconfirmed: the amount may turn out to be less.', ...causes)}</Notice>
    )
  );
}

const STATE_TONES: Partial<Record<FindingState, Tone>> = {
  accepted: 'info',
  claimed: 'info',
  recovered: 'good',
  resolved: 'good',
};

const DIRECTION_TONES: Record<Direction, Tone | undefined> = { recover: 'good', owe: 'danger', none: undefined };

export function DirectionBadge({ direction }: { direction: Direction }): ReactNode {
  return <Badge tone={DIRECTION_TONES[direction]}>{DIRECTION_NAMES[direction]}</Badge>;
}

/** A finding that moves no money has no amount, which is not an amount of $0. */
export function FindingAmount({ finding: { cents, direction } }: { finding: FindingView }): ReactNode {
  return cents === 0 && direction === 'none' ? <Blank /> : <Money cents={cents} />;
}

export function StateBadge({ state }: { state: FindingState }): ReactNode {
  return <Badge tone={STATE_TONES[state]}>{STATE_NAMES[state]}</Badge>;
}
