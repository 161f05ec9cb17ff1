// The edits that Railinc runs on an event report (§2.1, §15), as far as the ledger's tables can tell.

import { isDdctMark } from '../common/marks.ts';
import { dayStart, formatReadableTime } from '../common/time.ts';
import { listed } from '../common/words.ts';
import { refusalReasonOf } from '../matching/refusals.ts';
import type { SetAsideReason } from '../matching/replayed-interchange.ts';
import { SET_ASIDE_REASONS } from '../matching/steps.ts';
import type { InterchangeReport, Movement } from '../records/event-reports.ts';
import { junctionAt } from '../reference/junctions.ts';
import { isTrailer } from '../replay/lcs/trailers.ts';
import type { Sendable } from '../train2/write-reports.ts';
import { failedEdit, type Obstacle, type Situation } from './draft.ts';

export type EventReport = Sendable<InterchangeReport> | Sendable<Movement>;

const EXCEPTIONS: Partial<Record<SetAsideReason, string>> = { 'not-a-trailer': '21', 'not-reporting-road': '10' };

/** TRUK and a merger need no junction (§2.1). An official interchange there shows that Railinc has one. */
function checkJunction({ reference, history }: Situation, report: Sendable<InterchangeReport>): Obstacle | string[] {
  const { from, to, splc } = report;
  const isAdvised = history.official.interchanges.some(
    (one) =>
      one.splc === splc && 'VWOP'.includes(one.code) && [from, to].every((road) => [one.from, one.to].includes(road)),
  );
  if ([from, to].includes('TRUK') || report.action === 'merger' || isAdvised || junctionAt(reference, report))
    return [];
  const places = [...reference.junctions.keys()].filter((place) => junctionAt(reference, { from, to, splc: place }));
  if (places.length === 0)
    return [`The junctions table has no row for ${from} and ${to}, so SPLC ${splc} could not be checked.`];
  return failedEdit(
    '11',
    `By the junctions table, ${from} and ${to} meet at ${listed(places.sort())}, and the table needs a row for any other junction. It has none for ${splc}.`,
  );
}

/** The first edit that a new report fails, or else warnings of what could not be checked. */
export function checkReport(situation: Situation, report: EventReport): Obstacle | string[] {
  const { history, reference, today } = situation;
  if (dayStart(report.at) > today) return failedEdit('03', `${formatReadableTime(report.at)} has not come yet.`);
  if (report.kind === 'movement') return [];
  const { from, to } = report;
  if (from === to) return failedEdit('11', `${from} cannot interchange a car with itself.`);
  if (isDdctMark(from) || isDdctMark(to)) return failedEdit('02', 'Only DDCT reports an interchange with its marks.');
  const trailer = isTrailer(history.car, history.equipment, history.evidence);
  const reason = refusalReasonOf(report as InterchangeReport, trailer, reference);
  if (reason === 'no-agreement' && reference.haulage.size === 0)
    return ['The haulage table is empty, so the agreement could not be checked.'];
  if (reason) return failedEdit(EXCEPTIONS[reason] ?? '02', SET_ASIDE_REASONS[reason]);
  return checkJunction(situation, report);
}
