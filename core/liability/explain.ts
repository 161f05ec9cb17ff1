import { isNonPaying, UNKNOWN_ROAD } from '../common/marks.ts';
import { formatDate, formatReadableTime } from '../common/time.ts';
import { STATUS_WORDS, sentences } from '../common/words.ts';
import { DATA_TYPE_MEANINGS } from '../records/codes.ts';
import type { SourceLine, TransferType } from '../records/facts.ts';
import type { Interchange, Period, ReplyOrigin, Transfer } from './timeline.ts';

const TRANSFER_NAMES: Record<TransferType, string> = {
  80: 'Rule 5 terminal switch',
  81: 'Rule 5 intermediate switch',
  84: 'Rule 5 intermediate switch next to another',
  85: 'Rule 5 terminal switch next to an intermediate one',
  82: 'Rule 15 offer left unanswered',
  83: 'Rule 15 return',
  86: 'Rule 15 offer accepted',
  96: 'Rule 4 revenue-empty move',
};

const DDCT_STATES: Record<string, string> = {
  DSP7: 'damaged and on its way to a shop',
  DVR7: "damaged, with the owner's answer overdue",
  SHP7: 'damaged and at a shop',
  DSP8: 'defective and under disposition',
  SHP8: 'defective and at a shop',
  DEAD: 'to be dismantled',
};

const AS_REPORTED = "This is the road's own report. It is official, because Railinc sent no change to it.";

/** `NS to PVRR on 2026-03-02 10:40` */
export function nameInterchange({ from, to, at }: Pick<Interchange, 'from' | 'to' | 'at'>): string {
  return `${from} to ${to} on ${formatReadableTime(at)}`;
}

/** Explains that an event is known only from a reply. `vague` names the time that the reply gives without minutes. */
export function formatReply(reply: ReplyOrigin | undefined, vague = 'time is'): string | undefined {
  if (!reply) return undefined;
  const place = reply.city && ` The reply places it at ${reply.city}.`;
  return `This comes from Railinc's reply of ${formatDate(reply.sentAt)} to a query, so the ${vague} known only to the hour.${place}`;
}

export function explainInterchange(interchange: Interchange): string {
  const { from, to, splc, status, code } = interchange;
  return sentences(
    `${from} to ${to}${splc && ` at SPLC ${splc}`}, ${STATUS_WORDS[status]}.`,
    interchange.isReported ? AS_REPORTED : `Code ${code}: ${DATA_TYPE_MEANINGS[code]}.`,
    formatReply(interchange.reply),
  );
}

export function explainTransfer(transfer: Transfer): string {
  const { type, holder, responsible, start, end } = transfer;
  const until = end === Infinity ? 'until further notice' : `to ${formatReadableTime(end)}`;
  const to = responsible === UNKNOWN_ROAD ? 'a road that the ledger does not show' : responsible;
  return sentences(
    `${TRANSFER_NAMES[type]} (type ${type}): liability moves from ${holder} to ${to} from ${formatReadableTime(start)} ${until}.`,
    transfer.earnedBy,
    formatReply(transfer.reply, 'end is'),
  );
}

function explainCustodyPeriod({ custodyPeriod, liable, possession, basis, mark }: Period): string {
  const { openedBy } = custodyPeriod;
  if (!openedBy)
    return `${liable} held the car under a transfer of liability, and no interchange is on record before it.`;
  const when = formatReadableTime(openedBy.at);
  if (mark)
    return `DDCT mark ${mark} since ${when}: the car is ${DDCT_STATES[mark]}, so its owner ${liable} is liable.`;
  if (openedBy.code === 'H' && 'step' in openedBy && openedBy.step === 'opening')
    return `The car is first seen on ${liable}, on ${when}.`;
  if (openedBy.code === 'H') return `An on-hand advice has ${liable} liable since ${when}.`;
  if (isNonPaying(possession))
    return `The car went to ${possession} on ${when}, which pays no hire, so ${liable} stays liable.`;
  if (basis === 'haulage') return `${possession} has moved the car under haulage for ${liable} since ${when}.`;
  if (basis === 'suppressed')
    return `The interchange to ${possession} on ${when} was suppressed, so ${liable} stays liable.`;
  if (basis === 'accepted') return `${liable} accepted liability as of ${when}.`;
  return `${liable} received the car from ${openedBy.from} on ${when}.`;
}

export function explainPeriod(period: Period): string {
  if (period.transfer) return explainTransfer(period.transfer);
  const { openedBy, closedBy } = period.custodyPeriod;
  return sentences(
    explainCustodyPeriod(period),
    openedBy?.isReported && AS_REPORTED,
    formatReply(openedBy?.reply),
    closedBy?.reply && !openedBy?.reply && 'Its end comes from the reply to a query, and is known only to the hour.',
  );
}

export function periodEvidence({ custodyPeriod, transfer }: Period): SourceLine[] {
  return (
    transfer?.evidence ?? [...(custodyPeriod.openedBy?.evidence ?? []), ...(custodyPeriod.closedBy?.evidence ?? [])]
  );
}
