import { formatDate } from '../../../core/common/time.ts';
import { DAY, MONTH_END } from '../calendar.ts';
import { forwardedSwitch, intermediateSwitch, receivedSwitch } from '../journeys.ts';
import { NEIGHBOUR_DISTRICT, OUR_DISTRICT, OUR_ROAD } from '../network.ts';
import { forUs, type Misposting, type Switch, switchFault } from './switches.ts';

export function neverClaimed({ earned: [relief] }: Switch): Misposting | undefined {
  return (
    relief && {
      posted: [],
      start: relief.start,
      end: relief.end,
      counterparty: relief.holder === OUR_ROAD ? relief.responsible : relief.holder,
      // The last day to report it is the 25th after its end (§5.2.1, edit 7).
      deadline: formatDate(relief.end + 25 * DAY),
      story: `${relief.holder} never claimed its switch of ${formatDate(relief.start)} for ${relief.responsible}.`,
    }
  );
}

/** A finding for our road only while the neighbour may still claim. */
export const NEIGHBOUR_YET_TO_CLAIM = switchFault(
  'rule5-unclaimed',
  NEIGHBOUR_DISTRICT,
  forUs(receivedSwitch),
  neverClaimed,
);

/** So late in the month that our road can still claim it when the feeds end. */
function stillOpen(custodyPeriod: Switch): Misposting | false {
  const unclaimed = neverClaimed(custodyPeriod);
  return unclaimed !== undefined && unclaimed.end > MONTH_END - 2 * DAY && unclaimed;
}

export const UNCLAIMED_FAULTS = [
  switchFault('rule5-unclaimed', OUR_DISTRICT, receivedSwitch, stillOpen),
  switchFault('rule5-unclaimed', OUR_DISTRICT, forwardedSwitch, neverClaimed),
  switchFault('rule5-unclaimed', OUR_DISTRICT, intermediateSwitch, neverClaimed),
];
