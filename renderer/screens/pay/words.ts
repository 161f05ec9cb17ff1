import type { RunLineType } from '../../../core/records/facts.ts';
import { formatCount } from '../../format/numbers.ts';

export const LINE_TYPE_NAMES: Record<RunLineType, { one: string; many: string }> = {
  hire: { one: 'Hire', many: 'Hire' },
  adjustment: { one: 'Adjustment', many: 'Adjustments' },
  reclaim: { one: 'Reclaim', many: 'Reclaims' },
  claim: { one: 'Claim', many: 'Claims' },
  penalty: { one: 'Penalty', many: 'Penalties' },
};

export function countOfParties(count: number): string {
  return `${formatCount(count)} ${count === 1 ? 'party' : 'parties'}`;
}
