import type { Finding } from '../findings/finding.ts';

/** The statement findings whose acceptance lets a run pay the car's balance. */
export const BALANCE_KINDS = ['overpaid', 'underpaid', 'wrong-rate', 'duplicate-line'];

export type RunAction = 'pay' | 'deduct';

/** What the next run does once a finding is accepted. A run has no part in what other roads pay for the road's own cars. */
export function runActionOf(
  { kind, direction }: { kind: string; direction: Finding['direction'] },
  isOwnCar: () => boolean,
): RunAction | null {
  if (kind === 'reclaimed-twice') return 'pay';
  if (direction === 'none' || !BALANCE_KINDS.includes(kind) || isOwnCar()) return null;
  return direction === 'owe' ? 'pay' : 'deduct';
}
