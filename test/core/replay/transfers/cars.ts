// Cars on a switch road, and what the tests read from them. As in §5.3, AAA brings the car, BBB switches it and CCC takes it on.

import { formatDate, formatTime, hoursIn } from '../../../../core/common/time.ts';
import { FINDING_KINDS } from '../../../../core/findings/kinds.ts';
import { EVENT, movement } from '../../../support/reports.ts';
import { advice, rate, story, transfer } from '../../../support/story.ts';

/** A loaded hour costs $0.90 and an empty one $0.80. */
export function car(facts, { rows = [], ...options } = {}) {
  return story(facts.flat(), { rows: [rate(900_000, 800_000), ...rows], ...options });
}

/** A transfer that is posted on 18 March: in time for any that starts by the 12th. */
export function posted(type, roads, start, partA, partB = null, more = {}) {
  return transfer(type, roads, start, partA, partB, { sent: '03-18 06:00', ...more });
}

/** `visit('AAA L 03-01 10:00', 'CCC L 03-02 10:00')`: BBB's inbound interchange, and its outbound one if any. */
export function timeOnLine(inbound, outbound = null, more = {}) {
  const junction = (text, roads) => advice(text.slice(6), roads, text[4], 'V', more);
  return [
    junction(inbound, `${inbound.slice(0, 3)} BBB`),
    ...(outbound ? [junction(outbound, `BBB ${outbound.slice(0, 3)}`)] : []),
  ];
}

export const placed = (time, status = 'E', road = 'BBB') => movement(time, road, EVENT.placement, status);
export const emptied = (time, road = 'BBB') => movement(time, road, EVENT.emptyRelease, 'E');
export const loaded = (time, road = 'BBB') => movement(time, road, EVENT.loadedRelease, 'L');

export const short = (minute) => (minute === Infinity ? 'open' : formatTime(minute).slice(5).replace('T', ' '));

/** `80 BBB AAA 03-01 00:01 to 03-03 06:00` */
export function spelt({ type, holder, responsible, start, end }) {
  return `${type} ${holder} ${responsible} ${short(start)} to ${short(end)}`;
}

export const earned = (told) => told.replay().earned.map(spelt);

export function hoursOf({ parts }, status) {
  return parts.filter((part) => part.status === status).reduce((total, part) => total + hoursIn(part), 0);
}

/** `§5.2.1, edit 3: 40, 1 h` for each edit that a posted transfer fails. */
export function faults(told) {
  return told
    .replay()
    .checked.flatMap((checked) => checked.faults)
    .map(
      ({ clause, code, spans }) => `${clause}: ${code}, ${spans.reduce((total, span) => total + hoursIn(span), 0)} h`,
    );
}

export function transferFindings(told, road) {
  return told.findings(road).filter(({ kind }) => FINDING_KINDS[kind].family === 'transfer');
}

/** `rule5-over-limit recover BBB 10 h 900 c by 2026-04-30`, and a question mark when it is unconfirmed. */
export function seenBy(told, road) {
  return transferFindings(told, road).map(({ kind, direction, counterparty, hours, cents, deadline, unconfirmed }) => {
    const by = deadline === null ? '' : ` by ${formatDate(deadline)}`;
    return `${kind} ${direction} ${counterparty} ${hours} h ${cents} c${by}${unconfirmed ? ' ?' : ''}`;
  });
}
