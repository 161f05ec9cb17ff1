import { groupBy, sum } from '../common/lists.ts';
import { coveredBy } from '../common/time.ts';
import { counted, sentences } from '../common/words.ts';
import type { Finding } from './finding.ts';
import { FINDING_KINDS, type FindingKind } from './kinds.ts';

function isRelief(kind: FindingKind): boolean {
  return FINDING_KINDS[kind].family === 'relief';
}

/** Where relief shares hours with another of a car's findings, each names the other, so that the clerk can choose. */
export function withOtherGrounds(findings: Finding<FindingKind>[]): Finding<FindingKind>[] {
  if (findings.length < 2) return findings;
  return findings.map((finding) => {
    const others = findings.filter(
      ({ kind, direction }) =>
        kind !== finding.kind && direction === finding.direction && (isRelief(kind) || isRelief(finding.kind)),
    );
    const notes = [...groupBy(others, ({ kind }) => kind)].flatMap(([kind, group]) => {
      const runs = group.flatMap(({ disputed }) => disputed);
      const shared = finding.disputed.flatMap((run) => coveredBy(run, runs));
      const hours = sum(shared, ({ start, end }) => end - start);
      const ground = FINDING_KINDS[kind].title.replace(/ unclaimed$/, '');
      return hours > 0
        ? `${ground} also covers ${counted(hours, 'hour')} of this, and an hour is recovered only once.`
        : [];
    });
    return notes.length > 0 ? { ...finding, explanation: sentences(finding.explanation, ...notes) } : finding;
  });
}
