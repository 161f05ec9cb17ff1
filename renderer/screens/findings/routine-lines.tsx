import type { ReactNode } from 'react';
import { capitalized, sentences } from '../../../core/common/words.ts';
import { formatStates, routineTitle } from '../../../core/findings/routine.ts';
import type { RoutineLine } from '../../../service/api/index.ts';
import { useFindingMonths, useStatus } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { useCall, useChange } from '../../client/use-call.ts';
import { Button, LinkButton } from '../../components/controls.tsx';
import { Badge, ErrorNotice } from '../../components/feedback.tsx';
import { routineCents, routineHref } from '../../components/routine.ts';
import { toast } from '../../components/toast.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import type { QueueFilters } from './queue-filters.ts';

function reclaimHref(number: number): string {
  return hrefTo('reclaims', { number: String(number) });
}

function Line({ line }: { line: RoutineLine }): ReactNode {
  const { kind, counterparty, cars, hours, states, sharedCars, elsewhereCents, unpricedCount, draft, reclaim } = line;
  const months = useFindingMonths();
  const { readOnly } = useStatus();
  const waiting = states.open + states.accepted;
  const sharedHref = routineHref(line, { sharedOnly: 'true' });
  const drafting = useChange('gather', ({ reclaims: [made], count }) => {
    if (!made) return;
    const left = waiting - count;
    const why =
      sharedCars > 0
        ? 'with a second ground for you to choose, or nothing to claim'
        : 'with no rate, or nothing to claim';
    toast({
      text: sentences(
        `${made.title} holds ${countOf(made.itemCount, 'finding')}, ${formatMoney(made.cents)}.`,
        left > 0 && `Left out: ${formatCount(left)} ${why}.`,
      ),
      action: left > 0 ? { label: 'Show', run: () => go(routineHref(line, { state: 'open' })) } : undefined,
    });
    go(reclaimHref(made.number));
  });
  const selection = { kind, counterparty: counterparty ?? undefined, state: 'live' } as const;
  return (
    <li aria-label={routineTitle(line)}>
      <a href={routineHref(line, { state: 'all' })}>{routineTitle(line)}</a>
      <span className="numeric">{countOf(cars, 'car')}</span>
      <span className="numeric">{formatCount(hours)} h</span>
      <strong className="numeric" title="Left to recover">
        {formatMoney(routineCents(line))}
      </strong>
      <span className="inline routine-notes small">
        <Badge>{capitalized(formatStates(states))}</Badge>
        {line.unconfirmedRecoverCents > 0 && (
          <span className="caution">{formatMoney(line.unconfirmedRecoverCents)} unconfirmed</span>
        )}
        {unpricedCount > 0 && <span className="caution">{formatCount(unpricedCount)} with no rate</span>}
        {sharedCars > 0 && <a href={sharedHref}>{countOf(sharedCars, 'car')} with a second ground</a>}
        {elsewhereCents > 0 && (
          <span className="muted" title="Hours that another finding also covers count there, and not in this line">
            {formatMoney(elsewhereCents)} counted elsewhere
          </span>
        )}
      </span>
      <span className="inline push">
        {reclaim !== null && <LinkButton href={reclaimHref(draft ?? reclaim)}>Reclaim {draft ?? reclaim}</LinkButton>}
        {waiting > 0 && !readOnly && (
          <Button
            disabled={drafting.isPending}
            onClick={() => drafting.mutate({ ...months, selection, number: draft ?? undefined })}
          >
            {draft === null ? 'Draft the reclaim' : 'Add the rest'}
          </Button>
        )}
      </span>
      <ErrorNotice error={drafting.error} />
    </li>
  );
}

/** One line for each counterparty. It covers the whole of the months shown, so the filters only say which lines are shown. */
export function RoutineLines({ filters }: { filters: QueueFilters }): ReactNode {
  const { kind, family, direction, counterparty, routine = true } = filters;
  const query = { ...useFindingMonths(), kind, family, direction, counterparty, routine, limit: 0 };
  const lines = useCall('findings', query, { keepPrevious: true }).data?.routine ?? [];
  if (lines.length === 0) return null;
  return (
    <ul className="panel routine-lines" aria-label="Free time">
      {lines.map((line) => (
        <Line key={routineTitle(line)} line={line} />
      ))}
    </ul>
  );
}
