import type { Clock, Clocks } from './clock.ts';
import { withDdct } from './ddct/records.ts';
import type { CarHistory } from './history.ts';
import { replayLcs } from './lcs/lcs.ts';
import type { Move, SetAside, StandingMovement } from './lcs/moves.ts';
import { buildPeriods } from './liability/periods.ts';
import { compareTransfers, postedTransfers } from './liability/posted-transfers.ts';
import { buildStays } from './liability/stays.ts';
import type { Timeline, Transfer } from './liability/timeline.ts';
import type { Reference } from './reference/reference.ts';
import { hoursIn, without } from './time.ts';
import { type CheckedTransfer, checkTransfers } from './transfers/checks.ts';
import { earnedRule4 } from './transfers/rule4.ts';
import { earnedRule5 } from './transfers/rule5-earned.ts';
import { earnedRule15 } from './transfers/rule15.ts';
import type { EarnedTransfer } from './transfers/verdicts.ts';
import { cutTo, sharedHours, visitsOf } from './transfers/visits.ts';

/** What a car's liability should have been. */
export interface Replay {
  timeline: Timeline;
  /** The result of LCS alone, before DDCT's records. */
  lcsChain: Move[];
  /** The transfers that the events earn, whether or not Railinc posted them. */
  earned: EarnedTransfer[];
  checked: CheckedTransfer[];
  movements: StandingMovement[];
  setAside: SetAside[];
}

/** A car as it stands on one day. */
export interface ReplayedCar {
  history: CarHistory;
  /** Null when the ledger holds nothing by which it could differ from the official timeline. */
  replay: Replay | null;
  clocks: Clocks;
}

function timelineOf(history: CarHistory, chain: readonly Move[], transfers: Transfer[]): Timeline {
  const { owner, movements, incidentAt } = history.record;
  const stays = buildStays(chain, transfers, owner, incidentAt);
  const interchanges = chain.filter(({ code }) => code !== 'H');
  return { owner, interchanges, transfers, stays, periods: buildPeriods(stays, transfers, movements) };
}

/** The replay's interchanges under Railinc's transfers: what the official timeline would be had LCS done the same. */
export function lcsTimeline(history: CarHistory, chain: readonly Move[]): Timeline {
  return timelineOf(history, chain, postedTransfers(history.record.posted, chain));
}

/** A posted transfer stands in where the ledger lacks the events to work one out, less the hours that it may not move. */
function standingParts({ transfer, faults, contradiction }: CheckedTransfer, earned: readonly Transfer[]): Transfer[] {
  const { rule, holder } = transfer;
  if (earned.some((other) => other.rule === rule && other.holder === holder && sharedHours(other, transfer) > 0))
    return [];
  const barred = [
    ...faults.filter(({ edit, needsWholeVisit }) => edit !== 'late' && edit !== 'early' && !needsWholeVisit),
    ...(contradiction ? [contradiction] : []),
  ];
  if (barred.length === 0) return [transfer];
  const left = without(
    transfer,
    barred.flatMap(({ spans }) => spans),
  );
  return left.filter((span) => hoursIn(span) > 0).map((span) => cutTo(transfer, span));
}

function hasEvidence({ facts, official }: CarHistory, { switching }: Reference): boolean {
  const reports =
    facts.report.length + facts.movement.length + facts.offer.length + facts.waybill.length + facts.ddct.length;
  return (
    reports + official.transfers.length > 0 ||
    (switching.size > 0 && official.stays.some(({ possession }) => switching.has(possession)))
  );
}

export function replayCar(history: CarHistory, reference: Reference, today: Clock): Replay {
  const { settings } = reference;
  const { owner, incidentAt } = history.record;
  const { chain: lcsChain, movements, setAside } = replayLcs(history, reference, today);
  const chain = withDdct(lcsChain, { owner, incidents: history.incidents, movements, settings, today });
  const stays = buildStays(chain, [], owner, incidentAt);
  const earned = [
    ...earnedRule4(history, stays, movements),
    ...(reference.switching.size > 0 ? earnedRule5(history, visitsOf(stays), movements, reference, today) : []),
    ...earnedRule15(history, stays, chain, settings, today),
  ];
  const checked = checkTransfers(history, lcsChain, reference);
  const transfers = [...earned, ...checked.flatMap((one) => standingParts(one, earned))].sort(compareTransfers);
  return { timeline: timelineOf(history, chain, transfers), lcsChain, earned, checked, movements, setAside };
}

export function replayed(history: CarHistory, reference: Reference, clocks: Clocks): ReplayedCar {
  return {
    history,
    clocks,
    replay: hasEvidence(history, reference) ? replayCar(history, reference, clocks.today) : null,
  };
}
