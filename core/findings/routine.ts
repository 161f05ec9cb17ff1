// A road may earn free time on every car. Such findings are shown together, so that they do not bury the discrepancies.
import { sum } from '../common/lists.ts';
import { counted, grouped } from '../common/words.ts';
import { FINDING_KINDS, type FindingKind } from './kinds.ts';
import { FINDING_STATES, type FindingState } from './status.ts';

export function isRoutine({ kind }: { kind: FindingKind }): boolean {
  return FINDING_KINDS[kind].routine === true;
}

export const ROUTINE_KINDS = (Object.keys(FINDING_KINDS) as FindingKind[]).filter((kind) => isRoutine({ kind }));

/** `Free time from NS` */
export function routineTitle({ counterparty }: { counterparty: string | null }): string {
  return `Free time from ${counterparty}`;
}

/** `open`, or `2 open, 340 claimed` */
export function formatStates(counts: Record<FindingState, number>): string {
  const states = FINDING_STATES.filter((state) => counts[state] > 0);
  return states.map((state) => (states.length > 1 ? `${grouped(counts[state])} ${state}` : state)).join(', ');
}

/** `3 findings`, or `3 findings and 2 lines of free time` */
export function formatFindingCount(reply: { count: number; routine: readonly { count: number }[] }): string {
  const others = counted(reply.count - sum(reply.routine, ({ count }) => count), 'finding');
  return reply.routine.length > 0 ? `${others} and ${counted(reply.routine.length, 'line')} of free time` : others;
}
