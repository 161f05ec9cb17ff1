import { sum } from '../common/lists.ts';
import { counted, dollars, listed } from '../common/words.ts';

/** The replay and the statements less the official amount, over the lines that have a rate. Null when none has. */
export interface RatedDifferences {
  replayedDifferenceCents: number | null;
  statementDifferenceCents: number | null;
  /** The lines that each leaves out. The replay may give hours with no rate where the official record gives none. */
  replayedLeftOutCars: number;
  unpricedCars: number;
  /** The official hours of months with no statement, which the statements' hours are not compared with. */
  uncomparedHours: number;
}

export function addDifferences(totals: readonly RatedDifferences[]): RatedDifferences {
  const known = (key: keyof RatedDifferences): number | null =>
    totals.length > 0 && totals.every((total) => total[key] === null) ? null : sum(totals, (total) => total[key] ?? 0);
  return {
    replayedDifferenceCents: known('replayedDifferenceCents'),
    statementDifferenceCents: known('statementDifferenceCents'),
    replayedLeftOutCars: known('replayedLeftOutCars') ?? 0,
    unpricedCars: known('unpricedCars') ?? 0,
    uncomparedHours: known('uncomparedHours') ?? 0,
  };
}

function formatDifference(subject: string, cents: number | null, leftOut: number): string {
  if (cents === null) return `${subject} cannot be compared with the official amount, since no line has a rate.`;
  const omission = leftOut > 0 ? `, leaving out ${counted(leftOut, 'line')} with no rate` : '';
  return `${subject} less the official amount: ${cents > 0 ? '+' : ''}${dollars(cents)}${omission}.`;
}

/** Sentences on the statements, if there are any, and one on the replay, if it differs. `months` are a range's. */
export function formatDifferences(
  parties: readonly (RatedDifferences & { statementCents: number | null })[],
  months: readonly { month: string; lineCount: number; hasStatements: boolean }[] = [],
): string[] {
  const total = addDifferences(parties);
  const hasStatements = parties.some(({ statementCents }) => statementCents !== null);
  const uncompared = months.filter((one) => one.lineCount > 0 && !one.hasStatements).map(({ month }) => month);
  return [
    hasStatements && formatDifference('Statements', total.statementDifferenceCents, total.unpricedCars),
    hasStatements && uncompared.length > 0 && `That difference leaves out ${listed(uncompared)}, with no statement.`,
    Boolean(total.replayedDifferenceCents) &&
      formatDifference('The replay', total.replayedDifferenceCents, total.replayedLeftOutCars),
  ].filter((sentence) => sentence !== false);
}
