import type { HireAmounts } from '../../../service/api/index.ts';

/** The statement less the hire. Null when there is no statement, or when some of the hire has no rate. */
export function statementDifference(amounts: HireAmounts, unpriced: boolean): number | null {
  if (unpriced || amounts.cents === null || amounts.statementCents === null) return null;
  return amounts.statementCents - amounts.cents;
}

/** Adds up the rows. An amount stays null only if it is null in every row. */
export function totalOf(rows: readonly HireAmounts[]): HireAmounts {
  const sum = (key: keyof HireAmounts): number | null => {
    const known = rows.flatMap((row) => row[key] ?? []);
    return known.length === 0 && rows.length > 0 ? null : known.reduce((a, b) => a + b, 0);
  };
  return {
    hours: sum('hours') ?? 0,
    loadedHours: sum('loadedHours') ?? 0,
    emptyHours: sum('emptyHours') ?? 0,
    loadedMiles: sum('loadedMiles') ?? 0,
    emptyMiles: sum('emptyMiles') ?? 0,
    timeCents: sum('timeCents'),
    mileageCents: sum('mileageCents'),
    appurtenanceCents: sum('appurtenanceCents'),
    cents: sum('cents'),
    statementHours: sum('statementHours'),
    statementCents: sum('statementCents'),
    replayedHours: sum('replayedHours') ?? 0,
    replayedCents: sum('replayedCents'),
  };
}
