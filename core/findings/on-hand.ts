import { carName } from '../common/car.ts';
import { isDdctMark } from '../common/marks.ts';
import { contains, formatDate, formatMonth, formatReadableTime, formatTime } from '../common/time.ts';
import { contradictedBy, omissions } from '../doubts/on-hand.ts';
import { type Doubt, doubtedParts } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import type { OnHandAdvice } from '../liability/on-hand.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Interchange } from '../liability/timeline.ts';
import {
  type CarMonth,
  disputedAmountOf,
  disputedHours,
  doubtContextOf,
  type FindingRule,
  finding,
  formatDisputedAmount,
} from './car-month.ts';
import type { DeclaredKinds, Direction, Finding } from './finding.ts';

const KINDS = {
  'on-hand-mismatch': {
    title: 'On-hand mismatch',
    family: 'record',
    severity: 'medium',
    hasMessage: true,
    explains: 'on-hand-mismatch',
  },
  'silent-car': { title: 'Silent car', family: 'record', severity: 'high', explains: 'silent-car' },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

const REMEDY = "Ask Railinc for the car's interchanges around those times and import them before paying or claiming.";

function mismatch(carMonth: CarMonth, advice: OnHandAdvice): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { official } = history;
  const { through } = advice;
  const periods = contradictedBy(history, advice);
  const period = periods.find(({ start, end }) => end > roadMonth.span.start && start < roadMonth.span.end);
  if (!period && !contains(roadMonth.span, through)) return [];
  const other = period ?? periods[0];
  if (!other) return [];

  const named = isDdctMark(advice.to) ? official.owner : advice.to;
  const ours = periods.filter(({ liable }) => liable === roadMonth.road);
  let direction: Direction = 'none';
  if (roadMonth.road !== official.owner) {
    if (roadMonth.road !== named && ours.length === 0) return [];
    direction = roadMonth.road === named ? 'owe' : 'recover';
  }
  const payer = direction === 'none' ? (named === official.owner ? other.liable : named) : roadMonth.road;
  const amount = disputedAmountOf(disputedHours(carMonth, direction === 'recover' ? ours : periods, payer));
  return [
    finding(history.car, {
      kind: 'on-hand-mismatch',
      subject: onHandSubject(advice),
      counterparty: roadMonth.road === official.owner ? payer : official.owner,
      direction: amount.hours > 0 ? direction : 'none',
      ...amount,
      unconfirmed: true,
      explanation:
        `Railinc's on-hand advice has ${advice.to} liable for ${carName(history.car)} from ${formatReadableTime(advice.at)} ` +
        `through ${formatDate(through)}, but the timeline has ${other.liable} from ${formatReadableTime(other.start)}. ` +
        `They differ by ${formatDisputedAmount(amount)} this month, so an advice is probably missing from the ledger.`,
      remedy: REMEDY,
      evidence: [...advice.evidence, ...periodEvidence(other)],
    }),
  ];
}

/** The hours charged to a road only because the ledger has no record that the car left it. */
function unproven(carMonth: CarMonth, kind: Kind, subject: string, doubts: readonly Doubt[]): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { owner } = history.equipment;
  const [doubt] = doubts;
  const parts = doubtedParts(periodsWithin(history.official, roadMonth.span), doubts);
  const payer = parts[0]?.liable;
  if (!doubt || !payer || (roadMonth.road !== payer && roadMonth.road !== owner)) return [];
  const amount = disputedAmountOf(disputedHours(carMonth, parts, payer));
  if (amount.hours === 0) return [];
  return [
    finding(history.car, {
      kind,
      subject,
      counterparty: roadMonth.road === owner ? payer : owner,
      ...amount,
      unconfirmed: true,
      explanation: `The timeline has ${payer} liable for ${carName(history.car)} for ${formatDisputedAmount(amount)} this month that may be another road's. ${doubt.reason()}`,
      remedy: `Check whether the car is still on ${payer}. If it left, ask Railinc for the car's interchanges and import them before paying or claiming.`,
      splc: null,
      evidence: doubt.evidence,
    }),
  ];
}

function onHandFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history, doubts } = carMonth;
  const omitted = doubts.some(({ kind }) => kind === 'on-hand-mismatch')
    ? omissions(doubtContextOf(carMonth, roadMonth))
    : [];
  return [
    ...history.onHand.flatMap((advice) => mismatch(carMonth, advice)),
    ...omitted.flatMap((one) => unproven(carMonth, 'on-hand-mismatch', `${formatMonth(one.run)}.omitted`, one.doubts)),
  ];
}

function silentCarFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, doubts } = carMonth;
  const silence = doubts.filter(({ kind, roads }) => kind === 'silent-car' && roads?.includes(roadMonth.road));
  return silence.length === 0 ? [] : unproven(carMonth, 'silent-car', roadMonth.road, silence);
}

export function onHandSubject({ at, to }: Interchange): string {
  return `${formatTime(at)}.${to}`;
}

export const ON_HAND_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find: (carMonth) => [...onHandFindings(carMonth), ...silentCarFindings(carMonth)],
};
