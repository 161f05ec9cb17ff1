// Where liability and possession part ways: suppression, acceptance and haulage (§2.1, §6.3.5, §6.4.3).
import type { Clock } from '../../common/clock.ts';
import { MINUTES_PER_DAY, type Minute } from '../../common/time.ts';
import { custodyAfter } from '../../liability/custody.ts';
import type { Custody } from '../../liability/timeline.ts';
import { movesLiabilityOnly } from '../../matching/official-match.ts';
import { type EffectiveMovement, generated, type ReplayedInterchange } from '../../matching/replayed-interchange.ts';
import { agreementFor } from '../../reference/junctions.ts';
import type { Reference } from '../../reference/reference.ts';

export interface AccountRules {
  owner: string;
  reference: Reference;
  today: Clock;
  movements: readonly EffectiveMovement[];
  isUnderDdct(at: Minute): boolean;
}

/** The movement at which a car has changed between loaded and empty so many times since a move. */
export function loadChange(
  since: ReplayedInterchange,
  movements: readonly EffectiveMovement[],
  count: number,
): EffectiveMovement | undefined {
  let { status } = since;
  let changes = 0;
  return movements.find((movement) => {
    if (movement.at < since.at || movement.status === 'U') return false;
    if (status !== 'U' && movement.status !== status) changes += 1;
    status = movement.status;
    return changes >= count;
  });
}

function haulageStart(move: ReplayedInterchange, { reference, isUnderDdct }: AccountRules): ReplayedInterchange | null {
  const report = move.reports.find(({ action }) => action === 'haulage');
  const agreement = report && agreementFor(reference, report);
  if (!agreement || agreement.responsibleRoad === move.to || isUnderDdct(move.at)) return null;
  const evidence = [...report.evidence, agreement];
  return generated('haulage-start', 'L', move.at, [move.to, agreement.responsibleRoad], { ...move, evidence });
}

/** The Q record of a haulage that lapses before a time. */
function haulageLapse(
  start: ReplayedInterchange,
  before: Minute,
  { reference, movements, today }: AccountRules,
): ReplayedInterchange | null {
  const { haulageDays, haulageLoadChanges } = reference.settings;
  const change = loadChange(start, movements, haulageLoadChanges);
  const at = Math.min(start.at + haulageDays * MINUTES_PER_DAY, change?.at ?? Infinity);
  if (at >= before || !today.hasReached(at)) return null;
  const cause = at === change?.at ? change : { ...start, status: 'U' as const };
  return generated('haulage-lapsed', 'Q', at, [start.to, start.from], cause);
}

/** An advice for an entry that the replay has made already. */
function isMadeAlready(move: ReplayedInterchange, custody: Custody): boolean {
  if (move.step !== 'official' || custody.liable !== move.to) return false;
  return move.code === 'L'
    ? custody.basis === 'haulage'
    : (move.code === 'M' || move.code === 'Q') && custody.basis === 'possession';
}

/** LCS names the liable road as the from-road, whoever had the car. Handing it back to that road moves no hire. */
function fromLiableRoad(move: ReplayedInterchange, custody: Custody): ReplayedInterchange {
  if (move.step === 'official' || move.step === 'unseen-partner' || custody.mark) return move;
  if (move.code === 'C') return { ...move, from: custody.liable };
  if (custody.basis !== 'suppressed' || move.from !== custody.possession || move.code === 'S') return move;
  return move.to === custody.liable ? { ...move, code: 'S' } : { ...move, from: custody.liable };
}

export function withAccounts(physical: readonly ReplayedInterchange[], rules: AccountRules): ReplayedInterchange[] {
  const chain: ReplayedInterchange[] = [];
  let custody: Custody | null = null;
  /** The start of the haulage that is running, when the replay itself began it. */
  let haulage: ReplayedInterchange | null = null;
  const take = (move: ReplayedInterchange | null): void => {
    if (!move) return;
    chain.push(move);
    custody = custodyAfter(custody, move, rules.owner, null);
    if (move.step === 'haulage-start') haulage = move;
    else if (custody?.basis !== 'haulage') haulage = null;
  };
  for (const move of physical) {
    if (haulage) take(haulageLapse(haulage, move.at, rules));
    const before = custody as Custody | null;
    if (before && isMadeAlready(move, before)) {
      const made = chain.findLast(({ code, to }) => to === move.to && 'LMQ'.includes(code));
      if (made) made.advice ??= move.advice;
      continue;
    }
    if (before && move.code === 'C' && move.step !== 'official' && before.liable === move.to) continue;
    if (before?.basis === 'haulage' && haulage && move.from === before.possession && !movesLiabilityOnly(move)) {
      take(generated('haulage-end', 'M', move.at, [before.liable, before.possession], move));
    }
    take(before ? fromLiableRoad(move, before) : move);
    take(haulageStart(move, rules));
  }
  if (haulage) take(haulageLapse(haulage, Infinity, rules));
  return chain;
}
