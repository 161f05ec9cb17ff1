// Faults in how the work was written down.
import { duration, overlap } from '../common/time.ts';
import { ACTIVITIES, type DutyRecord, isCovered, isDeadhead, isRelocation } from './record.ts';
import { type DutyProblem, exceedsBrokenServiceLimit, exceedsDuty, minutesIn, type Tour } from './tour.ts';

function needsComment(record: DutyRecord): boolean {
  return !isCovered(record) && !isDeadhead(record) && record.activity !== 'CR';
}

/** `records` are the tour's, with the relocations that lead to it. */
export function missingComments(tour: Tour, records: readonly DutyRecord[]): DutyProblem[] {
  const messages = records
    .filter((record) => needsComment(record) && record.comments === null)
    .map(({ line, activity }) => `Line ${line} has no comment, and ${activity} (${ACTIVITIES[activity]}) needs one.`);
  if (
    (exceedsDuty(tour) || exceedsBrokenServiceLimit(tour)) &&
    tour.records.every(({ comments }) => comments === null)
  ) {
    messages.push('Excess service needs remarks, and no row of the tour has a comment.');
  }
  return messages.map((message) => ({ kind: 'missing-comment', message }));
}

/** The guide embeds a deadhead or another activity in covered service. Nothing else can happen twice at once. */
export function overlaps({ records: [first, ...others] }: Tour): DutyProblem[] {
  const problems: DutyProblem[] = [];
  let outer = first;
  let inner: DutyRecord | undefined;
  for (const record of others) {
    const isEmbedded = isCovered(outer) && !isCovered(record) && record.activity !== 'CR' && record.end <= outer.end;
    const rival = isEmbedded ? inner : outer;
    const shared = rival && overlap(rival, record);
    if (shared) {
      const message = `Lines ${rival.line} and ${record.line} overlap by ${duration(minutesIn([shared]))}, which is counted once.`;
      problems.push({ kind: 'overlap', message });
    }
    if (record.end > outer.end) outer = record;
    else if (isEmbedded && (!inner || record.end > inner.end)) inner = record;
  }
  return problems;
}

/** Follows one employee from place to place. */
export class Whereabouts {
  /** Null while no record says. */
  private place: { name: string; line: number } | null = null;
  private until = -Infinity;

  get placeName(): string | null {
    return this.place?.name ?? null;
  }

  /** Takes the tours in order. Each tour's records include its relocations. */
  gapsIn(tour: Tour, records: readonly DutyRecord[]): DutyProblem[] {
    const problems: DutyProblem[] = [];
    for (const record of records) {
      const { from, line, start, end } = record;
      const mustMeet =
        !isRelocation(record) && start >= this.until && (record === tour.records[0] || isCovered(record));
      if (mustMeet && from && this.place && from !== this.place.name) {
        const message =
          `Line ${line} starts at ${from}, but line ${this.place.line} left the employee at ${this.place.name}. ` +
          'No deadhead or seniority move lies between.';
        problems.push({ kind: 'location-gap', message });
      }
      if (end > this.until || (isRelocation(record) && end === this.until)) this.follow(record);
    }
    return problems;
  }

  private follow(record: DutyRecord): void {
    const travels = isCovered(record) || isDeadhead(record) || isRelocation(record);
    const name = record.to ?? (travels ? null : record.from);
    if (name || travels) this.place = name ? { name, line: record.line } : null;
    this.until = record.end;
  }
}
