import { formatDate } from '../../core/common/time.ts';
import type { Correction } from '../../core/findings/correction.ts';
import { findCorrection } from '../../db/decisions/corrections.ts';
import { decisionsOn } from '../../db/decisions/decisions.ts';
import { resolvedDayOf } from '../../db/decisions/kept-findings.ts';
import type { Database } from '../../db/file/database.ts';
import type { DecisionView, FindingView } from './types.ts';

const NOT_KEPT =
  'An earlier release resolved it, and kept no cause. The date is the day on which that release noticed it.';

/** Null unless the finding was put right, wholly or in part. */
export function correctionOf(db: Database, { id, cents }: Pick<FindingView, 'id' | 'cents'>): Correction | null {
  const correction = findCorrection(db, id);
  if (correction) return correction;
  const day = resolvedDayOf(db, id);
  if (day === null) return null;
  return {
    originalCents: cents,
    causes: [{ origin: 'unknown', how: NOT_KEPT, on: formatDate(day), at: null, user: null, leftCents: 0 }],
  };
}

export function decisionViews(db: Database, id: string): DecisionView[] {
  return decisionsOn(db, id).map((decision) => ({ ...decision, undone: decision.undone === 1 }));
}
