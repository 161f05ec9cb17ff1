// Free time by agreement: a connection bears the first hours of each car that it delivers.
import { carMark, carName } from '../common/car.ts';
import { compareText } from '../common/lists.ts';
import { matchesPattern } from '../common/marks.ts';
import { contains, formatReadableTime, MINUTES_PER_HOUR } from '../common/time.ts';
import { counted, sentences } from '../common/words.ts';
import type { CarHistory } from '../history/car-history.ts';
import { periodAt } from '../liability/periods.ts';
import type { Interchange, Timeline } from '../liability/timeline.ts';
import { type AgreementRow, termSpan } from '../records/rows.ts';
import type { TimeOnLine } from '../replay/transfers/time-on-line.ts';
import type { Entitlement } from './entitlement.ts';

const NOT_YET_LOADED =
  'The agreement covers only cars that are loaded one way or both. This one came in empty, and the ledger does not show how it left.';
const ONLY_ON_HAND =
  'The receipt is known only from an on-hand advice, whose time may be that of a transfer of liability.';
const SET_BACK = 'The car was delivered and set back in the same minute, so it may never have left the line.';

function conditionsOf({ marks, splc, loadedOnly }: AgreementRow): number {
  return Number(marks !== null) + Number(splc !== null) + Number(loadedOnly);
}

/** A mark in full is narrower than a pattern, and a longer pattern than a shorter one. */
function markFit({ marks }: AgreementRow, mark: string): number {
  const fitting = (marks ?? []).filter((pattern) => matchesPattern(mark, pattern));
  return Math.max(0, ...fitting.map((pattern) => (pattern === mark ? mark.length + 2 : pattern.length)));
}

/** The row with the most conditions comes first, then by marks, by place, and by the latest first day. */
function compareSpecificity(a: AgreementRow, b: AgreementRow, mark: string): number {
  return (
    conditionsOf(b) - conditionsOf(a) ||
    markFit(b, mark) - markFit(a, mark) ||
    Number(b.splc !== null) - Number(a.splc !== null) ||
    (b.fromDate ?? 0) - (a.fromDate ?? 0) ||
    (a.marks?.length ?? 0) - (b.marks?.length ?? 0) ||
    compareText(String(a.marks), String(b.marks))
  );
}

/** An unknown status keeps the last known one, as it does on the timeline. */
function isLoaded(official: Timeline, { at, status }: Interchange): boolean {
  return (status === 'U' ? periodAt(official, at)?.status : status) === 'L';
}

/** A road that a transfer has already made liable is advised of the car as coming from itself. */
export function delivererOf({ custodyPeriods }: Timeline, inbound: Interchange): string {
  const before = inbound.from === inbound.to && custodyPeriods.find(({ closedBy }) => closedBy === inbound);
  return before ? before.possession : inbound.from;
}

/** The clock starts at the interchange and never stops, so hours that a transfer moves use up free time too. */
export function freeTime(history: CarHistory, timeOnLine: TimeOnLine, rows: readonly AgreementRow[]): Entitlement[] {
  const { car, official } = history;
  const { road, inbound, outbound } = timeOnLine;
  // A K advice returns only liability (§6.4.3).
  if (!inbound || inbound.code === 'K' || rows.length === 0) return [];
  const { at, splc } = inbound;
  const counterparty = delivererOf(official, inbound);
  const mark = carMark(car);
  const loadedAt = [inbound, outbound].find((one) => one && isLoaded(official, one));
  const [row] = rows
    .filter(
      (one) =>
        one.counterparty === counterparty &&
        contains(termSpan(one), at) &&
        (one.splc ?? splc) === splc &&
        (!one.marks || markFit(one, mark) > 0) &&
        (!one.loadedOnly || loadedAt || !outbound),
    )
    .sort((a, b) => compareSpecificity(a, b, mark));
  if (!row) return [];
  const freeUntil = at + row.freeHours * MINUTES_PER_HOUR;
  const end = Math.min(freeUntil, timeOnLine.end);
  const isSetBack = official.custodyPeriods.some(
    (held) => held.possession === road && held.start < at && held.end === at && held.closedBy?.to === counterparty,
  );
  const citesOutbound = outbound && (end < freeUntil || (row.loadedOnly && loadedAt === outbound));
  return [
    {
      ground: 'agreement',
      counterparty,
      since: at,
      start: at,
      end,
      earnedBy: sentences(
        `${counterparty} delivered ${carName(car)} to ${road} on ${formatReadableTime(at)}.`,
        `Their agreement${row.reference ? ` (${row.reference})` : ''} allows ${counted(row.freeHours, 'free hour')},`,
        end < freeUntil
          ? `cut short when the car ${outbound ? 'left' : 'was next advised'} on ${formatReadableTime(end)}.`
          : `to ${formatReadableTime(end)}.`,
      ),
      doubt:
        sentences(
          row.loadedOnly && !loadedAt && NOT_YET_LOADED,
          inbound.code === 'H' && ONLY_ON_HAND,
          isSetBack && SET_BACK,
        ) || null,
      evidence: [...inbound.evidence, ...(citesOutbound ? outbound.evidence : []), row],
    },
  ];
}
