// Rule 4: a railroad-owned car that moves empty for revenue earns its owner no hire (§5.1).
import type { SourceLine } from '../facts.ts';
import type { CarHistory } from '../history.ts';
import type { StandingMovement } from '../lcs/moves.ts';
import type { Stay, Transfer } from '../liability/timeline.ts';
import { standingWaybills } from '../messages/standing-waybills.ts';
import type { Waybill } from '../reports.ts';
import { hoursIn, MINUTES_PER_DAY, MINUTES_PER_HOUR, overlap, type Span, spellTime, without } from '../time.ts';

const ELIGIBLE_STCCS = new Set(
  '05 10 13 14 15 16 17 19 33 39 63 64 93 95 98 99'.split(' ').map((ending) => `37422${ending}`),
);
/** Actual, constructive and joint-industry placement. */
const PLACEMENTS = [7, 9, 63];
/** A waybill with no end is taken to be a transfer's own when it was cut no longer than this before it. */
const WAYBILL_LEAD_MINUTES = 5 * MINUTES_PER_DAY;

/** Why a posted transfer should not stand, for all of its hours or some. */
export interface Contradiction {
  /** Follows `The transfer` in a sentence. */
  reason: string;
  spans: Span[];
  evidence: SourceLine[];
}

function isEligible({ stcc }: Waybill): boolean {
  return ELIGIBLE_STCCS.has(stcc);
}

function ddctSpans(history: CarHistory, stays: readonly Stay[]): Span[] {
  return [...history.incidents, ...stays.filter(({ mark }) => mark)];
}

/** A move with no stated end lasts until the car is next placed, loaded or billed. */
function moveOf(
  waybill: Waybill,
  history: CarHistory,
  stays: readonly Stay[],
  movements: readonly StandingMovement[],
): Span {
  const { start } = waybill;
  const ends = [
    ...movements.filter(({ event, status }) => PLACEMENTS.includes(event) || status === 'L').map(({ at }) => at),
    ...stays.filter(({ openedBy }) => openedBy?.status === 'L').map((stay) => stay.start),
    ...standingWaybills(history.facts.waybill).map((other) => other.start),
  ];
  return { start, end: waybill.end ?? Math.min(...ends.filter((at) => at > start)) };
}

/** One transfer for each road that would pay hire during an eligible move. */
export function earnedRule4(
  history: CarHistory,
  stays: readonly Stay[],
  movements: readonly StandingMovement[],
): Transfer[] {
  const { owner, isPrivate } = history.equipment;
  if (isPrivate || history.facts.waybill.length === 0) return [];
  const excluded = ddctSpans(history, stays);
  const transfers: Transfer[] = [];
  for (const waybill of standingWaybills(history.facts.waybill).filter(isEligible)) {
    const move = moveOf(waybill, history, stays, movements);
    if (move.end - move.start < MINUTES_PER_HOUR) continue;
    const until = move.end === Infinity ? 'with no end on record' : `to ${spellTime(move.end)}`;
    const earnedBy = `A waybill with the eligible STCC ${waybill.stcc} covers the car from ${spellTime(move.start)} ${until}.`;
    for (const stay of stays) {
      const shared = stay.liable === owner ? null : overlap(stay, move);
      for (const span of shared ? without(shared, excluded) : []) {
        const previous = transfers.at(-1);
        const start =
          previous?.holder === stay.liable && previous.end === span.start
            ? (transfers.pop() as Transfer).start
            : span.start;
        const parts = [{ start, end: span.end, status: 'E' as const }];
        const splc = stay.openedBy?.splc ?? '';
        transfers.push({
          rule: 4,
          type: 96,
          holder: stay.liable,
          responsible: owner,
          splc,
          start,
          end: span.end,
          parts,
          sentAt: start,
          earnedBy,
          evidence: [waybill],
        });
      }
    }
  }
  return transfers.filter((transfer) => hoursIn(transfer) > 0);
}

/** A transfer that no waybill in the ledger speaks of is not contradicted: a road sees only its own waybills. */
export function rule4Contradiction(transfer: Transfer, history: CarHistory): Contradiction | null {
  const whole = (reason: string, evidence: SourceLine[] = []): Contradiction => ({
    reason,
    spans: [transfer],
    evidence,
  });
  if (history.equipment.isPrivate) return whole('is for a private car, and Rule 4 covers only railroad-owned cars');
  const waybills = standingWaybills(history.facts.waybill).filter(
    ({ start, end }) =>
      start < transfer.end && (end === null ? start >= transfer.start - WAYBILL_LEAD_MINUTES : end > transfer.start),
  );
  const latest = waybills.at(-1);
  if (latest && !waybills.some(isEligible))
    return whole(`rests on a waybill with STCC ${latest.stcc}, which is not one of the 16 eligible`, waybills);
  const minutes = Math.max(
    transfer.end - transfer.start,
    ...waybills.map(({ start, end }) => (end ?? Infinity) - start),
  );
  if (minutes < MINUTES_PER_HOUR) return whole('is for a move of less than an hour');
  const spans = without(transfer, without(transfer, ddctSpans(history, history.official.stays))).filter(
    (span) => hoursIn(span) > 0,
  );
  const evidence = history.incidents.filter((incident) => overlap(incident, transfer)).flatMap(({ steps }) => steps);
  return spans.length > 0
    ? { reason: 'covers time in a DDCT incident, which Rule 4 leaves out', spans, evidence }
    : null;
}
