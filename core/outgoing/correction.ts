// A delete and an add for a report that is not yet 120 hours old (§2.1). A rejected one is not on file to delete.
import { carName } from '../common/car.ts';
import { formatReadableTime, formatTime, type Minute } from '../common/time.ts';
import { STATUS_WORDS, sentences } from '../common/words.ts';
import type { EffectiveMovement, EffectiveReport } from '../matching/replayed-interchange.ts';
import { eventName } from '../records/event-codes.ts';
import { fullSplc, reporterOf } from '../records/event-reports.ts';
import { BOUNDARY_CROSSING } from '../train2/families/event-fields.ts';
import { closingOf, hourWarnings, isSurelyClosed } from './aging.ts';
import { type Draft, isObstacle, type Obstacle, obstacle, type Situation } from './draft.ts';
import type { Form } from './form.ts';
import { checkReport, type EventReport } from './report-edits.ts';

/** Bad orders, shipper rejects, gradings, rampings and crossings carry fields that no fact keeps (§3.1, §4.1). */
const EVENTS_WITH_MORE_FIELDS = new Set([10, 45, 46, 67, 68, BOUNDARY_CROSSING]);
const UNKNOWN_STATUS = 'The delete repeats the unknown status of the report, although §2.1.4 lists only L and E.';
const RESEND_CHOICES = { corrected: 'With a corrected value', unchanged: 'Unchanged: the cause has been fixed' };

export interface OwnReport {
  id: string;
  report: EventReport;
  /** The event's time by the clock of its place, which differs from the report's under a time zone indicator. */
  localAt: Minute;
  /** The latest that the event can truly have been. */
  latestAt: Minute;
  isRejected: boolean;
  /** The report is known only from an error reply, which garbles its time. The time of the reply is used instead. */
  isUndated?: boolean;
}

function partnerOf(report: EventReport): string | null {
  if (report.kind === 'movement') return null;
  return report.side === 'receipt' ? report.from : report.to;
}

/** `GOEM1234/2026-03-02T10:40.receipt.NS.380000` */
export function reportId(report: EventReport): string {
  const what = report.kind === 'report' ? `${report.side}.${partnerOf(report)}` : report.event;
  return `${carName(report.car).replace(' ', '')}/${formatTime(report.at)}.${what}.${report.splc}`;
}

/** A rejected report may have had the wrong date, but its event came before `rejectedSentAt`, when it was sent. */
export function ownReport(report: EventReport, localAt: Minute, rejectedSentAt: Minute | null): OwnReport {
  const isRejected = rejectedSentAt !== null;
  return { id: reportId(report), report, localAt, latestAt: rejectedSentAt ?? localAt, isRejected };
}

/** `receipt from NS on 2026-03-02 10:40 at 380000, loaded` */
export function formatReport(report: EventReport): string {
  const what =
    report.kind === 'movement'
      ? eventName(report.event)
      : `${report.side === 'receipt' ? 'receipt from' : 'delivery to'} ${partnerOf(report)}`;
  const zone = report.zone ? ` ${report.zone}` : '';
  return `${what} on ${formatReadableTime(report.at)}${zone} at ${fullSplc(report)}, ${STATUS_WORDS[report.status]}`;
}

/** The road's effective and rejected reports of a car, in time order. */
export function ownReports({ road, history }: Pick<Situation, 'road' | 'history'>): OwnReport[] {
  const { reports, movements, setAside } = history.evidence;
  const own = (event: EffectiveReport | EffectiveMovement, isRejected: boolean): OwnReport[] =>
    (event.kind === 'report' ? event.side && reporterOf(event) : event.road) === road
      ? [ownReport({ ...event, at: event.reportedAt }, event.at, isRejected ? event.sentAt : null)]
      : [];
  const all = [
    ...setAside.flatMap(({ event, reason }) => (reason === 'rejected' ? own(event, true) : [])),
    ...[...reports, ...movements].flatMap((event) => own(event, false)),
  ];
  // A report that was rejected and then sent again counts as effective.
  return [...new Map(all.map((one) => [one.id, one])).values()].sort((a, b) => a.localAt - b.localAt);
}

function corrected({ report, isUndated }: OwnReport, form: Form): EventReport | null {
  const at = form.time(report.zone ? `Time (${report.zone})` : 'Time', isUndated ? null : report.at);
  const place = form.splc(report);
  const partner = report.kind === 'report' ? form.road('partner', 'Other road', partnerOf(report) ?? '') : '';
  const status = form.status(report.status);
  if (at === null || place === null || partner === null || status === null) return null;
  const roads = report.kind === 'report' && (report.side === 'receipt' ? { from: partner } : { to: partner });
  return { ...report, ...roads, at, splcSuffix: undefined, ...place, status, eventSource: 'Z' };
}

function tooLate(at: Minute, whose: string): Obstacle {
  return obstacle('late', `The 120 hours to correct ${whose} ended on ${formatReadableTime(closingOf(at))} (§2.1).`);
}

export function draftCorrection(situation: Situation, own: OwnReport, form: Form): Draft | Obstacle {
  const { today, history } = situation;
  const { report, localAt, isRejected } = own;
  if (report.kind === 'movement' && EVENTS_WITH_MORE_FIELDS.has(report.event)) {
    const why = `A report of this type (${eventName(report.event)}) has fields that the ledger does not read. Correct it in the system that sent it.`;
    return obstacle('no-message', why);
  }
  if (!isRejected && report.splc === '') {
    const why =
      "It is known only from a trace or the reply to a query, without the SPLC that a delete must repeat. Import the road's report of it.";
    return obstacle('no-message', why);
  }
  if (isSurelyClosed(own.latestAt, today)) return tooLate(Math.min(localAt, own.latestAt), 'it');
  const added = corrected(own, form);
  const resend = isRejected ? form.choice('resend', 'Send it again', RESEND_CHOICES, 'corrected') : 'corrected';
  const addedAt = added ? added.at + localAt - report.at : localAt;
  if (isSurelyClosed(addedAt, today)) return tooLate(addedAt, addedAt === localAt ? 'it' : 'an event of that time');
  if (!added || !resend) return form.obstacle();
  if (!own.isUndated && formatReport(added) === formatReport(report) && resend === 'corrected')
    return obstacle('needs-value', `Give the corrected value. The report is a ${formatReport(report)}.`);
  const checked = checkReport(situation, added);
  if (isObstacle(checked)) return checked;
  const times = isRejected ? [addedAt] : [addedAt, localAt];
  return {
    purpose: 'correction',
    car: history.car,
    key: `correction/${own.id}`,
    summary: sentences(!isRejected && `Delete the ${formatReport(report)}.`, `Add the ${formatReport(added)}.`),
    warnings: [
      ...new Set(times.flatMap((at) => hourWarnings(at, today))),
      ...checked,
      ...(!isRejected && report.status === 'U' ? [UNKNOWN_STATUS] : []),
    ],
    content: isRejected ? [added] : [{ ...report, action: 'delete', eventSource: 'Z' }, added],
  };
}
