import type { RunLineType } from '../../../core/records/facts.ts';

export const LINE_TYPE_NAMES: Record<RunLineType, { one: string; many: string }> = {
  hire: { one: 'Hire', many: 'Hire' },
  adjustment: { one: 'Adjustment', many: 'Adjustments' },
  reclaim: { one: 'Reclaim', many: 'Reclaims' },
  claim: { one: 'Claim', many: 'Claims' },
  penalty: { one: 'Penalty', many: 'Penalties' },
};
