import { compareText } from '../../core/common/lists.ts';
import { contains, formatReadableTime, formatTime, type Minute, type Span } from '../../core/common/time.ts';
import { STATUS_WORDS, sentences } from '../../core/common/words.ts';
import type { CarHistory } from '../../core/history/car-history.ts';
import { formatReply } from '../../core/liability/explain.ts';
import type { EffectiveMovement, EffectiveReport, SetAsideReason } from '../../core/matching/replayed-interchange.ts';
import { SET_ASIDE_REASONS } from '../../core/matching/steps.ts';
import { effectiveWaybills } from '../../core/records/effective-waybills.ts';
import { type Report, reporterOf } from '../../core/records/event-reports.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import { nameEvent, zoneNote } from '../../core/replay/lcs/explain.ts';
import type { Replay } from '../../core/replay/replay.ts';
import type { Cite } from '../imports/evidence.ts';
import type { EventView } from './types.ts';
import { unusedReplies } from './unused-replies.ts';

type Event = Omit<EventView, 'at' | 'evidence'> & { at: Minute; evidence: SourceLine[] };

const OFFER_STEPS = { 82: 'Rule 15 offer', 83: 'Rule 15 return', 86: 'Rule 15 acceptance', 89: 'Rule 15 denial' };

function reportedEvent(event: EffectiveReport | EffectiveMovement, setAside: SetAsideReason | null): Event {
  const { kind, at, splc, status, sentAt, relayed, evidence } = event;
  const why = sentences(
    `${splc ? `At SPLC ${splc}, ` : 'The car is '}${STATUS_WORDS[status]}.`,
    formatReply(event.reply) ?? `${relayed ? 'Passed on by Railinc' : 'Sent'} on ${formatReadableTime(sentAt)}.`,
    zoneNote(event),
    setAside && `Set aside: ${SET_ASIDE_REASONS[setAside]}`,
  );
  const road = kind === 'report' ? reporterOf(event) : event.road;
  return { at, kind, road, title: nameEvent(event), setAside, why, evidence };
}

function otherEvent(fact: Report, at: Minute, road: string | null, title: string, why: string): Event {
  return { at, kind: fact.kind, road, title, setAside: null, why, evidence: [fact] };
}

function allEvents({ evidence, facts, incidents }: CarHistory, replay: Replay): Event[] {
  const dismissed = new Set(replay.setAside.map(({ event }) => event));
  return [
    ...[...evidence.reports, ...replay.movements]
      .filter((event) => !dismissed.has(event))
      .map((event) => reportedEvent(event, null)),
    ...replay.setAside.map(({ event, reason }) => reportedEvent(event, reason)),
    ...evidence.requests.map((request) => {
      const why = `Type ${request.type}, to ${request.responsible}. Sent on ${formatReadableTime(request.sentAt)}.`;
      return otherEvent(request, request.start, request.holder, `${request.holder}'s Rule 5 report`, why);
    }),
    ...evidence.offers.map((step) => {
      const why = `${step.holder} holds the car for ${step.responsible}.`;
      return otherEvent(
        step,
        step.sentAt,
        step.type > 83 ? step.responsible : step.holder,
        OFFER_STEPS[step.type],
        why,
      );
    }),
    ...facts.rejection.map((reply) => {
      const why = `Exceptions: ${reply.exceptions.join(', ') || 'none given'}.`;
      return otherEvent(reply, reply.sentAt, reply.road, `Error reply to ${reply.road}`, why);
    }),
    ...effectiveWaybills(facts.waybill).map((waybill) =>
      otherEvent(waybill, waybill.start, null, 'Waybill', `STCC ${waybill.stcc}.`),
    ),
    ...incidents
      .flatMap(({ steps }) => steps)
      .map((step) =>
        otherEvent(step, step.at, step.road, `DDCT: ${step.action.replace('-', ' ')}`, `A Rule ${step.rule} incident.`),
      ),
  ];
}

export function eventViews(history: CarHistory, replay: Replay, month: Span, cite: Cite): EventView[] {
  const replied = unusedReplies(history).map((event): Event => ({ ...event, kind: 'replied', setAside: null }));
  return [...allEvents(history, replay), ...replied]
    .filter(({ at }) => contains(month, at))
    .sort((a, b) => a.at - b.at || compareText(a.title, b.title))
    .map((event) => ({ ...event, at: formatTime(event.at), evidence: cite(event.evidence) }));
}
