// The cases in which liability differs from possession: suppression, acceptance and haulage (§2.1, §6.3.5, §6.4.3).
import type { Clock } from '../../common/clock.ts';
import { MINUTES_PER_DAY, type Minute } from '../../common/time.ts';
import { custodyAfter } from '../../liability/custody.ts';
import type { Custody } from '../../liability/timeline.ts';
import { movesLiabilityOnly } from '../../matching/official-match.ts';
import { type EffectiveMovement, generated, type ReplayedInterchange } from '../../matching/replayed-interchange.ts';
import { agreementFor } from '../../reference/junctions.ts';
import type { Reference } from '../../reference/reference.ts';

interface AccountRules {
  owner: string;
  reference: Reference;
  today: Clock;
  movements: readonly EffectiveMovement[];
  isUnderDdct(at: Minute): boolean;
}

/** The movements at which a car goes from loaded to empty or back, from an interchange on. */
export function loadChangesAfter(
  since: Pick<ReplayedInterchange, 'at' | 'status'>,
  movements: readonly EffectiveMovement[],
): EffectiveMovement[] {
  const known = movements.filter(({ at, status }) => at >= since.at && status !== 'U');
  return known.filter(({ status }, index) => !['U', status].includes((known[index - 1] ?? since).status));
}

/** When a limit runs out, and why: `minutes` after an interchange, or once the load has changed `count` times. */
export function limitAfter(
  since: ReplayedInterchange,
  minutes: number,
  movements: readonly EffectiveMovement[],
  count: number,
): EffectiveMovement | ReplayedInterchange {
  const change = loadChangesAfter(since, movements)[count - 1];
  const at = since.at + minutes;
  return change && change.at <= at ? change : { ...since, at, status: 'U' };
}

function haulageStart(
  interchange: ReplayedInterchange,
  { reference, isUnderDdct }: AccountRules,
): ReplayedInterchange | null {
  const report = interchange.reports.find(({ action }) => action === 'haulage');
  const agreement = report && agreementFor(reference, report);
  if (!agreement || agreement.responsibleRoad === interchange.to || isUnderDdct(interchange.at)) return null;
  const evidence = [...report.evidence, agreement];
  return generated('haulage-start', 'L', interchange.at, [interchange.to, agreement.responsibleRoad], {
    ...interchange,
    evidence,
  });
}

/** The Q record of a haulage that lapses before a time. */
function haulageLapse(
  start: ReplayedInterchange,
  before: Minute,
  { reference, movements, today }: AccountRules,
): ReplayedInterchange | null {
  const { haulageDays, haulageLoadChanges } = reference.settings;
  const limit = limitAfter(start, haulageDays * MINUTES_PER_DAY, movements, haulageLoadChanges);
  if (limit.at >= before || !today.hasReached(limit.at)) return null;
  return generated('haulage-lapsed', 'Q', limit.at, [start.to, start.from], limit);
}

/** An advice for an entry that the replay has made already. */
function isMadeAlready(interchange: ReplayedInterchange, custody: Custody): boolean {
  if (interchange.step !== 'official' || custody.liable !== interchange.to) return false;
  return interchange.code === 'L'
    ? custody.basis === 'haulage'
    : (interchange.code === 'M' || interchange.code === 'Q') && custody.basis === 'possession';
}

/** LCS names the liable road as the from-road, whoever had the car. Handing it back to that road moves no hire. */
function fromLiableRoad(interchange: ReplayedInterchange, custody: Custody): ReplayedInterchange {
  if (interchange.step === 'official' || interchange.step === 'unseen-partner' || custody.mark) return interchange;
  if (interchange.code === 'C') return { ...interchange, from: custody.liable };
  if (custody.basis !== 'suppressed' || interchange.from !== custody.possession || interchange.code === 'S')
    return interchange;
  return interchange.to === custody.liable ? { ...interchange, code: 'S' } : { ...interchange, from: custody.liable };
}

export function withAccounts(physical: readonly ReplayedInterchange[], rules: AccountRules): ReplayedInterchange[] {
  const chain: ReplayedInterchange[] = [];
  let custody: Custody | null = null;
  /** The start of the haulage that is running, when the replay itself began it. */
  let haulage: ReplayedInterchange | null = null;
  const take = (interchange: ReplayedInterchange | null): void => {
    if (!interchange) return;
    chain.push(interchange);
    custody = custodyAfter(custody, interchange, rules.owner, null);
    if (interchange.step === 'haulage-start') haulage = interchange;
    else if (custody?.basis !== 'haulage') haulage = null;
  };
  for (const interchange of physical) {
    if (haulage) take(haulageLapse(haulage, interchange.at, rules));
    const before = custody as Custody | null;
    if (before && isMadeAlready(interchange, before)) {
      const made = chain.findLast(({ code, to }) => to === interchange.to && 'LMQ'.includes(code));
      if (made) made.advice ??= interchange.advice;
      continue;
    }
    if (before && interchange.code === 'C' && interchange.step !== 'official' && before.liable === interchange.to)
      continue;
    if (
      before?.basis === 'haulage' &&
      haulage &&
      interchange.from === before.possession &&
      !movesLiabilityOnly(interchange)
    ) {
      take(generated('haulage-end', 'M', interchange.at, [before.liable, before.possession], interchange));
    }
    take(before ? fromLiableRoad(interchange, before) : interchange);
    take(haulageStart(interchange, rules));
  }
  if (haulage) take(haulageLapse(haulage, Infinity, rules));
  return chain;
}
