import { joined } from '../common/lists.ts';
import type { Month } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Timeline } from '../liability/timeline.ts';
import type { Reference } from '../reference/reference.ts';
import { type Hire, isPayable, monthHire } from './hire.ts';

/** One payer's official hire for a car, together with the replayed hire. */
export interface ComparedHire extends Hire {
  /** False when only the replay or a statement charges this payer. */
  isDue: boolean;
  replayedHours: number;
  replayedCents: number | null;
}

export const NOTHING_DUE = {
  hours: 0,
  loadedHours: 0,
  emptyHours: 0,
  unconfirmedHours: 0,
  unconfirmedCents: 0,
  milesUnknown: false,
  timeCents: 0,
  mileageCents: 0,
  appurtenanceCents: 0,
  cents: 0,
  unpriced: false,
  // The periods of a payer that only the replay charges would count its hours in doubt a second time.
  periods: [],
};

/** `replay` is null when it cannot differ from the official timeline. */
export function compareHire(
  history: CarHistory,
  official: readonly Hire[],
  replay: Timeline | null,
  month: Month,
  reference: Reference,
): ComparedHire[] {
  const replayed = (replay ? monthHire(history, replay, month, reference) : official).filter((hire) =>
    isPayable(history, hire),
  );
  const replayOnly = replayed.filter(({ payer }) => !official.some((hire) => hire.payer === payer));
  return joined([...official, ...replayOnly], (hire) => {
    const isDue = !replayOnly.includes(hire) && isPayable(history, hire);
    const other = replayed.find(({ payer }) => payer === hire.payer);
    if (!isDue && !other && hire.statementLines.length === 0) return [];
    const compared = { ...hire, isDue, replayedHours: other?.hours ?? 0, replayedCents: other ? other.cents : 0 };
    return [isDue ? compared : { ...compared, ...NOTHING_DUE }];
  });
}
