// When a Rule 5 transfer may be reported: the last edit of each type (§5.2.1 to §5.2.4).

import { endOfDayAfter, formatDate, MINUTES_PER_DAY, type Minute, type Span } from '../../common/time.ts';
import { counted } from '../../common/words.ts';
import type { Transfer } from '../../liability/timeline.ts';
import type { Reference } from '../../reference/reference.ts';
import { type EditContext, type EditFault, editFault } from './edit-fault.ts';

/** A transfer may be reported from this many days after its start. */
const FIRST_DAY = 6;
/** Exception 41 speaks of this many days, where the edits say 25. */
export const EXCEPTION_DAYS = 30;
const MAY_BE_IN_TIME = 'Railinc posted it, and may apply the longer limit.';
const MAY_BE_EARNED = 'The hours may well have been earned, and could have been reported later.';

/** The first minute at which a transfer may be reported, and the last. */
export function reportingWindow({ start, end }: Span, { settings }: Reference): Span {
  return { start: endOfDayAfter(start, FIRST_DAY - 1) + 1, end: endOfDayAfter(end, settings.rule5ReportDays) };
}

export function checkTiming(transfer: Transfer, reportedAt: Minute, { reference }: EditContext): EditFault | null {
  const window = reportingWindow(transfer, reference);
  const when = `was reported on ${formatDate(reportedAt)}`;
  if (reportedAt < window.start)
    return editFault(transfer, 'early', '03', `${when}, before the first day allowed, ${formatDate(window.start)}`, {
      doubt: MAY_BE_EARNED,
    });
  if (reportedAt <= window.end) return null;
  const days = Math.floor(reportedAt / MINUTES_PER_DAY) - Math.floor(transfer.end / MINUTES_PER_DAY);
  const limits = `past the ${reference.settings.rule5ReportDays} days of the edit ${days > EXCEPTION_DAYS ? 'and' : 'but within'} the ${EXCEPTION_DAYS} of its exception code`;
  return editFault(transfer, 'late', '41', `${when}, ${counted(days, 'day')} after its end: ${limits}`, {
    doubt: days > EXCEPTION_DAYS ? undefined : MAY_BE_IN_TIME,
  });
}
