// The hours that a Rule 5 transfer could cover, judged from the interchanges and the switching table alone. The replay
// needs the switch road's events to say what it earned, and a ledger seldom has another road's.

import { hourOf, MINUTES_PER_HOUR, type Minute, type Span, sharedHours } from '../common/time.ts';
import type { Interchange, Transfer } from '../liability/timeline.ts';
import type { SourceLine } from '../records/facts.ts';
import { isIntermediateAt, type Switch, switchesAt, switchLimit } from '../reference/switching.ts';
import { isTerminal } from '../replay/transfers/edit-fault.ts';
import { rule5DueAt } from '../replay/transfers/posting.ts';
import { type DoubtContext, excessHoursOf, payersOf } from './context.ts';
import { ADVICE_DELAY_MINUTES } from './losses.ts';

interface PossibleSwitch extends Span {
  holder: string;
  /** The roads that the hours could go to. */
  responsible: string[];
  isPosted: boolean;
  dueAt: Minute;
  evidence: SourceLine[];
}

/** An interchange, with those on either side of it where they connect. */
interface Handover {
  before: Interchange | undefined;
  junction: Interchange;
  after: Interchange | undefined;
}

/** The most minutes that a road can transfer for a service at a junction; zero if it does not perform it there. */
function limitAt({ reference }: DoubtContext, road: string, service: Switch['service'], junction: Interchange): number {
  const { splc, at, from, to } = junction;
  const switchMove = { road, service, splc, start: at, connecting: [from, to] };
  return switchesAt(reference, switchMove) ? switchLimit(reference, switchMove).hours * MINUTES_PER_HOUR : 0;
}

function postedDuring({ history }: DoubtContext, holder: string, span: Span): Transfer[] {
  return history.official.transfers.filter(
    (one) => one.rule === 5 && one.holder === holder && sharedHours(one, span) > 0,
  );
}

/** Behind an intermediate switch road, the line-haul road beyond it is responsible (§5.2.3). */
function withRoadBeyond(
  { reference }: DoubtContext,
  road: string,
  { splc, at }: Interchange,
  beyond?: string,
): string[] {
  return beyond && isIntermediateAt(reference, road, splc, at) ? [road, beyond] : [road];
}

/** A received or an intermediate switch runs from the inbound interchange. */
function fromInbound(context: DoubtContext, { before, junction, after }: Handover): PossibleSwitch[] {
  const { at: start, from, to: holder, status, evidence } = junction;
  const mayPassThrough = !after || (after.to !== from && (status !== 'E' || after.status !== 'L'));
  const limit = Math.max(
    status === 'E' ? 0 : limitAt(context, holder, 'T', junction),
    mayPassThrough ? limitAt(context, holder, 'I', junction) : 0,
  );
  if (limit === 0) return [];
  const span = { start, end: Math.min(start + limit, after?.at ?? Infinity) };
  const responsible = withRoadBeyond(context, from, junction, before?.from);
  // Only a terminal switch that ends loaded, at its release, is complete before both the limit and the car's leaving.
  const isComplete = (one: Transfer): boolean =>
    !after ||
    (isTerminal(one) && one.parts.at(-1)?.status === 'L') ||
    hourOf(one.end) >=
      hourOf(Math.min(after.at, start + limitAt(context, holder, isTerminal(one) ? 'T' : 'I', junction)));
  const isPosted = postedDuring(context, holder, span).some(isComplete);
  return [{ ...span, holder, responsible, isPosted, dueAt: rule5DueAt(span, context.reference), evidence }];
}

/** A forwarded switch runs up to the loaded outbound interchange. */
function toOutbound(context: DoubtContext, { before, junction, after }: Handover): PossibleSwitch[] {
  const { at: end, from: holder, to, status, evidence } = junction;
  const limit = status === 'E' ? 0 : limitAt(context, holder, 'T', junction);
  if (limit === 0) return [];
  const span = { start: Math.max(end - limit, before?.at ?? -Infinity), end };
  // A reload earns a second transfer, so the one for the inbound load does not settle it.
  const isPosted = postedDuring(context, holder, { start: before?.at ?? span.start, end }).some(
    (one) => !isTerminal(one) || hourOf(one.end) >= hourOf(end),
  );
  const responsible = withRoadBeyond(context, to, junction, after?.to);
  return [{ ...span, holder, responsible, isPosted, dueAt: rule5DueAt(span, context.reference), evidence }];
}

/**
 * An owner's car that is still on a terminal switch road may have left it loaded in the days that are not yet advised.
 * That switch would reach back by the limit, and go to a road that only its statement can name.
 */
function beforeUnadvisedOutbound(context: DoubtContext, last: Interchange): PossibleSwitch[] {
  const { history, reference, span, feed } = context;
  const { to: holder, at, evidence } = last;
  const limit = limitAt(context, holder, 'T', last);
  const { roads } = reference.coverage;
  if (limit === 0 || at >= span.end || roads.includes(holder) || !roads.includes(history.equipment.owner)) return [];
  const advisedAt = span.end + ADVICE_DELAY_MINUTES;
  const dueAt = advisedAt + limit;
  const start = feed.hasReached(advisedAt) ? Math.max(at, span.end - limit) : at;
  const responsible = payersOf(context).filter((payer) => excessHoursOf(context, payer) > 0);
  return [{ start, end: span.end, holder, responsible, isPosted: false, dueAt, evidence }];
}

/** Rule 5 covers only railroad-marked and TTX cars (§5.2). */
export function possibleSwitches(context: DoubtContext): PossibleSwitch[] {
  const { history, reference } = context;
  const { official, unadvised, equipment } = history;
  if (equipment.isPrivate || reference.switching.size === 0) return [];
  const advised = official.custodyPeriods.flatMap(({ openedBy }) => openedBy ?? []);
  const chain: Interchange[] = [...advised, ...unadvised].sort((a, b) => a.at - b.at);
  return chain.flatMap((junction, index) => {
    const [previous, next] = [chain[index - 1], chain[index + 1]];
    const handover = {
      before: previous?.to === junction.from ? previous : undefined,
      junction,
      after: next?.from === junction.to ? next : undefined,
    };
    return [
      ...fromInbound(context, handover),
      ...toOutbound(context, handover),
      ...(next ? [] : beforeUnadvisedOutbound(context, junction)),
    ];
  });
}
