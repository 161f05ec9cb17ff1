import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import { formatFindingCount, isRoutine, routineTitle } from '../../../core/findings/routine.ts';
import { ErrorNotice } from '../../components/feedback.tsx';
import { routineCents, routineHref } from '../../components/routine.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { BarList } from './bar-list.tsx';
import { FigureCard, MOST_BARS } from './figure-card.tsx';
import { LeftOutOfRisk } from './left-out.tsx';
import { ShowAll } from './show-all.tsx';
import { useSelections } from './use-selections.ts';

const DIRECTIONS = {
  recover: {
    name: 'Recoverable',
    color: 'var(--green-wash)',
    advice: 'Nothing is left to recover. Import the month’s statements, if you have not, to check what was paid.',
  },
  owe: { name: 'At risk', color: 'var(--red-wash)', advice: 'No finding says that this road owes more.' },
};

export function FindingsCard({ direction }: { direction: keyof typeof DIRECTIONS }): ReactNode {
  const { name, color, advice } = DIRECTIONS[direction];
  const live = { state: 'live', direction } as const;
  const whole = useSelections([live]);
  const [figure] = whole.found ?? [];
  const causes = useSelections(
    (figure?.totals.kinds ?? []).filter((total) => !isRoutine(total)).map(({ kind }) => ({ ...live, kind })),
  );
  if (!figure)
    return (
      <div className="panel figure-card">
        <ErrorNotice error={whole.error} />
      </div>
    );

  const { count, routine, states, unpricedCount, unconfirmedRecoverCents, unconfirmedOweCents } = figure.totals;
  const unconfirmedCents = direction === 'owe' ? unconfirmedOweCents : unconfirmedRecoverCents;
  const rows = (causes.found ?? [])
    .map(({ selection, totals, cents, href }) => ({
      label: `${FINDING_KINDS[selection.kind].title} (${formatCount(totals.count)})`,
      cents,
      partial: totals.unpricedCount > 0,
      href,
    }))
    .concat(
      routine.map((line) => ({
        label: `${routineTitle(line)} (${countOf(line.cars, 'car')})`,
        cents: routineCents(line),
        partial: line.unpricedCount > 0,
        href: routineHref(line),
      })),
    )
    .sort((a, b) => (b.cents ?? 0) - (a.cents ?? 0));
  const claimed = states.claimed - sum(routine, (line) => line.states.claimed);
  const sharedCents = sum(rows, ({ cents }) => cents ?? 0) - (figure.cents ?? 0);
  return (
    <FigureCard
      name={name}
      cents={figure.cents}
      href={figure.href}
      note={`${formatFindingCount(figure.totals)}${claimed > 0 ? ` · ${formatCount(claimed)} in reclaims` : ''}`}
      remarks={
        <>
          {unconfirmedCents > 0 && <p className="caution">{formatMoney(unconfirmedCents)} of it is unconfirmed</p>}
          {direction === 'owe' ? (
            <LeftOutOfRisk totals={figure.totals} />
          ) : (
            unpricedCount > 0 && <p className="caution">Leaves out {countOf(unpricedCount, 'finding')} with no rate</p>
          )}
        </>
      }
      chartTitle="By cause"
      all={
        (rows.length > MOST_BARS || sharedCents > 0) && (
          <ShowAll label={`All ${countOf(rows.length, 'cause')}`} title={`${name} by cause`}>
            <BarList rows={rows} color={color} />
            <dl className="sums">
              {sharedCents > 0 && (
                <>
                  <dt>Less hours counted under more than one cause</dt>
                  <dd>{formatMoney(-sharedCents)}</dd>
                </>
              )}
              <dt>{name}</dt>
              <dd>{formatMoney(figure.cents)}</dd>
            </dl>
          </ShowAll>
        )
      }
    >
      <ErrorNotice error={causes.error} />
      {count === 0 && <p className="muted">{advice}</p>}
      {rows.length > 0 && <BarList rows={rows.slice(0, MOST_BARS)} color={color} />}
    </FigureCard>
  );
}
