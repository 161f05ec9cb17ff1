import type { ReactNode } from 'react';
import type { ReclaimStatus } from '../../core/reclaims/reclaim-progress.ts';
import { Badge, type Tone } from './feedback.tsx';

export const STATUS_NAMES: Record<ReclaimStatus, string> = {
  draft: 'Draft',
  sent: 'Sent',
  'part-paid': 'Partly paid',
  paid: 'Paid',
  declined: 'Declined',
  countered: 'Countered',
  'written-off': 'Written off',
  withdrawn: 'Withdrawn',
};

const STATUS_TONES: Partial<Record<ReclaimStatus, Tone>> = {
  sent: 'info',
  'part-paid': 'warning',
  paid: 'good',
  declined: 'danger',
  countered: 'warning',
};

export function StatusBadge({ status }: { status: ReclaimStatus }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{STATUS_NAMES[status]}</Badge>;
}
