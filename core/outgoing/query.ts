// The QUERY87 that brings a car's missing history (§7.1).
import { carName } from '../common/car.ts';
import { formatDate, MINUTES_PER_DAY, type Minute } from '../common/time.ts';
import { QUERY_TYPES } from '../train2/families/query87.ts';
import { citedBy, type Draft, type Obstacle, obstacle, type RaisedFinding, type Situation } from './draft.ts';

/** The shortest three months have 89 days. A few days are allowed for sending the file. */
const Q41_WINDOW_MINUTES = 85 * MINUTES_PER_DAY;

/** Q41 and Q57 are open to railroads, and to a unit's owner or lessee. A mark that ends in X is not a railroad's. */
function isEntitled({ road, history: { equipment } }: Situation): boolean {
  return !road.endsWith('X') || road === equipment.owner || road === equipment.row?.lessee;
}

/** Null when the history that is missing has no known beginning. */
function missingSince({ history }: Situation, finding: RaisedFinding): Minute | null {
  const times = new Set(citedBy(finding, history.facts.advice).map(({ at }) => at));
  return times.size < (finding.kind === 'no-opening' ? 2 : 1) ? null : Math.min(...times);
}

export function draftQuery(situation: Situation, finding: RaisedFinding): Draft | Obstacle {
  const { road, today } = situation;
  const { car } = situation.history;
  if (!isEntitled(situation))
    return obstacle(
      'no-message',
      `${road} is not a railroad, and may ask only about cars that it owns or leases (§7.1).`,
    );
  const since = missingSince(situation, finding);
  const isGap = finding.kind === 'gap-charged';
  const type = !isGap && since !== null && today - since <= Q41_WINDOW_MINUTES ? 'Q41' : 'Q57';
  const need = isGap
    ? 'The movements show when the car changed hands.'
    : since === null
      ? 'The receipt may be of any age.'
      : `The history is needed from ${formatDate(since)}.`;
  return {
    purpose: 'query',
    car,
    key: `query/${carName(car)}/${type}`,
    // A Q57 brings all that a Q41 would.
    covers: type === 'Q57' ? [`query/${carName(car)}/Q41`] : [],
    summary: `Ask for ${QUERY_TYPES[type].asks} (${type}). ${need}`,
    warnings: [],
    content: type,
  };
}
