import { sum } from '../../../core/common/lists.ts';
import { parseTime } from '../../../core/common/time.ts';
import { STATEMENT_CAUSES } from '../../../core/findings/causes.ts';
import { FAMILY_NAMES } from '../../../core/findings/families.ts';
import type { Direction, FindingFamily, StatementCause } from '../../../core/findings/finding.ts';
import { NONE } from '../../../core/findings/junction.ts';
import { FINDING_KINDS, type FindingKind } from '../../../core/findings/kinds.ts';
import { FINDING_STATES, type FindingState, LIVE_STATES } from '../../../core/findings/status.ts';
import type { FindingSelection } from '../../../service/api/index.ts';
import { oneOf, type Params } from '../../client/routing/route.ts';
import { DIRECTION_NAMES } from '../../format/terms.ts';

export type QueueState = NonNullable<FindingSelection['state']>;
export type QueueFilters = FindingSelection & { state: QueueState };

export const QUEUE_STATES: readonly QueueState[] = [...FINDING_STATES, 'live', 'all'];
export const KINDS = Object.keys(FINDING_KINDS) as FindingKind[];
export const DIRECTIONS = Object.keys(DIRECTION_NAMES) as Direction[];

export function statesIn(state: QueueState): readonly FindingState[] {
  if (state === 'all') return FINDING_STATES;
  return state === 'live' ? LIVE_STATES : [state];
}

/** Whether findings in this state can have money that is not yet settled. */
export function includesLive(state: QueueState): boolean {
  return statesIn(state).some((one) => statesIn('live').includes(one));
}

export function countIn(state: QueueState, counts: Record<FindingState, number>): number {
  return sum(statesIn(state), (one) => counts[one]);
}

/** The filters in an address. `only` names one finding, whatever its state. */
export function filtersIn(params: Params): QueueFilters {
  const { only, deadline } = params;
  if (only) return { state: 'all', ids: [only] };
  return {
    state: oneOf(params.state, QUEUE_STATES) ?? 'open',
    kind: oneOf(params.kind, KINDS),
    family: oneOf(params.family, Object.keys(FAMILY_NAMES) as FindingFamily[]),
    direction: oneOf(params.direction, DIRECTIONS),
    counterparty: (params.counterparty ?? params.party)?.trim().toUpperCase() || undefined,
    junction: params.junction,
    cause: oneOf(params.cause, [...(Object.keys(STATEMENT_CAUSES) as StatementCause[]), NONE]),
    deadline: deadline?.length === 10 && parseTime(deadline) !== null ? deadline : undefined,
    search: params.search?.trim() || undefined,
    changedOnly: params.changed ? true : undefined,
    inDraftOnly: params.inDraftOnly ? true : undefined,
    sharedOnly: params.sharedOnly ? true : undefined,
    routine: params.routine === 'false' ? false : undefined,
  };
}

/** What the list shows. Routine findings have their lines above it, until the clerk opens one or asks for a car. */
export function listedBy(filters: QueueFilters): QueueFilters {
  return filters.kind || filters.ids || filters.search ? filters : { ...filters, routine: false };
}

export function isFiltered({ state: _, ...others }: QueueFilters): boolean {
  return Object.values(others).some(Boolean);
}
