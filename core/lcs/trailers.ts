// Trailers and containers can leave the rails, by an interchange to and from TRUK (§6.3.4).
import { type Car, carMark } from '../car.ts';
import type { Equipment } from '../reference/equipment.ts';
import { monthOf, monthStart } from '../time.ts';
import { AGEING_MINUTES, generated, type Move, type SetAside, type StandingMovement } from './moves.ts';
import type { Evidence } from './standing.ts';

/** Trailers' marks end in Z and containers' in U. A unit that the equipment table lacks is what its reports say. */
export function isTrailer(car: Car, { row }: Equipment, { reports, movements }: Evidence): boolean {
  if ((row && row.kind !== 'car') || /[UZ]$/.test(carMark(car))) return true;
  if (reports.some(({ intermodal }) => intermodal) || movements.some(({ intermodal }) => intermodal)) return true;
  return !row && reports.some(({ from, to }) => from === 'TRUK' || to === 'TRUK');
}

export function isOutGate(move: Move): boolean {
  return move.to === 'TRUK' && !move.advice;
}

export function isInGate(move: Move): boolean {
  return move.from === 'TRUK' && !move.advice;
}

/** Case 5: an ordinary interchange outranks its deliverer's out-gate, and its receiver's in-gate outranks it. */
export function withoutOutranked(chain: readonly Move[], setAside: SetAside[]): Move[] {
  const isOrdinary = ({ from, to, code }: Move): boolean => from !== 'TRUK' && to !== 'TRUK' && !'ZT'.includes(code);
  return chain.filter((move, index) => {
    const neighbours = [chain[index - 1], chain[index + 1]].filter(
      (other): other is Move => other !== undefined && Math.abs(other.at - move.at) <= AGEING_MINUTES,
    );
    const isOutranked = isOutGate(move)
      ? neighbours.some((other) => isOrdinary(other) && other.from === move.from)
      : isOrdinary(move) && !move.advice && neighbours.some((other) => isInGate(other) && other.to === move.to);
    if (isOutranked) for (const event of move.reports) setAside.push({ event, dismissal: 'outranked' });
    return !isOutranked;
  });
}

/** Cases 1 and 3: the interchange takes the time of the in-gate, whether or not an out-gate was reported. */
export function atInGate(liable: string, outGate: Move | null, inGate: Move): Move {
  if (!outGate) return { ...inGate, from: liable, code: 'T', step: 'truk-in-only' };
  const reports = [...outGate.reports, ...inGate.reports];
  return {
    ...inGate,
    from: liable,
    code: 'Z',
    step: 'truk-matched',
    reports,
    evidence: [...outGate.evidence, ...inGate.evidence],
  };
}

/** Case 2: a road that reports no in-gate is liable from the out-gate, but not from before the month of its first event. */
export function afterOutGate(liable: string, outGate: Move, first: StandingMovement): Move {
  const at = Math.max(outGate.at + 1, monthStart(monthOf(first.at)));
  const evidence = [...outGate.evidence, ...first.evidence];
  return generated('truk-out-only', 'T', Math.min(at, first.at), [liable, first.road], { ...outGate, evidence });
}
