// One car's contribution to a road month's totals of doubts.

import { groupBy, joined, sum } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { contains, hourOf } from '../common/time.ts';
import { isAdviceDue } from '../doubts/chain.ts';
import type { DoubtContext } from '../doubts/context.ts';
import { isOwnReport } from '../history/own-reports.ts';
import { type Doubt, type DoubtKind, doubtsAbout } from '../liability/doubt.ts';
import { doubtedHire, type Hire } from './hire.ts';

/** The hire that one kind of doubt touches. A doubt about hours that the timeline lacks has none. */
export interface DoubtTotal {
  kind: DoubtKind;
  hours: number;
  cents: number;
}

export function doubtTotalsOf(
  doubts: readonly Doubt[],
  lines: readonly Hire[],
  road: string,
  isOwner: boolean,
): DoubtTotal[] {
  if (doubts.length === 0) return [];
  // The road's own report puts a car in its month even when no advice gives it an hour.
  const reported = (isOwner ? doubts : doubtsAbout(doubts, road)).filter(({ kind }) => kind === 'unadvised-report');
  const bearing = [...reported, ...joined(lines, (line) => line.doubts)];
  return [...groupBy(bearing, ({ kind }) => kind)].map(([kind, same]) => {
    const parts = lines.map(({ payer, periods, rate }) => doubtedHire(periods, doubtsAbout(same, payer), rate));
    return { kind, hours: sum(parts, ({ hours }) => hours), cents: sum(parts, ({ cents }) => cents) };
  });
}

/** Counts the road's interchange reports that Railinc advised unchanged, and those that it did not advise. */
export interface ReportTally {
  isOwnCar: boolean;
  advised: number;
  unadvised: number;
}

/** Shows which subscription the feeds look like, whichever the settings name. */
export function reportTallyOf(context: DoubtContext, road: string): ReportTally | null {
  const { history, span } = context;
  const { evidence, official, unadvised, equipment } = history;
  if (evidence.reports.length === 0) return null;
  const tally = { isOwnCar: equipment.owner === road, advised: 0, unadvised: 0 };
  for (const report of evidence.reports) {
    const { at, from, to, status } = report;
    if (!contains(span, at) || !isOwnReport(report, [road]) || !isRailroad(from) || !isRailroad(to)) continue;
    const same = official.interchanges.find(
      (one) => hourOf(one.at) === hourOf(at) && one.from === from && one.to === to,
    );
    if (same && !same.isReported)
      tally.advised += Number(same.at === at && same.status === status && same.splc === report.splc);
    else if ((same || unadvised.some(({ reports }) => reports.includes(report))) && isAdviceDue(context, report))
      tally.unadvised += 1;
  }
  return tally.advised + tally.unadvised > 0 ? tally : null;
}
