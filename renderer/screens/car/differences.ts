import { compareText } from '../../../core/common/lists.ts';
import { hoursIn } from '../../../core/common/time.ts';
import type { TimelineReply } from '../../../service/api/index.ts';
import { type CarMonth, partyName, spanOf } from './marks.ts';

type Timelines = Pick<CarMonth, 'official' | 'replayed' | 'road'>;

/** Hours that the two timelines give to different parties, named as the screen names them. */
export interface Difference {
  start: string;
  end: string;
  hours: number;
  official: string;
  replayed: string;
  /** It moves hours to or from our road, or the car is ours. */
  ours: boolean;
}

/** The service compares the hours that both timelines know. These are the ones that only `timeline` knows. */
function knownOnlyTo(timeline: TimelineReply, other: TimelineReply): TimelineReply['differences'] {
  const known = other.periods[0]?.start;
  return timeline.periods.flatMap(({ start, liable, ...period }) => {
    const end = known !== undefined && known < period.end ? known : period.end;
    const [official, replayed] = timeline.replay ? ['Unknown', liable] : [liable, 'Unknown'];
    return start < end ? [{ start, end, hours: hoursIn(spanOf({ start, end })), official, replayed }] : [];
  });
}

export function differencesOf({ official, replayed, road }: Timelines): Difference[] {
  return [...knownOnlyTo(official, replayed), ...knownOnlyTo(replayed, official), ...replayed.differences]
    .filter(({ hours }) => hours > 0)
    .sort((a, b) => compareText(a.start, b.start))
    .map((one) => ({
      ...one,
      official: partyName(one.official),
      replayed: partyName(one.replayed),
      ours: [one.official, one.replayed, official.owner].includes(road),
    }));
}
