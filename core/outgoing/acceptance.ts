// Action code 5 (§2.1): a road that has a car takes over its hire from the road that Railinc holds liable.
import { carName } from '../common/car.ts';
import { isRailroad } from '../common/marks.ts';
import { formatDate, formatReadableTime, formatTime } from '../common/time.ts';
import { STATUS_WORDS } from '../common/words.ts';
import { nameInterchange } from '../liability/explain.ts';
import type { Interchange } from '../liability/timeline.ts';
import { fullSplc } from '../records/event-reports.ts';
import { hourWarnings, isSurelyClosed } from './aging.ts';
import { type Draft, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import { reportedPlace } from './place.ts';
import { checkReport, type EventReport } from './report-edits.ts';

const BACK_DATED =
  'It is dated more than 120 hours back, and the manual does not say whether Railinc takes that. If it is refused, write it with a later time and settle the hours before by reclaim.';

export type Receipt = Pick<Interchange, 'at' | 'from' | 'splc' | 'status'>;

/** `liable` is the road that Railinc holds liable, where the official timeline does not show it. */
export function draftAcceptance(situation: Situation, receipt: Receipt, form: Form, liable?: string): Draft | Obstacle {
  const { road, history, today } = situation;
  const { official, evidence } = history;
  const from = liable ?? official.custodyPeriods.at(-1)?.liable ?? receipt.from;
  const later = official.interchanges.findLast(({ at }) => at > receipt.at);
  if (later || from === road) {
    const since = later
      ? `has since made the interchange ${nameInterchange(later)} official`
      : `now holds ${road} liable`;
    const why = `Railinc ${since}. An acceptance takes a car from the road that is liable now (§2.1), so only a reclaim can move these hours.`;
    return obstacle('late', why);
  }
  const delivery = evidence.reports.find((report) => report.from === road && report.at > receipt.at);
  if (delivery) {
    const why = `The car left ${road} on ${formatReadableTime(delivery.at)}. An acceptance has no end, so only a reclaim can move these hours.`;
    return obstacle('late', why);
  }
  if (!isRailroad(from) || official.custodyPeriods.at(-1)?.mark)
    return obstacle('no-message', 'The car is under DDCT or with no railroad, so there is no liability to accept.');

  const at = form.time('Liable from', receipt.at);
  const place = form.splc(reportedPlace(situation, receipt));
  const status = form.status(receipt.status);
  if (at === null || place === null || status === null) return form.obstacle();
  if (at < receipt.at)
    return obstacle(
      'needs-value',
      `Give a time from ${formatReadableTime(receipt.at)} on: ${road} did not have the car before.`,
    );
  const { car } = history;
  const accepted = { car, from, to: road, side: 'receipt', at, ...place, status } as const;
  const report: EventReport = { kind: 'report', action: 'accept', ...accepted, eventSource: 'Z' };
  const checked = checkReport(situation, report);
  if (isObstacle(checked)) return checked;
  const sent = evidence.reports.findLast((one) => one.action === 'accept' && one.to === road && one.at >= receipt.at);
  return {
    purpose: 'acceptance',
    car,
    key: `acceptance/${carName(car)}/${formatTime(receipt.at)}`,
    summary: `Accept liability from ${from} on ${formatReadableTime(at)} at ${fullSplc(place)}, ${STATUS_WORDS[status]}.`,
    warnings: [
      `${road} then pays the car's hire until its next interchange. Check that the car is still on ${road}.`,
      ...(isSurelyClosed(at, today) ? [BACK_DATED] : hourWarnings(at, today)),
      ...checked,
    ],
    content: [report],
    sentBefore: sent && `An imported message of ${formatDate(sent.sentAt)} accepted it.`,
  };
}
