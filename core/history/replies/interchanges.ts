// A reply to a query fills holes in the official record. It never changes or repeats what an advice says.

import { groupBy } from '../../common/lists.ts';
import { contains, hourOf } from '../../common/time.ts';
import { type OfficialRecord, officialTimeline } from '../../liability/official.ts';
import type { Interchange } from '../../liability/timeline.ts';
import type { InterchangeKey } from '../../matching/duplicates.ts';
import { AGING_MINUTES } from '../../matching/replayed-interchange.ts';
import type { CarFacts } from '../../records/car-facts.ts';
import type { RepliedInterchange } from '../../records/event-reports.ts';
import type { DataTypeCode } from '../../records/facts.ts';
import { compareReplied, originOf } from './copies.ts';

/** The query that asks for LCS's own interchanges. The others list the roads' reports (§7.1). */
const LCS_QUERY = 'Q41';

/** The codes under which LCS took its hour from this side's report, or made the record itself (§6.3.2, §6.4.3). */
const KEEPS_HOUR = { delivery: 'VWDOSCGTKLMQ', receipt: 'VRPCGTZKLMQ' };
const NOTICES = 'HEFI';

type Settled = RepliedInterchange & { code: DataTypeCode };

/**
 * Whether the record gives the official hour and roads. It does not if LCS has not processed it, or changed its time.
 */
export function isSettled(replied: RepliedInterchange): replied is Settled {
  const { query, side, code } = replied;
  if (code === null || NOTICES.includes(code)) return false;
  return query === LCS_QUERY || KEEPS_HOUR[side].includes(code);
}

export function isSameInterchange(a: InterchangeKey, b: InterchangeKey): boolean {
  return hourOf(a.at) === hourOf(b.at) && a.from === b.from && a.to === b.to;
}

/** One for each hour and pair of roads, the most trusted first: a Q41's, then the latest reply's. */
function candidatesOf(replied: readonly RepliedInterchange[]): Interchange[] {
  const byTrust = (a: Settled, b: Settled): number =>
    Number(b.query === LCS_QUERY) - Number(a.query === LCS_QUERY) || compareReplied(b, a);
  const groups = [...groupBy(replied, ({ at, from, to }) => `${at}|${from}|${to}`).values()].flatMap((copies) => {
    const settled = copies.filter(isSettled).sort(byTrust);
    const [best] = settled;
    const isRuledOut = copies.some(({ code, sentAt }) => code === 'I' && settled.every((one) => one.sentAt < sentAt));
    return best && !isRuledOut ? [{ best, settled }] : [];
  });
  return groups
    .sort((a, b) => byTrust(a.best, b.best))
    .map(({ best, settled }) => {
      const { at, from, to, status, code } = best;
      return { at, from, to, splc: '', status, code, evidence: settled, reply: originOf(best) };
    });
}

/** The `known` interchanges show whether the car came back between the two, as one that shuttles over a junction does. */
function repeats(one: Interchange, other: Interchange, known: readonly InterchangeKey[]): boolean {
  if (one.to !== other.to) return false;
  // An advice names the liable road as the from-road, and a report the road that had the car.
  if (hourOf(one.at) === hourOf(other.at)) return one.from === other.from || one.code === other.code;
  const isNear = one.from === other.from && Math.abs(one.at - other.at) <= AGING_MINUTES;
  const [first, last] = [hourOf(Math.min(one.at, other.at)), hourOf(Math.max(one.at, other.at))];
  // Within an hour the order is not known, so a return in the hour of either counts.
  return isNear && !known.some(({ at, to }) => to === one.from && hourOf(at) >= first && hourOf(at) <= last);
}

/** LCS counts a Rule 15 transfer as an interchange (§5.8.1), but the car stays where it is. */
function isTransfer({ at, from, to }: Interchange, { posted }: OfficialRecord): boolean {
  return posted.some(({ notice: { type, start, holder, responsible } }) => {
    const roads = type === 83 ? { from: responsible, to: holder } : { from: holder, to: responsible };
    return [82, 83, 86].includes(type) && isSameInterchange({ at, from, to }, { at: start, ...roads });
  });
}

/** The earliest minute of its hour that fits the rest of the ledger. No minute changes the hours (§5.2.5). */
function placed(
  interchange: Interchange,
  locations: readonly { at: number; road: string }[],
  facts: CarFacts,
): Interchange {
  const reports = facts.report
    .filter(({ action }) => action !== 'delete')
    .filter((one) => isSameInterchange(one, interchange));
  const [report] = reports.sort(
    (a, b) =>
      Number(b.side === 'delivery') - Number(a.side === 'delivery') || a.at - b.at || Number(a.splc) - Number(b.splc),
  );
  if (report) return { ...interchange, at: report.at, splc: report.splc };
  const earlier = locations.filter(
    ({ at, road }) => road === interchange.from && hourOf(at) === hourOf(interchange.at),
  );
  return { ...interchange, at: Math.max(interchange.at, ...earlier.map(({ at }) => at)) };
}

/** Between two advices that connect, keeps a road's report only if the chain still connects with it. */
function withoutBreaks(added: readonly Interchange[], record: OfficialRecord): Interchange[] {
  if (added.length === 0) return [];
  const merged = officialTimeline({ ...record, opening: null, interchanges: [...record.interchanges, ...added] });
  const breaks = merged.custodyPeriods.filter(({ unconfirmed }) => unconfirmed);
  const broken = officialTimeline(record).custodyPeriods.filter(
    (custodyPeriod) =>
      custodyPeriod.closedBy &&
      !custodyPeriod.unconfirmed &&
      breaks.some(({ end }) => end > custodyPeriod.start && end <= custodyPeriod.end),
  );
  return added.filter(
    ({ at, reply }) => reply?.query === LCS_QUERY || !broken.some((custodyPeriod) => contains(custodyPeriod, at)),
  );
}

/** The interchanges that replies add to those of `record`, in order of time. */
export function repliedInterchanges(
  replied: readonly RepliedInterchange[],
  record: OfficialRecord,
  facts: CarFacts,
): Interchange[] {
  const candidates = candidatesOf(replied).filter(
    (one) =>
      !isTransfer(one, record) &&
      !facts.overruled.some(
        (report) => isSameInterchange(report, one) && hourOf(report.officialAt ?? Infinity) !== hourOf(one.at),
      ),
  );
  const known = [...record.interchanges, ...candidates];
  const taken: Interchange[] = [];
  for (const one of candidates) {
    if (![...record.interchanges, ...taken].some((other) => repeats(one, other, known))) taken.push(one);
  }

  const locations = [
    ...record.interchanges.map(({ at, to }) => ({ at, road: to })),
    ...facts.movement,
    // An interchange ends an open Rule 15 transfer only if it comes after its start.
    ...record.posted.flatMap(({ notice }) =>
      [0, 1].map((later) => ({ at: notice.start + later, road: notice.holder })),
    ),
  ];
  const reported = taken.map((one) => placed(one, [], facts));
  const arrivals = reported.map(({ at, to }) => ({ at, road: to }));
  let added = taken.map((one) => placed(one, [...locations, ...arrivals], facts));

  // An earlier interchange would replace the opening on-hand advice, so allow that only if a reply confirms the advice.
  const { opening } = record;
  if (opening && !added.some(({ at, to }) => to === opening.to && hourOf(at) === hourOf(opening.at))) {
    added = added.filter(({ at }) => at > opening.at);
  }
  return withoutBreaks(added, record).sort((a, b) => a.at - b.at);
}
