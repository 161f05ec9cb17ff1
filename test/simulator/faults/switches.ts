import type { Minute } from '../../../core/common/time.ts';
import { followsEverywhere } from '../audience.ts';
import { FEEDS_END } from '../calendar.ts';
import type { Interchange } from '../events.ts';
import { andOffLine, type Journey, onLine } from '../journeys.ts';
import { OUR_ROAD, type SwitchingDistrict } from '../network.ts';
import type { Relief } from '../reliefs.ts';
import { postedAt } from '../transfers.ts';
import { type CarTruth, misrecorded } from '../truth.ts';
import type { PlantedError } from './planting.ts';
import { type Dispute, disputedAmount, type StagedFault } from './staging.ts';

/** A stay on a switch road, and the transfers that it earns. */
export interface Switch {
  inbound: Interchange;
  outbound: Interchange;
  earned: Relief[];
}

/** What is posted in their place, and the hours that this puts in dispute. */
export interface Misposting {
  posted: Relief[];
  start: Minute;
  end: Minute;
  /** The party that is not our road. */
  counterparty: string;
  story: string;
  unconfirmed?: boolean;
  deadline?: string;
  /** It shows only in the switch road's interchange with a third road. */
  offLine?: boolean;
  /** What our road can still claim from the right road, having named the wrong one. */
  unclaimed?: Misposting;
}

export function switchFault(
  kind: PlantedError['kind'],
  district: SwitchingDistrict,
  journeyIn: (district: SwitchingDistrict) => Journey,
  mispost: (custodyPeriod: Switch) => Misposting | undefined | false,
): StagedFault {
  const weSwitch = district.road === OUR_ROAD;
  return {
    journey: journeyIn(district),
    plant(right: CarTruth) {
      const [inbound, outbound] = right.events.filter(
        (event) => event.kind === 'interchange' && event.splc === district.splc,
      ) as [Interchange, Interchange];
      const wrong = mispost({ inbound, outbound, earned: right.reliefs });
      if (!wrong || wrong.posted.some((relief) => postedAt(relief) >= FEEDS_END)) return null;
      const truth = misrecorded(right, { reliefs: wrong.posted });
      const errorOf = (found: PlantedError['kind'], misposting: Misposting): Dispute['error'] => {
        const { start, end, counterparty, story, unconfirmed, deadline } = misposting;
        const direction = weSwitch === (found === 'rule5-unclaimed') ? 'recover' : 'owe';
        const terms = { kind: found, direction, counterparty, story } as const;
        return {
          ...terms,
          ...disputedAmount(truth, start, end),
          ...(unconfirmed && { unconfirmed }),
          ...(deadline && { deadline }),
        };
      };
      // Only a car's owner and lessee are advised of interchanges between other roads (§6.2).
      const hidden = wrong.offLine && !followsEverywhere(truth.fleet);
      const sequel = wrong.unclaimed && errorOf('rule5-unclaimed', wrong.unclaimed);
      return { truth, hidden, error: errorOf(kind, wrong), sequel };
    },
  };
}

/** The neighbour switches a car that our road brings it and takes back. */
export function forUs(journeyIn: (district: SwitchingDistrict) => Journey): (district: SwitchingDistrict) => Journey {
  return (district) => onLine(andOffLine(journeyIn(district)));
}
