import { carName } from '../car.ts';
import type { Advice } from '../facts.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodAt, periodsWithin } from '../liability/periods.ts';
import type { Period } from '../liability/timeline.ts';
import { groupBy } from '../lists.ts';
import { isDdctMark } from '../marks.ts';
import { contains, dateOf, formatDate, formatTime, type Minute, monthOf, monthStart, spellTime } from '../time.ts';
import { type CarMonth, disputedHours, finding, spellStake, stakeOf } from './car-month.ts';
import type { Direction, Finding } from './finding.ts';

/** The analysis runs in the 121st hour of a month (§6.3.6); a day either side allows for zones and queues. */
const ANALYSIS_DAYS = [5, 6, 7];

/**
 * The last minute that an on-hand advice speaks for. One sent by the analysis covers the month just ended. One sent
 * on another day is a copy of unknown age, and is only known to cover the month of its own date.
 */
function vouchedThrough(advice: Advice): Minute {
  const sentMonth = monthOf(advice.sentAt);
  if (sentMonth <= monthOf(advice.at)) return advice.at;
  const firstUncovered = ANALYSIS_DAYS.includes(dateOf(advice.sentAt).day) ? sentMonth : monthOf(advice.at) + 1;
  return monthStart(firstUncovered) - 1;
}

/** Under a Rule 5 transfer the advice names the switch road, and under Rule 15 the delinquent one (§6.3.6). */
function agrees(period: Period, road: string): boolean {
  if (period.mark && isDdctMark(road)) return true;
  return road === period.liable || road === period.stay.liable || road === period.possession;
}

function mismatch(carMonth: CarMonth, advice: Advice, through: Minute, copies: Advice[]): Finding[] {
  const { book, history } = carMonth;
  const { official } = history;
  const disagrees = [advice.at, through].some((at) => {
    const period = periodAt(official, at);
    return period !== null && !agrees(period, advice.to);
  });
  if (!disagrees) return [];
  const periods = periodsWithin(official, { start: advice.at, end: through + 1 }).filter(
    (period) => !agrees(period, advice.to),
  );
  const period = periods.find(({ start, end }) => end > book.span.start && start < book.span.end);
  if (!period && !contains(book.span, through)) return [];
  const other = period ?? periods[0];
  if (!other) return [];

  const named = isDdctMark(advice.to) ? official.owner : advice.to;
  const ours = periods.filter(({ liable }) => liable === book.road);
  let direction: Direction = 'none';
  if (book.road !== official.owner) {
    if (book.road !== named && ours.length === 0) return [];
    direction = book.road === named ? 'owe' : 'recover';
  }
  const payer = direction === 'none' ? (named === official.owner ? other.liable : named) : book.road;
  const stake = stakeOf(disputedHours(carMonth, direction === 'recover' ? ours : periods, payer));
  return [
    finding(history.car, {
      kind: 'on-hand-mismatch',
      subject: `${formatTime(advice.at)}.${advice.to}`,
      counterparty: book.road === official.owner ? payer : official.owner,
      direction: stake.hours > 0 ? direction : 'none',
      ...stake,
      unconfirmed: true,
      explanation:
        `Railinc's on-hand advice has ${advice.to} liable for ${carName(history.car)} from ${spellTime(advice.at)} ` +
        `through ${formatDate(through)}, but the timeline has ${other.liable} from ${spellTime(other.start)}. ` +
        `They differ by ${spellStake(stake)} this month, so an advice is probably missing from the ledger.`,
      remedy: "Ask Railinc for the car's interchanges around those times and import them before paying or claiming.",
      evidence: [...copies, ...periodEvidence(other)],
    }),
  ];
}

export function onHandFindings(carMonth: CarMonth): Finding[] {
  const onHand = carMonth.history.facts.advice.filter((advice) => advice.code === 'H');
  if (onHand.length === 0) return [];
  return [...groupBy(onHand, (advice) => `${advice.at}|${advice.to}`).values()].flatMap((copies) => {
    const [advice] = copies;
    return advice ? mismatch(carMonth, advice, Math.max(...copies.map(vouchedThrough)), copies) : [];
  });
}
