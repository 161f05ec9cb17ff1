// Trailers and containers can leave the rails, by an interchange to and from TRUK (§6.3.4).
import type { Car } from '../../common/car.ts';
import { monthOf, monthStart } from '../../common/time.ts';
import type { Evidence } from '../../matching/effective-reports.ts';
import {
  AGING_MINUTES,
  type EffectiveMovement,
  generated,
  type ReplayedInterchange,
  type SetAside,
} from '../../matching/replayed-interchange.ts';
import { type Equipment, isTrailerOrContainer } from '../../reference/equipment.ts';

/** Trailers' marks end in Z and containers' in U. A unit that the equipment table lacks is what its reports say. */
export function isTrailer(car: Car, equipment: Equipment, { reports, movements }: Evidence): boolean {
  if (isTrailerOrContainer(car, equipment)) return true;
  if (reports.some(({ intermodal }) => intermodal) || movements.some(({ intermodal }) => intermodal)) return true;
  return !equipment.row && reports.some(({ from, to }) => from === 'TRUK' || to === 'TRUK');
}

export function isOutGate(interchange: ReplayedInterchange): boolean {
  return interchange.to === 'TRUK' && !interchange.advice;
}

export function isInGate(interchange: ReplayedInterchange): boolean {
  return interchange.from === 'TRUK' && !interchange.advice;
}

/** Case 5: an ordinary interchange outranks its deliverer's out-gate, and its receiver's in-gate outranks it. */
export function withoutOutranked(chain: readonly ReplayedInterchange[], setAside: SetAside[]): ReplayedInterchange[] {
  const isOrdinary = ({ from, to, code }: ReplayedInterchange): boolean =>
    from !== 'TRUK' && to !== 'TRUK' && !'ZT'.includes(code);
  return chain.filter((interchange, index) => {
    const neighbors = [chain[index - 1], chain[index + 1]].filter(
      (other): other is ReplayedInterchange =>
        other !== undefined && Math.abs(other.at - interchange.at) <= AGING_MINUTES,
    );
    const isOutranked = isOutGate(interchange)
      ? neighbors.some((other) => isOrdinary(other) && other.from === interchange.from)
      : isOrdinary(interchange) &&
        !interchange.advice &&
        neighbors.some((other) => isInGate(other) && other.to === interchange.to);
    if (isOutranked) for (const event of interchange.reports) setAside.push({ event, reason: 'outranked' });
    return !isOutranked;
  });
}

/** Cases 1 and 3: the interchange takes the time of the in-gate, whether or not an out-gate was reported. */
export function atInGate(
  liable: string,
  outGate: ReplayedInterchange | null,
  inGate: ReplayedInterchange,
): ReplayedInterchange {
  if (!outGate) return { ...inGate, from: liable, code: 'T', step: 'truk-in-only' };
  const reports = [...outGate.reports, ...inGate.reports];
  const evidence = [...outGate.evidence, ...inGate.evidence];
  return { ...inGate, from: liable, code: 'Z', step: 'truk-matched', reports, evidence };
}

/** Case 2: a road that reports no in-gate is liable from the out-gate, but not from before the month of its first event. */
export function afterOutGate(
  liable: string,
  outGate: ReplayedInterchange,
  first: EffectiveMovement,
): ReplayedInterchange {
  const at = Math.max(outGate.at + 1, monthStart(monthOf(first.at)));
  const evidence = [...outGate.evidence, ...first.evidence];
  return generated('truk-out-only', 'T', Math.min(at, first.at), [liable, first.road], { ...outGate, evidence });
}
