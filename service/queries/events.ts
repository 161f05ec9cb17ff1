import type { SourceLine } from '../../core/facts.ts';
import type { CarHistory } from '../../core/history.ts';
import { DISMISSALS, nameEvent, zoneNote } from '../../core/lcs/explain.ts';
import { type Dismissal, reporterOf, type StandingMovement, type StandingReport } from '../../core/lcs/moves.ts';
import { spellReply } from '../../core/liability/explain.ts';
import { compareText } from '../../core/lists.ts';
import { standingWaybills } from '../../core/messages/standing-waybills.ts';
import type { Replay } from '../../core/replay.ts';
import type { Report } from '../../core/reports.ts';
import { contains, formatTime, type Minute, type Span, spellTime } from '../../core/time.ts';
import { STATUS_WORDS, sentences } from '../../core/words.ts';
import type { EventView } from '../api/index.ts';
import type { Cite } from './evidence.ts';
import { unusedReplies } from './unused-replies.ts';

type Event = Omit<EventView, 'at' | 'evidence'> & { at: Minute; evidence: SourceLine[] };

const OFFER_STEPS = { 82: 'Rule 15 offer', 83: 'Rule 15 return', 86: 'Rule 15 acceptance', 89: 'Rule 15 denial' };

function located(event: StandingReport | StandingMovement, setAside: Dismissal | null): Event {
  const { kind, at, splc, status, sentAt, relayed, evidence } = event;
  const why = sentences(
    `${splc ? `At SPLC ${splc}, ` : 'The car is '}${STATUS_WORDS[status]}.`,
    spellReply(event.reply) ?? `${relayed ? 'Passed on by Railinc' : 'Sent'} on ${spellTime(sentAt)}.`,
    zoneNote(event),
    setAside && `Set aside: ${DISMISSALS[setAside]}`,
  );
  return {
    at,
    kind,
    road: kind === 'report' ? reporterOf(event) : event.road,
    title: nameEvent(event),
    setAside,
    why,
    evidence,
  };
}

function other(fact: Report, at: Minute, road: string | null, title: string, why: string): Event {
  return { at, kind: fact.kind, road, title, setAside: null, why, evidence: [fact] };
}

function allEvents({ evidence, facts, incidents }: CarHistory, replay: Replay): Event[] {
  const dismissed = new Set(replay.setAside.map(({ event }) => event));
  return [
    ...[...evidence.reports, ...replay.movements]
      .filter((event) => !dismissed.has(event))
      .map((event) => located(event, null)),
    ...replay.setAside.map(({ event, dismissal }) => located(event, dismissal)),
    ...evidence.claims.map((claim) =>
      other(
        claim,
        claim.start,
        claim.holder,
        `${claim.holder}'s Rule 5 report`,
        `Type ${claim.type}, to ${claim.responsible}. Sent on ${spellTime(claim.sentAt)}.`,
      ),
    ),
    ...evidence.offers.map((step) =>
      other(
        step,
        step.sentAt,
        step.type > 83 ? step.responsible : step.holder,
        OFFER_STEPS[step.type],
        `${step.holder} holds the car for ${step.responsible}.`,
      ),
    ),
    ...facts.rejection.map((reply) =>
      other(
        reply,
        reply.sentAt,
        reply.road,
        `Error reply to ${reply.road}`,
        `Exceptions: ${reply.exceptions.join(', ') || 'none given'}.`,
      ),
    ),
    ...standingWaybills(facts.waybill).map((waybill) =>
      other(waybill, waybill.start, null, 'Waybill', `STCC ${waybill.stcc}.`),
    ),
    ...incidents
      .flatMap(({ steps }) => steps)
      .map((step) =>
        other(step, step.at, step.road, `DDCT: ${step.action.replace('-', ' ')}`, `A Rule ${step.rule} incident.`),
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
