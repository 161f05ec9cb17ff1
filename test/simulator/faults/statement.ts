import { carNumber } from '../../../core/common/car.ts';
import { formatDate } from '../../../core/common/time.ts';
import { paymentOf } from '../books.ts';
import { DAY, hourOfMonth, inMonth } from '../calendar.ts';
import type { Rate } from '../fleets.ts';
import { isOwnerAccount } from '../handovers.ts';
import { centsFor, type Hire, hireOf } from '../hire.ts';
import { OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import { isRule15, type Relief } from '../reliefs.ts';
import type { CarTruth } from '../truth.ts';
import { type Fault, type PlantedError, type Planting, plainDeliveries } from './planting.ts';

/** Enough for an error to be worth a claim. */
const LEAST_HOURS = 36;

/** Puts `paid` on the statement in place of what is due. */
export function pay({ paperwork }: Planting, due: Hire, paid: Hire | null): void {
  const isDue = ({ car, payer }: Pick<Hire, 'car' | 'payer'>): boolean => car === due.car && payer === due.payer;
  const place = paperwork.payments.findIndex(isDue);
  paperwork.payments.splice(place, paperwork.payments.filter(isDue).length, ...(paid ? [paymentOf(paid)] : []));
}

export function difference(
  due: Hire,
  paidCents: number,
): Pick<PlantedError, 'car' | 'counterparty' | 'direction' | 'cents'> {
  const wePay = due.payer === OUR_ROAD;
  const direction = paidCents > due.cents === wePay ? 'recover' : 'owe';
  return {
    car: due.car,
    counterparty: wePay ? due.owner : due.payer,
    direction,
    cents: Math.abs(paidCents - due.cents),
  };
}

/** What the books of `payers` believe: that `party` was liable from `start` to `end`. */
interface Misbelief {
  payers: string[];
  party: string;
  start: number;
  end: number;
  story: string;
}

/** The payers pay by their own idea of who was liable. */
function wrongHours(what: string, misbelief: (truth: CarTruth) => Misbelief | undefined): Fault {
  const outcomes = (truth: CarTruth): { due: Hire; paid: Hire | null; story: string }[] | undefined => {
    const belief = misbelief(truth);
    if (!belief || hourOfMonth(belief.end) - hourOfMonth(belief.start) < LEAST_HOURS) return undefined;
    const believed = [...truth.liable].fill(belief.party, hourOfMonth(belief.start), hourOfMonth(belief.end));
    const found = belief.payers.flatMap((payer) => {
      const due = hireOf(truth, payer);
      return due?.rate.hour[0] ? { due, paid: hireOf(truth, payer, believed), story: belief.story } : [];
    });
    return found.length === belief.payers.length ? found : undefined;
  };
  return (planting) =>
    planting.claim(what, outcomes)[1].map(({ due, paid, story }) => {
      pay(planting, due, paid);
      const excess = (paid?.hours ?? 0) - due.hours;
      return {
        kind: excess > 0 ? 'overpaid' : 'underpaid',
        ...difference(due, paid?.cents ?? 0),
        hours: Math.abs(excess),
        story,
      };
    });
}

/** A payer's books miss a transfer, and leave its hours with the road that had the car. */
function missedTransfer(payer: 'holder' | 'responsible', wanted: (relief: Relief, truth: CarTruth) => boolean): Fault {
  return wrongHours('a transfer to miss', (truth) => {
    const relief = truth.reliefs.find((each) => inMonth(each.start) && wanted(each, truth));
    if (!relief) return undefined;
    const { holder, responsible, start, end } = relief;
    const story = `${relief[payer]} missed the Rule ${isRule15(relief) ? 15 : 5} transfer of ${formatDate(start)} from ${holder} to ${responsible}.`;
    return { payers: [relief[payer]], party: holder, start, end, story };
  });
}

const paidThroughDamage = wrongHours('a DDCT period on our line', ({ handovers }) => {
  const opening = handovers.find(({ from, to, at }) => from === OUR_ROAD && isOwnerAccount(to) && inMonth(at));
  const closing = opening && handovers.find(({ at, to }) => at > opening.at && !isOwnerAccount(to));
  if (!opening || !closing) return undefined;
  const story = `${OUR_ROAD} kept paying after the car went into ${opening.to} on ${formatDate(opening.at)}.`;
  return { payers: [OUR_ROAD], party: OUR_ROAD, start: opening.at, end: closing.at, story };
});

/** A delivery is booked three days late: by us for a foreign car, or by both roads for a car of ours. */
function lateDelivery(ourCar: boolean): Fault {
  return wrongHours('a delivery to book late', (truth) => {
    if ((truth.fleet.owner === OUR_ROAD) !== ourCar) return undefined;
    const delivery = plainDeliveries(truth).find(({ from }) => (from === OUR_ROAD) !== ourCar);
    if (!delivery) return undefined;
    const { from, to, at, nextAt } = delivery;
    const end = Math.min(at + 3 * DAY, nextAt);
    const story = `${from} paid on to ${formatDate(end)} for a car that it delivered to ${to} on ${formatDate(at)}.`;
    return { payers: ourCar ? [from, to] : [from], party: from, start: at, end, story };
  });
}

function claimHire(planting: Planting, wanted: (hire: Hire) => boolean): Hire {
  const { hires } = planting.month;
  return planting.claim('a line of hire', ({ car }) =>
    hires.find((hire) => hire.car === car && hire.hours >= 2 * LEAST_HOURS && wanted(hire)),
  )[1];
}

/** The payer takes another of the mark's rows than the one that applies. */
function wrongRate(wanted: (hire: Hire) => boolean, mistaken: (rate: Rate) => boolean, story: string): Fault {
  return (planting) => {
    const due = claimHire(planting, wanted);
    const rate = planting.paperwork.rates.find((each) => each.mark === due.rate.mark && mistaken(each));
    const cents = centsFor(due, required(rate, 'a rate to mistake'));
    pay(planting, due, { ...due, cents });
    return [{ kind: 'wrong-rate', ...difference(due, cents), hours: due.hours, story: `${due.payer} ${story}` }];
  };
}

const duplicateLine: Fault = (planting) => {
  const due = claimHire(planting, ({ payer, rate }) => payer === OUR_ROAD && rate.hour[0] > 0);
  const { payments } = planting.paperwork;
  pay(planting, due, due);
  payments.splice(
    payments.findIndex(({ car }) => car === due.car),
    0,
    paymentOf(due),
  );
  const story = `The line is on ${OUR_ROAD}'s statement twice.`;
  return [{ kind: 'duplicate-line', ...difference(due, 2 * due.cents), hours: due.hours, story }];
};

/** The rates table has a hole: one mark's row is split into the ranges below and above one car. */
const missingRate: Fault = (planting) => {
  const { car, owner, hours, rate } = claimHire(planting, (hire) => hire.rate.mark === 'CVE');
  const { paperwork } = planting;
  const ranges: [number, number][] = [
    [1, carNumber(car) - 1],
    [carNumber(car) + 1, 999],
  ];
  paperwork.rates = paperwork.rates.flatMap((row) =>
    row.mark === rate.mark ? ranges.map((numbers) => ({ ...row, numbers })) : row,
  );
  const story = `The car's number falls between the two ${rate.mark} ranges of the rates table.`;
  return [{ kind: 'missing-rate', car, counterparty: owner, direction: 'none', hours, cents: null, story }];
};

export const STATEMENT_FAULTS: Fault[] = [
  missingRate,
  paidThroughDamage,
  missedTransfer('holder', ({ type, holder }) => type === 80 && holder === OUR_ROAD),
  lateDelivery(false),
  missedTransfer('responsible', ({ type, responsible }) => type === 80 && responsible === OUR_ROAD),
  missedTransfer(
    'responsible',
    ({ type, responsible }, { fleet }) => type !== 96 && fleet.owner === OUR_ROAD && responsible !== OUR_ROAD,
  ),
  lateDelivery(true),
  wrongRate(
    ({ payer, rate }) => rate.road === payer && payer === OUR_ROAD,
    ({ road, numbers }) => !road && !!numbers,
    "paid the series' rate in place of its bilateral rate.",
  ),
  wrongRate(
    ({ payer, rate }) => payer !== OUR_ROAD && !!rate.appurtenance,
    ({ numbers }) => !numbers,
    "paid the mark's general rate in place of the series' rate.",
  ),
  duplicateLine,
];
