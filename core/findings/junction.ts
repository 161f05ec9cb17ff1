import type { CarFacts } from '../records/car-facts.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Finding } from './finding.ts';

/** In a filter, this stands for the findings that have no junction, or no cause beyond their kind. */
export const NONE = 'none';

/** The records of interchanges and transfers. A movement's SPLC is a station, and not a junction. */
function placedRecords({
  advice,
  overruled,
  transfer,
  report,
  claim,
  offer,
  rejection,
}: CarFacts): (SourceLine & { splc: string })[] {
  const refused = rejection.filter(({ subject }) => subject !== 'movement' && subject !== 'waybill');
  return [...advice, ...overruled, ...transfer, ...report, ...claim, ...offer, ...refused];
}

/** A rule cites what a finding is about first, so its junction is the first that it cites, unless the rule names one. */
export function junctionOf({ splc, evidence }: Finding, facts: CarFacts): string | null {
  if (splc !== undefined) return splc || null;
  const records = placedRecords(facts);
  for (const cited of evidence) {
    const onLine = records.filter(({ source, line }) => source === cited.source && line === cited.line);
    // One line of a file can hold several records.
    const found = (onLine.find((record) => record === cited) ?? onLine[0])?.splc;
    if (found) return found;
  }
  return null;
}
