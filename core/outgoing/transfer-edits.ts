// Checks a transfer request against the edits of §5.2.1 to §5.2.4 before it is written.

import { dayStart, endOfDayAfter, formatDate } from '../common/time.ts';
import { counted, sentences } from '../common/words.ts';
import { transferOf } from '../liability/posted-transfers.ts';
import type { Transfer } from '../liability/timeline.ts';
import { formatException } from '../records/codes.ts';
import type { Rule5Type } from '../records/event-reports.ts';
import type { TransferNotice } from '../records/facts.ts';
import type { EditContext } from '../replay/transfers/edit-fault.ts';
import { rule5Faults } from '../replay/transfers/rule5-edits.ts';
import { reportingWindow } from '../replay/transfers/rule5-timing.ts';
import { timeOnLineDuring } from '../replay/transfers/time-on-line.ts';
import { formatTimeOfDay } from './aging.ts';
import { type Obstacle, obstacle, type Situation } from './draft.ts';
import { clauseOf, PRINTED_REPORT_DAYS, printedEditWarnings, TIMING_EDITS } from './printed-edits.ts';
import { addRecord } from './transfer-records.ts';

function timingClause(transfer: Transfer): string {
  return clauseOf(transfer, [TIMING_EDITS[transfer.type as Rule5Type]]);
}

export function lateObstacle({ today, reference }: Situation, piece: Transfer): Obstacle | null {
  const { end } = reportingWindow(piece, reference);
  if (today <= end) return null;
  const why = `The last day to report it was ${formatDate(end)}, ${counted(reference.settings.rule5ReportDays, 'day')} after its end (§5.2). Only a reclaim can recover it now.`;
  return obstacle('late', why);
}

/** The edits see the transfer that Railinc would make of the record, posted after every other. */
function editObstacle(situation: Situation, piece: Transfer, context: EditContext): Obstacle | null {
  const { today, reference } = situation;
  const window = reportingWindow(piece, reference);
  const notice = { ...addRecord(situation, piece), sentAt: Infinity } as unknown as TransferNotice;
  const faults = rule5Faults(transferOf({ notice, copies: [] }), Math.max(today, window.start), context);
  const reasons = faults.map(
    ({ reason, clause, code }) => `The transfer ${reason} (${clause}; ${formatException(code)}).`,
  );
  if (reasons.length > 0) return obstacle('fails-edit', sentences(...reasons));
  if (today >= window.start) return null;
  return obstacle('early', `Railinc takes it from ${formatDate(window.start)}, six days after its start (§5.2).`);
}

/**
 * The transfer as it will be written, or why it cannot be. Type 85 refuses a car that goes back to the road that
 * brought it (§5.2.4, edit 4), and example 8 of §5.3 sends that switch as type 80.
 */
export function checkedTransfer(situation: Situation, piece: Transfer, context: EditContext): Transfer | Obstacle {
  const refusal = lateObstacle(situation, piece) ?? editObstacle(situation, piece, context);
  if (refusal) return refusal;
  const timeOnLine = timeOnLineDuring(context.timesOnLine, piece);
  if (piece.type !== 85 || !timeOnLine?.inbound || timeOnLine.inbound.from !== timeOnLine.outbound?.to) return piece;
  const asInExample: Transfer = { ...piece, type: 80 };
  return editObstacle(situation, asInExample, context) ? piece : asInExample;
}

export function editWarnings({ today, reference }: Situation, piece: Transfer, { timesOnLine }: EditContext): string[] {
  const { start, end } = reportingWindow(piece, reference);
  const printedEnd = endOfDayAfter(piece.end, PRINTED_REPORT_DAYS);
  const clause = timingClause(piece);
  return [
    today === start &&
      `Today is the first day (${clause}). Railinc may count the six days to the minute, so send it after ${formatTimeOfDay(piece.start)}.`,
    today === dayStart(Math.min(end, printedEnd)) &&
      `Today is the last day (${clause}). Railinc may count to the minute, so it may be too late after ${formatTimeOfDay(piece.end)}.`,
    today > printedEnd &&
      `Your settings allow it, but Railinc may refuse it: ${clause} gives ${PRINTED_REPORT_DAYS} days, which ended on ${formatDate(printedEnd)}.`,
    ...printedEditWarnings(piece, timeOnLineDuring(timesOnLine, piece)),
  ].filter((warning) => warning !== false);
}
