import { formatDate } from '../../../core/common/time.ts';
import { isOwnerAccount } from '../handovers.ts';
import { andOffLine, type Journey, moveAsFreight, offer, onLine, repairedHere, UNLISTED_STCC } from '../journeys.ts';
import { OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import { offerRelief, type Relief, RULE_4_STCCS, whole } from '../reliefs.ts';
import { type CarTruth, misrecorded } from '../truth.ts';
import type { PlantedError } from './planting.ts';
import { disputedAmount, OWN_FLEETS, type StagedFault } from './staging.ts';

/** Our road earns a transfer that is never posted. */
function neverPosted(kind: PlantedError['kind'], journey: Journey, tell: (relief: Relief) => string): StagedFault {
  return {
    journey: onLine(journey),
    plant(right) {
      const [relief] = right.reliefs;
      if (!relief || (relief.type === 96 && right.fleet.ownership !== 'railroad')) return null;
      const truth = misrecorded(right, { reliefs: [] });
      const { responsible: counterparty, start, end } = relief;
      return {
        truth,
        error: { kind, counterparty, direction: 'recover', ...disputedAmount(truth, start, end), story: tell(relief) },
      };
    },
  };
}

/** A transfer is posted that the events do not earn. */
function wronglyPosted(
  kind: PlantedError['kind'],
  journey: Journey,
  unearned: (truth: CarTruth) => Relief | null,
  tell: (relief: Relief) => string,
): StagedFault {
  return {
    journey,
    plant(right) {
      const relief = unearned(right);
      if (!relief) return null;
      const truth = misrecorded(right, { reliefs: [relief] });
      const { holder, responsible, start, end } = relief;
      const side =
        holder === OUR_ROAD
          ? ({ counterparty: responsible, direction: 'owe' } as const)
          : ({ counterparty: holder, direction: 'recover' } as const);
      // An owner pays nothing for its own car: it loses the hire that the holder would have paid.
      const payer = truth.fleet.owner === OUR_ROAD ? holder : OUR_ROAD;
      return { truth, error: { kind, ...side, ...disputedAmount(truth, start, end, payer), story: tell(relief) } };
    },
  };
}

const rule4Unclaimed = neverPosted(
  'rule4-unclaimed',
  andOffLine((trip) => moveAsFreight(trip, trip.random.pick(RULE_4_STCCS))),
  ({ start }) => `The empty car moved as freight from ${formatDate(start)}, and no Rule 4 transfer followed.`,
);

const rule15Missing = neverPosted(
  'rule15-missing',
  (trip) => offer(trip, trip.anotherRoad(), 'silence'),
  ({ responsible, start }) =>
    `${responsible} never answered the offer of ${formatDate(start)}, and no transfer was posted.`,
);

function rule4Ineligible(ourCar: boolean): StagedFault {
  const journey = andOffLine((trip) => moveAsFreight(trip, UNLISTED_STCC));
  const unearned = ({ events, fleet }: CarTruth): Relief | null => {
    const waybill = required(
      events.find((event) => event.kind === 'waybill'),
      'a waybill',
    );
    return fleet.ownership === 'railroad' ? whole(waybill, 96, fleet.owner, waybill.end) : null;
  };
  const tell = ({ holder, start }: Relief): string =>
    `${holder} was relieved from ${formatDate(start)} for a move under STCC ${UNLISTED_STCC}, which Rule 4 does not list.`;
  const fault = wronglyPosted('rule4-ineligible', ourCar ? journey : onLine(journey), unearned, tell);
  return ourCar ? { ...fault, fleets: OWN_FLEETS } : fault;
}

const rule15Denied = wronglyPosted(
  'rule15-denied',
  andOffLine((trip) => offer(trip, OUR_ROAD, 'denied').run().serve()),
  ({ events }) => {
    const denied = required(
      events.find((event) => event.kind === 'offer'),
      'an offer',
    );
    return offerRelief(denied, events.slice(events.indexOf(denied)));
  },
  ({ holder, start }) =>
    `${OUR_ROAD} denied ${holder}'s offer of ${formatDate(start)} in time, yet the transfer was posted.`,
);

const ddctMissing: StagedFault = {
  journey: onLine(repairedHere(7)),
  plant(right) {
    const opening = required(
      right.handovers.find(({ to }) => isOwnerAccount(to)),
      'a DDCT period',
    );
    const closing = required(
      right.handovers.findLast(({ from }) => isOwnerAccount(from)),
      'the end of a DDCT period',
    );
    const truth = misrecorded(right, { handovers: right.handovers.filter(({ reason }) => reason !== 'damage') });
    const story = `The damaged car was in ${OUR_ROAD}'s shop from ${formatDate(opening.at)}, but never went into ${opening.to}.`;
    const counterparty = truth.fleet.owner;
    return {
      truth,
      error: {
        kind: 'ddct-missing',
        counterparty,
        direction: 'recover',
        ...disputedAmount(truth, opening.at, closing.at),
        story,
      },
    };
  },
};

export const RELIEF_FAULTS = [
  rule4Unclaimed,
  rule4Ineligible(false),
  rule4Ineligible(true),
  rule15Missing,
  rule15Denied,
  ddctMissing,
];
