// The ids of marks on a car's timeline. A link from another screen uses one to select its mark.

import type { FindingView, PeriodView } from '../../service/api/index.ts';

export function periodId(period: PeriodView): string {
  return `period-${period.start}`;
}

/** The id of a finding's first mark. */
export function findingId(finding: FindingView): string {
  return `finding-${finding.id}`;
}
