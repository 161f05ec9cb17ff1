import { formatReadableTime } from '../../common/time.ts';
import { listed, STATUS_WORDS, sentences } from '../../common/words.ts';
import { explainInterchange, formatReply } from '../../liability/explain.ts';
import type {
  EffectiveMovement,
  EffectiveReport,
  ReplayedInterchange,
  Step,
} from '../../matching/replayed-interchange.ts';
import { STEPS } from '../../matching/steps.ts';
import { eventName } from '../../records/event-codes.ts';
import { reporterOf } from '../../records/event-reports.ts';

/** `PVRR's receipt from NS`, `PVRR's loaded release` */
export function nameEvent(event: EffectiveReport | EffectiveMovement): string {
  if (event.kind === 'movement') return `${event.road}'s ${eventName(event.event)}`;
  if (event.action === 'accept') return `${event.to}'s acceptance of liability`;
  if (event.side === null) return `a report of ${event.from} to ${event.to}`;
  return `${reporterOf(event)}'s ${event.side === 'receipt' ? `receipt from ${event.from}` : `delivery to ${event.to}`}`;
}

export function zoneNote({
  zone,
  zoneUnknown,
  at,
  reportedAt,
  splc,
}: EffectiveReport | EffectiveMovement): string | null {
  if (zoneUnknown)
    return `Its time is in ${zone}, and was kept because the junctions table gives no zone for SPLC ${splc}.`;
  return at === reportedAt ? null : `It was reported as ${formatReadableTime(reportedAt)} ${zone}.`;
}

/** `NS's delivery to PVRR on 2026-03-10 08:05 and PVRR's receipt from NS on 2026-03-10 11:00` */
export function formatReports(reports: readonly EffectiveReport[]): string {
  return listed(reports.map((report) => `${nameEvent(report)} on ${formatReadableTime(report.at)}`));
}

export function formatStep(step: Step): string {
  const [section, words] = STEPS[step];
  return `${words.slice(0, -1)} (§${section}).`;
}

export function explainReplayedInterchange(interchange: ReplayedInterchange): string {
  const { from, to, splc, status, code, step, reports } = interchange;
  if (step === 'official') return `${explainInterchange(interchange)} ${STEPS[step][1]}`;
  const [report] = reports;
  return sentences(
    `${from} to ${to}${splc ? ` at SPLC ${splc}` : ''}, ${STATUS_WORDS[status]}, code ${code}.`,
    report && `It comes from ${formatReports(reports)}.`,
    formatStep(step),
    code === 'S' && 'The interchange is suppressed, so it moves no liability.',
    reports.some(({ action }) => action === 'merger') && 'It is an accounting transfer between merging roads.',
    report &&
      report.from !== from &&
      report.from !== 'TRUK' &&
      `${from} is named in place of ${report.from} because it was liable.`,
    ...reports.map(zoneNote),
    formatReply(interchange.reply),
  );
}
