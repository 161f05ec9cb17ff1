import type { Clock, Clocks } from '../common/clock.ts';
import { hoursIn, sharedHours, without } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import { buildCustodyPeriods } from '../liability/custody-periods.ts';
import { buildPeriods } from '../liability/periods.ts';
import { compareTransfers, postedTransfers } from '../liability/posted-transfers.ts';
import type { Timeline, Transfer } from '../liability/timeline.ts';
import type { EffectiveMovement, ReplayedInterchange, SetAside } from '../matching/replayed-interchange.ts';
import type { Reference } from '../reference/reference.ts';
import { withDdct } from './ddct/records.ts';
import { replayLcs } from './lcs/lcs.ts';
import { type CheckedTransfer, checkTransfers } from './transfers/checks.ts';
import { earnedRule4 } from './transfers/rule4.ts';
import { earnedRule5 } from './transfers/rule5-earned.ts';
import { earnedRule15 } from './transfers/rule15.ts';
import { cutTo, timesOnLineOf } from './transfers/time-on-line.ts';
import type { EarnedTransfer } from './transfers/verdicts.ts';

/** What a car's liability should have been. */
export interface Replay {
  timeline: Timeline;
  /** The result of LCS alone, before DDCT's records. */
  lcsChain: ReplayedInterchange[];
  /** The transfers that the events earn, whether or not Railinc posted them. */
  earned: EarnedTransfer[];
  checked: CheckedTransfer[];
  movements: EffectiveMovement[];
  setAside: SetAside[];
}

/** A car's history and replay as of one day. */
export interface ReplayedCar {
  history: CarHistory;
  /** Null when the ledger holds nothing that could make it differ from the official timeline. */
  replay: Replay | null;
  clocks: Clocks;
}

function timelineOf(history: CarHistory, chain: readonly ReplayedInterchange[], transfers: Transfer[]): Timeline {
  const { owner, movements, incidentAt } = history.record;
  const custodyPeriods = buildCustodyPeriods(chain, transfers, owner, incidentAt);
  const interchanges = chain.filter(({ code }) => code !== 'H');
  const periods = buildPeriods(custodyPeriods, transfers, movements);
  return { owner, interchanges, transfers, custodyPeriods, periods };
}

/** The replay's interchanges under Railinc's transfers: what the official timeline would be had LCS done the same. */
export function lcsTimeline(history: CarHistory, chain: readonly ReplayedInterchange[]): Timeline {
  return timelineOf(history, chain, postedTransfers(history.record.posted, chain));
}

/** Keeps a posted transfer, less any hours that fail an edit, where the ledger lacks the events to compute one. */
function effectiveParts({ transfer, faults, contradiction }: CheckedTransfer, earned: readonly Transfer[]): Transfer[] {
  const { rule, holder } = transfer;
  if (earned.some((other) => other.rule === rule && other.holder === holder && sharedHours(other, transfer) > 0))
    return [];
  const barred = [
    ...faults.filter(({ edit, needsWholeTimeOnLine }) => edit !== 'late' && edit !== 'early' && !needsWholeTimeOnLine),
    ...(contradiction ? [contradiction] : []),
  ];
  if (barred.length === 0) return [transfer];
  const barredSpans = barred.flatMap(({ spans }) => spans);
  const left = without(transfer, barredSpans);
  return left.filter((span) => hoursIn(span) > 0).map((span) => cutTo(transfer, span));
}

function hasEvidence({ facts, official }: CarHistory, { switching }: Reference): boolean {
  const reports =
    facts.report.length + facts.movement.length + facts.offer.length + facts.waybill.length + facts.ddct.length;
  return (
    reports + official.transfers.length > 0 ||
    (switching.size > 0 && official.custodyPeriods.some(({ possession }) => switching.has(possession)))
  );
}

export function replayCar(history: CarHistory, reference: Reference, today: Clock): Replay {
  const { settings } = reference;
  const { owner, incidentAt } = history.record;
  const { chain: lcsChain, movements, setAside } = replayLcs(history, reference, today);
  const chain = withDdct(lcsChain, { owner, incidents: history.incidents, movements, settings, today });
  const custodyPeriods = buildCustodyPeriods(chain, [], owner, incidentAt);
  const earned = [
    ...earnedRule4(history, custodyPeriods, movements),
    ...(reference.switching.size > 0
      ? earnedRule5(history, timesOnLineOf(custodyPeriods), movements, reference, today)
      : []),
    ...earnedRule15(history, custodyPeriods, chain, settings, today),
  ];
  const checked = checkTransfers(history, lcsChain, reference);
  const transfers = [...earned, ...checked.flatMap((one) => effectiveParts(one, earned))].sort(compareTransfers);
  return { timeline: timelineOf(history, chain, transfers), lcsChain, earned, checked, movements, setAside };
}

export function replayed(history: CarHistory, reference: Reference, clocks: Clocks): ReplayedCar {
  const replay = hasEvidence(history, reference) ? replayCar(history, reference, clocks.today) : null;
  return { history, clocks, replay };
}
