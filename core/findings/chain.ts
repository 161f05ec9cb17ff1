import { carName } from '../common/car.ts';
import { contains, formatReadableTime, formatTime, overlap } from '../common/time.ts';
import { deliveryWithoutReceipt, lacksDeliveryBefore } from '../doubts/chain.ts';
import { heldBy } from '../liability/custody.ts';
import { nameInterchange } from '../liability/explain.ts';
import type { CustodyPeriod, Interchange } from '../liability/timeline.ts';
import {
  type CarMonth,
  disputedAmountOf,
  disputedHours,
  type FindingRule,
  finding,
  formatDisputedAmount,
  officialDisputedAmount,
} from './car-month.ts';
import type { DeclaredKinds, Finding } from './finding.ts';
import { ON_HAND_RULE, onHandSubject } from './on-hand.ts';

const BREAK = { family: 'record', severity: 'medium', hasMessage: true, explains: 'broken-chain' } as const;
const KINDS = {
  'broken-chain': { title: 'Broken chain', ...BREAK },
  'no-opening': { title: 'No opening', ...BREAK },
  'on-hand-mismatch': ON_HAND_RULE.kinds['on-hand-mismatch'],
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

export function interchangeSubject({ at, from, to }: Pick<Interchange, 'at' | 'from' | 'to'>): string {
  return `${formatTime(at)}.${from}.${to}`;
}

function brokenChain(carMonth: CarMonth, custody: CustodyPeriod, next: Interchange): Finding<Kind> {
  const { roadMonth, history } = carMonth;
  const { owner } = history.equipment;
  const amount = officialDisputedAmount(carMonth, custody, custody.liable);
  const holder = custody.mark ?? custody.possession;
  const advice =
    next.code === 'H'
      ? `an on-hand advice has it on ${next.to} from ${formatReadableTime(next.at)}`
      : `the next advice is ${nameInterchange(next)}`;
  return finding(history.car, {
    ...(lacksDeliveryBefore(next, custody.liable)
      ? { kind: 'on-hand-mismatch', subject: onHandSubject(next) }
      : { kind: 'broken-chain', subject: interchangeSubject(next) }),
    counterparty: roadMonth.road === owner && custody.liable !== owner ? custody.liable : next.from || null,
    ...amount,
    unconfirmed: true,
    explanation:
      `${carName(history.car)} was with ${holder} from ${formatReadableTime(custody.start)}, but ${advice}. ` +
      `At least one interchange in between is missing, so up to ${formatDisputedAmount(amount)} ` +
      `shown against ${custody.liable} this month may be another road's.`,
    remedy: `Ask Railinc for the car's interchanges between those times and import them. Until then, treat the hours as unconfirmed.`,
    splc: next.splc,
    evidence: [...(custody.openedBy?.evidence ?? []), ...next.evidence],
  });
}

function noOpening(carMonth: CarMonth, delivery: Interchange, lastKnown: CustodyPeriod | null): Finding<Kind> {
  const { roadMonth, history } = carMonth;
  const status = delivery.status === 'L' ? 'L' : 'E';
  const unknown = { start: lastKnown?.start ?? roadMonth.span.start, end: delivery.at, status } as const;
  const amount = disputedAmountOf(disputedHours(carMonth, [unknown], roadMonth.road));
  return finding(history.car, {
    kind: 'no-opening',
    subject: interchangeSubject(delivery),
    counterparty: history.equipment.owner,
    ...amount,
    unconfirmed: true,
    explanation:
      `${roadMonth.road} delivered ${carName(history.car)} to ${delivery.to} on ${formatReadableTime(delivery.at)}, but the ledger ` +
      `has no receipt${lastKnown ? ` since the car went to ${lastKnown.possession} on ${formatReadableTime(lastKnown.start)}` : ''}. ` +
      `The hours before the delivery are not in the payables: up to ${formatDisputedAmount(amount)} this month.`,
    remedy: 'Import the earlier advices or the on-hand advice that holds the receipt.',
    splc: delivery.splc,
    evidence: [...(lastKnown?.openedBy?.evidence ?? []), ...delivery.evidence],
  });
}

/**
 * A road is advised only of its own interchanges of foreign cars (§6.2). So a break is a finding only for the owner and
 * for the road thought to have the car. For the delivering road, it is a missing receipt.
 */
function chainFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { road, span } = roadMonth;
  const { custodyPeriods, owner } = history.official;
  const findings: Finding<Kind>[] = [];
  const first = deliveryWithoutReceipt(history);
  if (first?.from === road && road !== owner && contains(span, first.at))
    findings.push(noOpening(carMonth, first, null));
  for (const custody of custodyPeriods) {
    const next = custody.closedBy;
    if (!custody.unconfirmed || !next) continue;
    // LCS takes a Rule 15 transfer as the delivery, so the chain breaks only after it.
    const held = custody.offer
      ? { ...custody, ...heldBy(custody.offer.responsible), start: custody.offer.start }
      : custody;
    const heldByRoad = custody.openedBy !== null && !held.mark && (held.liable === road || held.possession === road);
    if (road === owner || heldByRoad) {
      if (overlap(held, span) || contains(span, next.at)) findings.push(brokenChain(carMonth, held, next));
    } else if (next.from === road && custody.openedBy && contains(span, next.at)) {
      findings.push(noOpening(carMonth, next, held));
    }
  }
  return findings;
}

export const CHAIN_RULE: FindingRule<typeof KINDS> = { kinds: KINDS, find: chainFindings };
