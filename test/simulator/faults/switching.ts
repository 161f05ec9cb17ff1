import { formatDate, hoursIn } from '../../../core/common/time.ts';
import { DAY, HOUR } from '../calendar.ts';
import { forwardedSwitch, idleSwitch, intermediateSwitch, onLine, receivedSwitch, reloadSwitch } from '../journeys.ts';
import { NEIGHBOUR_DISTRICT, OUR_DISTRICT, OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import { type Relief, whole } from '../reliefs.ts';
import { postedAt } from '../transfers.ts';
import { LEASED_FLEETS, PRIVATE_FLEETS, type StagedFault } from './staging.ts';
import { forUs, type Misposting, type Switch, switchFault } from './switches.ts';
import { neverClaimed } from './unclaimed.ts';

/** The transfer with its first part's start, or its last part's end, moved. */
function stretched(relief: Relief, { start = relief.start, end = relief.end }: Partial<Relief>): Relief {
  const last = relief.parts.length - 1;
  const parts = relief.parts.map((part, index) => ({
    ...part,
    ...(index === 0 && { start }),
    ...(index === last && { end }),
  }));
  return { ...relief, start, end, parts };
}

function claimOf({ holder, start }: Relief): string {
  return `${holder}'s transfer for the switch of ${formatDate(start)}`;
}

// Railinc edits a transfer before posting it, and may know of an agreed limit that the switching table lacks (§5.2).
// So one that passes only the default limit is unconfirmed.

const terminalOverLimit = switchFault(
  'rule5-over-limit',
  NEIGHBOUR_DISTRICT,
  forUs(receivedSwitch),
  ({ outbound, earned: [relief] }) =>
    relief?.parts.length === 2 && {
      posted: [stretched(relief, { end: outbound.at })],
      start: relief.end,
      end: outbound.at,
      counterparty: relief.holder,
      unconfirmed: true,
      story: `${claimOf(relief)} runs on past the 120 hours allowed.`,
    },
);

const intermediateOverLimit = switchFault(
  'rule5-over-limit',
  OUR_DISTRICT,
  intermediateSwitch,
  ({ outbound, earned: [relief] }) =>
    relief && {
      posted: [stretched(relief, { end: outbound.at })],
      start: relief.end,
      end: outbound.at,
      counterparty: relief.responsible,
      unconfirmed: true,
      story: `${claimOf(relief)} runs on past the 24 hours allowed.`,
    },
);

function outlastsStay({ outbound, earned: [relief] }: Switch): Misposting | undefined | false {
  const end = outbound.at + 9 * HOUR;
  const ours = outbound.road === OUR_ROAD;
  return (
    relief &&
    hoursIn({ ...relief, end }) <= OUR_DISTRICT.intermediateHours && {
      posted: [stretched(relief, { end })],
      start: outbound.at,
      end,
      counterparty: ours ? relief.responsible : relief.holder,
      // The road that was charged turns to the switch road, but in the end the hours are the next road's.
      unconfirmed: ours,
      story: `${claimOf(relief)} ends 9 hours after the car went to ${outbound.to}.`,
    }
  );
}

const weOutlastStay = switchFault('rule5-outside-possession', OUR_DISTRICT, intermediateSwitch, outlastsStay);
const neighbourOutlastsStay = {
  ...switchFault(
    'rule5-outside-possession',
    NEIGHBOUR_DISTRICT,
    (district) => onLine(intermediateSwitch(district)),
    outlastsStay,
  ),
  fleets: LEASED_FLEETS,
};

const overlap = switchFault('rule5-overlap', OUR_DISTRICT, reloadSwitch, ({ earned: [first, second] }) => {
  if (!first || second?.start !== first.end || second.parts.length < 2) return false;
  const early = stretched(second, { start: first.end - 8 * HOUR });
  return (
    hoursIn(early) <= OUR_DISTRICT.terminalHours &&
    postedAt(early) > postedAt(first) && {
      posted: [first, early],
      start: early.start,
      end: first.end,
      counterparty: second.responsible,
      unconfirmed: true,
      story: `${OUR_ROAD}'s two transfers for the reload of ${formatDate(first.end)} share 8 hours.`,
    }
  );
});

/** The claim names the road that brought the empty car, and not the one that took the load (§5.2.1, edit 4). */
function namesInboundRoad(custodyPeriod: Switch): Misposting | false {
  const { inbound, outbound } = custodyPeriod;
  const [relief] = custodyPeriod.earned;
  return (
    relief?.parts.length === 2 &&
    inbound.road !== outbound.to && {
      posted: [{ ...relief, responsible: inbound.road }],
      start: relief.start,
      end: relief.end,
      counterparty: relief.holder === OUR_ROAD ? inbound.road : relief.holder,
      story: `${claimOf(relief)} names ${inbound.road}, but the load went to ${outbound.to}.`,
      offLine: relief.holder !== OUR_ROAD,
      ...(relief.holder === OUR_ROAD && { unclaimed: neverClaimed(custodyPeriod) }),
    }
  );
}

const weNameWrongRoad = switchFault('rule5-wrong-road', OUR_DISTRICT, forwardedSwitch, namesInboundRoad);
const weAreWronglyNamed = switchFault(
  'rule5-wrong-road',
  NEIGHBOUR_DISTRICT,
  (district) => onLine(forwardedSwitch(district)),
  namesInboundRoad,
);

const notLoaded = switchFault('rule5-not-loaded', NEIGHBOUR_DISTRICT, forUs(idleSwitch), ({ inbound, outbound }) => {
  const relief = required(whole({ ...inbound, road: inbound.to }, 80, OUR_ROAD, outbound.at), 'a stay');
  const story = `${claimOf(relief)} is for a car that came and went empty.`;
  return { posted: [relief], start: relief.start, end: relief.end, counterparty: relief.holder, story };
});

/** The manual gives 25 days in §5.2 and 30 under exception 41, so only a claim past both is late for sure. */
function late(days: 25 | 30): StagedFault {
  return switchFault(
    'rule5-late',
    NEIGHBOUR_DISTRICT,
    forUs(receivedSwitch),
    ({ earned: [relief] }) =>
      relief && {
        posted: [{ ...relief, heldUntil: relief.end + (days + 2) * DAY }],
        start: relief.start,
        end: relief.end,
        counterparty: relief.holder,
        unconfirmed: days === 25,
        story: `${claimOf(relief)} came more than ${days} days after its end.`,
      },
  );
}

export const LATE_FOR_SURE = late(30);

/** Rule 5 covers only railroad-marked and TTX cars (§5.2). The claim passes every other edit. */
const privateCar: StagedFault = {
  ...switchFault('rule5-ineligible', OUR_DISTRICT, intermediateSwitch, ({ inbound, outbound }) => {
    const relief = required(whole({ ...inbound, road: inbound.to }, 81, inbound.road, outbound.at), 'a stay');
    return (
      hoursIn(relief) <= OUR_DISTRICT.intermediateHours && {
        posted: [relief],
        start: relief.start,
        end: relief.end,
        counterparty: relief.responsible,
        story: `${claimOf(relief)} is for a private car.`,
      }
    );
  }),
  fleets: PRIVATE_FLEETS,
};

export const SWITCHING_FAULTS = [
  terminalOverLimit,
  intermediateOverLimit,
  weOutlastStay,
  neighbourOutlastsStay,
  overlap,
  weNameWrongRoad,
  weAreWronglyNamed,
  notLoaded,
  late(25),
  privateCar,
];
