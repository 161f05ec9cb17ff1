import { formatReadableTime } from '../../../core/common/time.ts';
import { DAY, HOUR, inMonth } from '../calendar.ts';
import type { Interchange } from '../events.ts';
import { filing, rejectedFiling } from '../filings.ts';
import { localDelivery } from '../journeys.ts';
import { OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import { type CarTruth, misrecorded } from '../truth.ts';
import { type Dispute, disputedAmount, refiled, type StagedFault } from './staging.ts';

/** A fault at our receipt or delivery of a car that comes to be loaded or unloaded. */
function atOur(
  side: 'receipt' | 'delivery',
  plant: (truth: CarTruth, event: Interchange, index: number) => Dispute | false,
): StagedFault {
  return {
    journey: localDelivery,
    plant(truth) {
      const interchanges = truth.events.filter((event) => event.kind === 'interchange');
      const event = required(
        interchanges.find(({ road, to }) => (side === 'receipt' ? to : road) === OUR_ROAD),
        `our ${side}`,
      );
      return inMonth(event.at) && plant(truth, event, truth.events.indexOf(event));
    },
  };
}

const rejectedReport = atOur('delivery', (truth, event) => ({
  truth: refiled(truth, event, { deliveries: [rejectedFiling(event)] }),
  error: {
    kind: 'rejected-report',
    story: `The delivery of ${formatReadableTime(event.at)} named a station that is no junction, and was never sent again.`,
  },
}));

const receiptOverruled = atOur('receipt', (truth, event) => ({
  truth: refiled(truth, event, { receipts: [filing(event, 3.5 * HOUR)] }),
  error: {
    kind: 'report-overruled',
    counterparty: event.road,
    direction: 'none',
    ...disputedAmount(truth, event.at, event.at + 3.5 * HOUR),
    story: `${OUR_ROAD} reported the receipt of ${formatReadableTime(event.at)} three and a half hours late, so ${event.road}'s time stands.`,
  },
}));

const timeSplit = atOur('delivery', (truth, event, index) => {
  const midpoint = event.at + 7 * HOUR;
  return (
    required(truth.events[index + 1], 'a departure').at > midpoint && {
      truth: refiled(truth, event, { receipts: [filing(event, 14 * HOUR + 1)] }),
      error: {
        kind: 'report-overruled',
        counterparty: event.to,
        direction: 'none',
        ...disputedAmount(truth, event.at, midpoint),
        story: `${event.to} reported the delivery of ${formatReadableTime(event.at)} 14 hours late, and LCS split the difference.`,
      },
    }
  );
});

/** Both roads report the true time, and the verified advice has the next day's. */
function adviceADayLate(side: 'receipt' | 'delivery'): StagedFault {
  return atOur(side, (right, event) => {
    const late = event.at + DAY;
    const ruling = { code: 'V' } as const;
    const handovers = right.handovers.map((each) => (each.at === event.at ? { ...each, at: late, ruling } : each));
    const truth = misrecorded(right, { handovers });
    return (
      !right.events.some(
        ({ kind, at }) => (kind === 'release' || kind === 'interchange') && event.at < at && at <= late,
      ) && {
        truth,
        error: {
          kind: 'lcs-differs',
          counterparty: side === 'receipt' ? event.road : event.to,
          direction: side === 'receipt' ? 'owe' : 'recover',
          ...disputedAmount(right, event.at, late),
          story: `Both roads reported the ${side} of ${formatReadableTime(event.at)}, but the advice is dated a day later.`,
        },
      }
    );
  });
}

const gapCharged = atOur('delivery', (right, event, index) => {
  const truth = refiled(right, event, { deliveries: [], receipts: [] });
  const lastSeen = required(right.events[index - 1], 'an arrival');
  const gapAt = required(right.events[index + 1], 'a departure').at - 1;
  return {
    truth,
    error: {
      kind: 'gap-charged',
      counterparty: event.to,
      direction: 'recover',
      unconfirmed: true,
      ...disputedAmount(truth, lastSeen.at, gapAt),
      story: `Neither road reported the delivery of ${formatReadableTime(event.at)}, so ${OUR_ROAD} pays until the car moved on ${event.to}.`,
    },
  };
});

export const INTERCHANGE_FAULTS = [
  rejectedReport,
  receiptOverruled,
  timeSplit,
  adviceADayLate('delivery'),
  adviceADayLate('receipt'),
  gapCharged,
];
