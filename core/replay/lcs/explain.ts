import { formatReadableTime } from '../../common/time.ts';
import { listed, STATUS_WORDS, sentences } from '../../common/words.ts';
import { explainInterchange, formatReply } from '../../liability/explain.ts';
import type {
  EffectiveMovement,
  EffectiveReport,
  ReplayedInterchange,
  SetAsideReason,
  Step,
} from '../../matching/replayed-interchange.ts';
import { eventName } from '../../records/event-codes.ts';
import { reporterOf } from '../../records/event-reports.ts';

/** The manual's section for each step, and what it does. */
export const STEPS: Record<Step, [section: string, words: string]> = {
  official: ['6.4.4', "The ledger has no report of it, so Railinc's advice is used."],
  'unseen-partner': [
    '6.4.4',
    "A report that the ledger does not hold would explain Railinc's advice, so the advice stands.",
  ],
  opening: ['6.1', 'The car is first seen here.'],
  'unknown-status': ['6.3.1', 'One report does not say whether the car is loaded, so the other stands alone.'],
  'one-road': ['6.3.2', 'Only one road reports at this junction, so its report stands.'],
  'same-hour': ['6.3.2', "The reports fall in the same hour, so the delivery's time stands."],
  'within-four-hours': ['6.3.2', "The reports are no more than four hours apart, so the delivery's time stands."],
  split: ['6.3.2', 'The reports are more than four hours apart, so the time is set halfway between them.'],
  'other-place': ['6.3.2', 'The reports name different places, so the delivery stands.'],
  'other-status': ['6.3.2', 'The reports disagree on whether the car is loaded, so the delivery stands.'],
  lone: ['6.3.2', 'No report from the other road is on file after 120 hours, so this one stands.'],
  'late-partner': ['6.3.2', 'The second report was sent after the 120 hours, so the first stands alone.'],
  accepted: ['2.1', 'The receiving road accepted liability from the road that had it.'],
  gap: ['6.3.3', 'Neither road reported it, so it is set one minute before the first event on the new road.'],
  'truk-matched': [
    '6.3.4',
    'The unit left one road by highway and came in on another, which is liable from its in-gate.',
  ],
  'truk-out-only': [
    '6.3.4',
    'The unit left by highway and the next road reported no in-gate, so that road is liable from the out-gate, or from the start of the month in which it first reported the unit.',
  ],
  'truk-in-only': ['6.3.4', 'The last road reported no out-gate, so it stays liable until the in-gate.'],
  'truk-gap': [
    '6.3.4',
    'Neither road reported a gate or an interchange, so it is set one minute before the first event on the new road.',
  ],
  'haulage-start': [
    '6.4.3',
    'The interchange invokes a haulage agreement, so liability goes to the road with the rights.',
  ],
  'haulage-end': ['6.4.3', 'The car leaves the road that hauled it, which ends the haulage.'],
  'haulage-lapsed': ['6.4.3', 'The haulage ran too long, or through too many changes of load, and lapsed.'],
  'ddct-ends-haulage': ['10.2', 'A DDCT incident ends haulage, and liability goes to the road that reported it.'],
  'ddct-disposition': ['10.3.2', "Disposition was requested under Rule 8, which puts hire in the owner's account."],
  'ddct-no-answer': ['10.3.1', "The owner did not give disposition in time, which puts hire in the owner's account."],
  'ddct-answered': ['10.3.1', 'The owner gave the disposition that was overdue.'],
  'ddct-carried': ['10.3', 'A road that carries a DDCT car pays no hire on it, from one minute after the interchange.'],
  'ddct-carried-too-long': ['10.3', 'The road kept the DDCT car too long, or loaded it, so hire returns to that road.'],
  'ddct-shop': ['10.3', 'The car is on hand at a shop.'],
  'ddct-dead': ['10.3', 'The owner chose to dismantle the car, so no later event counts.'],
  'ddct-continuity': [
    '10.1',
    'Hire returns to the road one minute before its next event, to keep the chain connected.',
  ],
};

export const SET_ASIDE_REASONS: Record<SetAsideReason, string> = {
  deleted: 'The road deleted it.',
  rejected: 'Railinc rejected it.',
  'too-young': 'It is not yet 120 hours old, so LCS has not processed it.',
  duplicate: 'A later report of the same event replaces it.',
  'too-late': 'It repeats a report that LCS had already made official.',
  'no-agreement': 'No row of the haulage table matches it.',
  'not-reporting-road': 'Only the other road may report at this junction.',
  'not-a-trailer': 'Only a trailer or container can go to or come from TRUK.',
  outranked: 'Another report of the same interchange takes precedence (§6.3.4).',
  illogical: 'The events around it place the car on another road.',
  dismantled: 'It follows the decision to dismantle the car (§10.3).',
  'ruled-illogical': 'Railinc ruled it illogical.',
};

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
