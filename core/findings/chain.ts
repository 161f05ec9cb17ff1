import { carName } from '../car.ts';
import { deliveryWithoutReceipt, lacksDeliveryBefore } from '../doubts/chain.ts';
import { heldBy } from '../liability/custody.ts';
import { nameInterchange } from '../liability/explain.ts';
import type { Interchange, Stay } from '../liability/timeline.ts';
import { contains, formatTime, overlap, spellTime } from '../time.ts';
import { type CarMonth, disputedHours, finding, officialStake, spellStake, stakeOf } from './car-month.ts';
import type { Finding } from './finding.ts';

export function interchangeSubject({ at, from, to }: Pick<Interchange, 'at' | 'from' | 'to'>): string {
  return `${formatTime(at)}.${from}.${to}`;
}

export function onHandSubject({ at, to }: Interchange): string {
  return `${formatTime(at)}.${to}`;
}

function brokenChain(carMonth: CarMonth, stay: Stay, next: Interchange): Finding {
  const { book, history } = carMonth;
  const { owner } = history.equipment;
  const stake = officialStake(carMonth, stay, stay.liable);
  const holder = stay.mark ?? stay.possession;
  const advice =
    next.code === 'H'
      ? `an on-hand advice has it on ${next.to} from ${spellTime(next.at)}`
      : `the next advice is ${nameInterchange(next)}`;
  return finding(history.car, {
    ...(lacksDeliveryBefore(next, stay.liable)
      ? { kind: 'on-hand-mismatch', subject: onHandSubject(next) }
      : { kind: 'broken-chain', subject: interchangeSubject(next) }),
    counterparty: book.road === owner && stay.liable !== owner ? stay.liable : next.from || null,
    ...stake,
    unconfirmed: true,
    explanation:
      `${carName(history.car)} was with ${holder} from ${spellTime(stay.start)}, but ${advice}. ` +
      `At least one interchange between is missing, so up to ${spellStake(stake)} ` +
      `shown against ${stay.liable} this month may be another road's.`,
    remedy: `Ask Railinc for the car's interchanges between those times and import them. Until then, treat the hours as unconfirmed.`,
    evidence: [...(stay.openedBy?.evidence ?? []), ...next.evidence],
  });
}

function noOpening(carMonth: CarMonth, delivery: Interchange, lastKnown: Stay | null): Finding {
  const { book, history } = carMonth;
  const status = delivery.status === 'L' ? 'L' : 'E';
  const unknown = { start: lastKnown?.start ?? book.span.start, end: delivery.at, status } as const;
  const stake = stakeOf(disputedHours(carMonth, [unknown], book.road));
  return finding(history.car, {
    kind: 'no-opening',
    subject: interchangeSubject(delivery),
    counterparty: history.equipment.owner,
    ...stake,
    unconfirmed: true,
    explanation:
      `${book.road} delivered ${carName(history.car)} to ${delivery.to} on ${spellTime(delivery.at)}, but the ledger ` +
      `has no receipt${lastKnown ? ` since the car went to ${lastKnown.possession} on ${spellTime(lastKnown.start)}` : ''}. ` +
      `The hours before the delivery are not in the payables: up to ${spellStake(stake)} this month.`,
    remedy: 'Import the earlier advices or the on-hand advice that holds the receipt.',
    evidence: [...(lastKnown?.openedBy?.evidence ?? []), ...delivery.evidence],
  });
}

/**
 * A road is told only of its own interchanges of foreign cars (§6.2), so a break is news only to the owner and to
 * the road thought to have the car. To the road that delivers, it is a missing receipt.
 */
export function chainFindings(carMonth: CarMonth): Finding[] {
  const { book, history } = carMonth;
  const { road, span } = book;
  const { stays, owner } = history.official;
  const findings: Finding[] = [];
  const first = deliveryWithoutReceipt(history);
  if (first?.from === road && road !== owner && contains(span, first.at))
    findings.push(noOpening(carMonth, first, null));
  for (const stay of stays) {
    const next = stay.closedBy;
    if (!stay.unconfirmed || !next) continue;
    // LCS takes a Rule 15 transfer as the delivery, so the chain breaks only after it.
    const held = stay.offer ? { ...stay, ...heldBy(stay.offer.responsible), start: stay.offer.start } : stay;
    const heldByRoad = stay.openedBy !== null && !held.mark && (held.liable === road || held.possession === road);
    if (road === owner || heldByRoad) {
      if (overlap(held, span) || contains(span, next.at)) findings.push(brokenChain(carMonth, held, next));
    } else if (next.from === road && stay.openedBy && contains(span, next.at)) {
      findings.push(noOpening(carMonth, next, held));
    }
  }
  return findings;
}
