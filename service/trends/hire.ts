import { monthTitle } from '../../core/common/american-dates.ts';
import { compareText, groupBy, sum } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import { connectionName, isOtherConnection } from '../../core/hire/connections.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import { findClosing } from '../../db/decisions/closings.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { type CostSum, costSums } from '../../db/results/trends.ts';
import { hireSummary } from '../hire/hire.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { CostGroup, HireTrends } from './types.ts';

function costGroup(key: string, name: string, parts: readonly CostSum[]): CostGroup {
  const total = (figure: Exclude<keyof CostSum, 'key'>): number => sum(parts, (part) => part[figure]);
  const [cars, ratedCars, hours, cents] = [total('cars'), total('ratedCars'), total('hours'), total('cents')];
  return {
    key,
    name,
    cars,
    ratedCars,
    unpricedCars: total('unpricedCars'),
    milesUnknownCars: total('milesUnknownCars'),
    hours,
    cents: cars > 0 && ratedCars === 0 ? null : cents,
    unconfirmedCents: total('unconfirmedCents'),
    centsPerCar: ratedCars === 0 ? null : Math.round(cents / ratedCars),
    hoursPerCar: cars === 0 ? null : Math.round((10 * hours) / cars) / 10,
  };
}

/** The largest amount comes first, and the groups that are not roads come last. */
function ranked(parts: readonly CostSum[]): CostGroup[] {
  const groups = Array.from(
    groupBy(parts, ({ key }) => key),
    ([key, same]) => costGroup(key, connectionName(key), same),
  );
  return groups.sort(
    (a, b) =>
      Number(isOtherConnection(a.key)) - Number(isOtherConnection(b.key)) ||
      (b.cents ?? -1) - (a.cents ?? -1) ||
      compareText(a.key, b.key),
  );
}

/** A closed month gives its frozen figures, as Payables does. */
export function hireTrends(ledger: Ledger, roadMonths: readonly StoredRoadMonth[]): HireTrends {
  const { db } = ledger;
  const months = roadMonths.map((roadMonth) => {
    const lines = { roadMonth: roadMonth.id, closing: findClosing(db, roadMonth)?.id ?? null };
    const sums = costSums(db, lines);
    const status = { closed: lines.closing !== null, provisional: ledger.today() < analysisAt(roadMonth.month) };
    return { month: formatMonth(roadMonth.month), status, ...sums };
  });
  const owners = months.flatMap((one) => one.owners);
  const { earnedAt, earnedCents, totalCents } = hireSummary(ledger, roadMonths, 'payables', {});
  return {
    total: costGroup('total', 'Total', owners),
    earned: { earnedAt, earnedCents, totalCents },
    owners: ranked(owners),
    connections: ranked(months.flatMap((one) => one.connections)),
    months: months.map((one) => ({ ...costGroup(one.month, monthTitle(one.month), one.owners), ...one.status })),
  };
}
