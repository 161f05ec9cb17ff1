import type { Clock } from '../../common/clock.ts';
import { putInOrder } from '../../common/lists.ts';
import type { Minute } from '../../common/time.ts';
import type { CarHistory } from '../../history/car-history.ts';
import { orderChain } from '../../liability/chain-order.ts';
import { distinctReports } from '../../matching/duplicates.ts';
import { matchReports } from '../../matching/matching.ts';
import { knownInterchangesOf, movesCar, withAdvices } from '../../matching/official-match.ts';
import { refusalReasonOf } from '../../matching/refusals.ts';
import {
  AGING_MINUTES,
  fromAdvice,
  type ReplayedInterchange,
  type SetAside,
} from '../../matching/replayed-interchange.ts';
import { junctionAt } from '../../reference/junctions.ts';
import type { Reference } from '../../reference/reference.ts';
import { withAccounts } from './accounts.ts';
import { type Continuity, checkContinuity } from './continuity.ts';
import { inSequence } from './sequence.ts';
import { isTrailer, withoutOutranked } from './trailers.ts';

/** Where LCS knows of no junction between two roads (§6.3.5). */
const NO_JUNCTION = '999999';

interface LcsResult extends Continuity {
  setAside: SetAside[];
}

/** SPLCs are assigned by area, so the nearest number is the best guess at the nearest junction. */
function junctionOf(reference: Reference, from: string, to: string, near: string): string {
  const distance = (splc: string): number => Math.abs(Number(splc) - Number(near));
  const shared = [...reference.junctions.keys()].filter((splc) => junctionAt(reference, { from, to, splc }));
  return shared.sort().sort((a, b) => distance(a) - distance(b))[0] ?? NO_JUNCTION;
}

/**
 * LCS processes an interchange when either report is 120 hours old, and matches the other if it is on file (§6.3.2).
 */
function aged(due: readonly ReplayedInterchange[], today: Clock, setAside: SetAside[]): ReplayedInterchange[] {
  return due.filter(({ reports }) => {
    if (today.hasReached(Math.min(...reports.map(({ at }) => at)) + AGING_MINUTES)) return true;
    for (const event of reports) setAside.push({ event, reason: 'too-young' });
    return false;
  });
}

/** The three steps of §6.3. Railinc's advice is used wherever the ledger has no report. */
export function replayLcs(history: CarHistory, reference: Reference, today: Clock): LcsResult {
  const { car, equipment, evidence, record, official, facts } = history;
  const { owner } = equipment;
  const setAside = [...evidence.setAside];
  const trailer = isTrailer(car, equipment, evidence);
  const admitted = evidence.reports.filter((event) => {
    const reason = refusalReasonOf(event, trailer, reference);
    if (reason) setAside.push({ event, reason });
    return !reason;
  });
  const known = [...admitted.filter(({ action }) => action !== 'accept'), ...official.interchanges.filter(movesCar)];
  const matched = matchReports(distinctReports(admitted, known, setAside), known, reference);
  const due = aged(matched, today, setAside);
  const advices = putInOrder([...official.interchanges, ...record.supplied], (a, b) => a.at - b.at);
  const all = withAdvices(due, advices, facts.overruled, knownInterchangesOf(admitted, advices), setAside);
  const { opening } = record;
  // An on-hand advice repeats an interchange, so it is not needed if the reports already describe that interchange.
  if (
    opening &&
    !all.some(({ at }) => at <= opening.at + AGING_MINUTES && at < (official.interchanges[0]?.at ?? Infinity))
  ) {
    all.push(fromAdvice(opening));
  }
  const ordered = orderChain(all, record);
  const isUnderDdct = (at: Minute): boolean => record.incidentAt(at) !== null;
  const { chain, movements } = checkContinuity(
    inSequence(trailer ? withoutOutranked(ordered, setAside) : ordered, evidence.movements),
    {
      owner,
      isTrailer: trailer,
      reportsNeeded: reference.settings.continuityReports,
      today,
      isUnderDdct,
      junctionOf: (from, to, near) => junctionOf(reference, from, to, near),
    },
    setAside,
  );
  return { chain: withAccounts(chain, { owner, reference, today, movements, isUnderDdct }), movements, setAside };
}
