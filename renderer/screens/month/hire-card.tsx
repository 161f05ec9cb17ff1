import type { ReactNode } from 'react';
import type { MonthSummary } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { totalOf } from '../../components/hire/amounts.ts';
import { type Side, UNCONFIRMED_FIRST } from '../../components/hire/sides.ts';
import { countOf, formatDifference, formatMoney } from '../../format/numbers.ts';
import { BarList } from './bar-list.tsx';
import { DoubtReasons } from './doubt-reasons.tsx';
import { FigureCard, MOST_BARS } from './figure-card.tsx';

export function HireCard({ name, side, summary }: { name: string; side: Side; summary: MonthSummary }): ReactNode {
  const { parties, unpricedCars, unconfirmedCents, milesUnknownCars, earnedAt, earnedHours, earnedCents } =
    summary[side.name];
  const { cents } = totalOf(parties);
  const adjustment = summary.closing?.adjustments[side.name];
  const href = hrefTo(side.name);
  const rows = parties
    .toSorted((a, b) => (b.earnedCents ?? -1) - (a.earnedCents ?? -1))
    .slice(0, MOST_BARS)
    .map(({ party, earnedCents: cents, unpricedCars: unpriced, milesUnknownCars: unknown }) => ({
      label: party,
      cents,
      partial: unpriced > 0 || unknown > 0,
      href: hrefTo(side.name, { view: 'cars', party }),
    }));
  return (
    <FigureCard
      name={earnedAt ? `${name} to date` : name}
      cents={cents === null ? null : earnedCents}
      href={href}
      frozen={summary.closing !== null}
      note={`${countOf(earnedHours, 'hour')} · ${countOf(parties.length, side.party)}`}
      remarks={
        <>
          {earnedAt && cents !== null && (
            <p>
              <strong>{formatMoney(cents)}</strong> by month end if cars stay
            </p>
          )}
          {unconfirmedCents > 0 && (
            <div className="inline">
              <a className="caution" href={hrefTo(side.name, UNCONFIRMED_FIRST)}>
                {formatMoney(unconfirmedCents)} of {earnedAt ? 'that' : 'it'} is unconfirmed
              </a>
              {!summary.closing && <DoubtReasons doubts={summary.doubts} />}
            </div>
          )}
          {milesUnknownCars > 0 && (
            <a className="caution" href={hrefTo(side.name, { columns: 'breakdown' })}>
              Leaves out mileage that is unknown
            </a>
          )}
          {unpricedCars > 0 && (
            <a className="caution" href={hrefTo(side.name, { view: 'cars', unpriced: 'only' })}>
              Leaves out {countOf(unpricedCars, 'car')} with no rate
            </a>
          )}
          {adjustment && adjustment.count > 0 && (
            <a href={hrefTo('month', { view: 'adjustments', side: side.name })}>
              {formatDifference(adjustment.cents)} since the closing
            </a>
          )}
        </>
      }
      chartTitle={`By ${side.party}`}
      all={parties.length > MOST_BARS && <a href={href}>All {countOf(parties.length, side.party)}</a>}
    >
      {rows.length > 0 ? <BarList rows={rows} color="var(--blue-wash)" /> : <p className="muted">{side.advice}</p>}
    </FigureCard>
  );
}
