import type { Direction } from '../../core/findings/finding.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import type { FindingState } from '../../core/findings/status.ts';
import { BASIS_NAMES } from '../../core/liability/timeline.ts';
import type { LoadStatus } from '../../core/records/facts.ts';
import type { FindingView, PeriodView } from '../../service/api/index.ts';

export const LOAD_NAMES: Record<LoadStatus, string> = { L: 'Loaded', E: 'Empty', U: 'Unknown' };

export const DIRECTION_NAMES: Record<Direction, string> = { recover: 'Recover', owe: 'Owe', none: 'Review' };

/** `Rule 5`, `DDCT SHP8` */
export function basisOf(period: PeriodView): string {
  return period.mark ? `${BASIS_NAMES[period.basis]} ${period.mark}` : BASIS_NAMES[period.basis];
}

export function findingName({ kind, car }: Pick<FindingView, 'kind' | 'car'>): string {
  return car ? `${FINDING_KINDS[kind].title}, ${car}` : FINDING_KINDS[kind].title;
}

export const STATE_NAMES: Record<FindingState | 'live' | 'all', string> = {
  open: 'Open',
  accepted: 'Accepted',
  claimed: 'Claimed',
  recovered: 'Recovered',
  'written-off': 'Written off',
  dismissed: 'Dismissed',
  resolved: 'Resolved',
  live: 'Live',
  all: 'All',
};
