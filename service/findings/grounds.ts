// An hour with two grounds counts once, and belongs to the finding that the clerk reclaims it under.
import { sum } from '../../core/common/lists.ts';
import { coveredBy, type Span, without } from '../../core/common/time.ts';
import { isLive } from '../../core/findings/status.ts';
import { sharesHours } from '../../core/findings/totals.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { itemsOfFinding, stepsOf } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import { NO_CAR, type StoredFinding, sharingOnCar } from '../../db/results/findings.ts';
import type { OtherGround } from './types.ts';

/** Those of the finding's hours that a reclaim holds under it. */
export function heldHours(db: Database, { id, disputed }: StoredFinding): Span[] {
  const items = itemsOfFinding(db, id).filter(({ reclaim }) => statusOf(stepsOf(db, reclaim)) !== 'withdrawn');
  const runs = items.flatMap((item) => item.runs);
  return disputed.flatMap((run) => coveredBy(run, runs));
}

/** A dismissed finding is no longer a ground, unless a reclaim still holds the hours under it. */
export function otherGrounds(db: Database, roadMonth: number, finding: StoredFinding): OtherGround[] {
  const sharing = sharingOnCar(db, roadMonth, finding.car ?? NO_CAR);
  const others = sharing.filter((other) => other.id !== finding.id && sharesHours(finding, [other]));
  return others.flatMap((other) => {
    const shared = finding.disputed.flatMap((run) => coveredBy(run, other.disputed));
    const holds = (one: StoredFinding): boolean => shared.every((run) => without(run, heldHours(db, one)).length === 0);
    const chosen = holds(finding) ? 'this' : holds(other) ? 'other' : null;
    if (chosen !== 'other' && !isLive(other)) return [];
    const { id, kind, counterparty, state } = other;
    return { id, kind, counterparty, state, sharedHours: sum(shared, ({ start, end }) => end - start), chosen };
  });
}
