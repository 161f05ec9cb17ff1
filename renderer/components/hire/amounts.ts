import type { HireAmounts, HireLine } from '../../../service/api/index.ts';

/** The replayed or statement amount, minus the official one. Null when some of either has no rate. */
function differenceOf(cents: number | null, official: HireAmounts, unpriced: boolean): number | null {
  return unpriced || cents === null || official.cents === null ? null : cents - official.cents;
}

export function replayDifference(amounts: HireAmounts, unpriced: boolean): number | null {
  return differenceOf(amounts.replayedCents, amounts, unpriced);
}

/** For a month that has statements: hire that they leave out has not been paid. */
export function statementDifference(amounts: HireAmounts, unpriced: boolean): number | null {
  return differenceOf(amounts.statementCents ?? 0, amounts, unpriced);
}

/**
 * A line frozen by an earlier release has unconfirmed hours and no reasons. One that may lack hours has only reasons.
 */
export function isInDoubt({ unconfirmedHours, doubts }: HireLine): boolean {
  return unconfirmedHours > 0 || doubts.length > 0;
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
    unconfirmedHours: sum('unconfirmedHours') ?? 0,
    unconfirmedCents: sum('unconfirmedCents') ?? 0,
    statementHours: sum('statementHours'),
    statementCents: sum('statementCents'),
    replayedHours: sum('replayedHours') ?? 0,
    replayedCents: sum('replayedCents'),
  };
}
