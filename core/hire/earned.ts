import { dollars } from '../common/words.ts';

/** The part of some hire that lies before today. It is all of it once the month has ended. */
export interface Earned {
  earnedHours: number;
  /** Includes all reported miles, since they have been run. Null when there is no rate. */
  earnedCents: number | null;
}

export const EARNED_LABEL = 'Earned to date';
export const PROJECTED_LABEL = 'If cars stay';

/** Both figures of a month that has not ended, in words. False for any other month. */
export function formatEarned(hire: {
  earnedAt: string | null;
  earnedCents: number;
  totalCents: number;
}): string | false {
  if (hire.earnedAt === null) return false;
  const [earned, total] = [hire.earnedCents, hire.totalCents].map(dollars);
  return `${earned} was earned by ${hire.earnedAt.replace('T', ' ')}. It comes to ${total} at month end if the cars stay.`;
}
