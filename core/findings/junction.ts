import type { CarFacts } from '../records/car-facts.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Finding } from './finding.ts';

/** In a filter, this stands for the findings that have no junction, or no cause beyond their kind. */
export const NONE = 'none';

/** The SPLC of a record of an interchange or a transfer. A movement's SPLC is a station, and not a junction. */
function splcOf(cited: SourceLine, facts: CarFacts): string | undefined {
  const rejections = facts.rejection.filter(({ subject }) => subject !== 'movement' && subject !== 'waybill');
  const records = [
    ...facts.advice,
    ...facts.overruled,
    ...facts.transfer,
    ...facts.report,
    ...facts.claim,
    ...facts.offer,
    ...rejections,
  ];
  const onLine = records.filter(({ source, line }) => source === cited.source && line === cited.line);
  // One line of a file can hold several records.
  return (onLine.find((record) => record === cited) ?? onLine[0])?.splc || undefined;
}

/** A rule cites what a finding is about first, so its junction is the first that it cites, unless the rule names one. */
export function junctionOf({ splc, evidence }: Finding, facts: CarFacts): string | null {
  if (splc !== undefined) return splc || null;
  for (const cited of evidence) {
    const found = splcOf(cited, facts);
    if (found) return found;
  }
  return null;
}
