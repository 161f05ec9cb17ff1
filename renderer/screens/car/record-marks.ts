import type { Span } from '../../../core/common/time.ts';
import type { TimelineReply } from '../../../service/api/index.ts';
import { minuteAt } from '../../format/calendar.ts';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import {
  type CarMark,
  type CarMonth,
  hoursText,
  idOn,
  notesOf,
  originOf,
  partyName,
  spanOf,
  timesOf,
} from './marks.ts';
import { partyHours } from './party-hours.ts';

export function transferMarks(timeline: TimelineReply, month: Span): CarMark[] {
  return timeline.transfers.map((transfer, index) => {
    const { rule, type, holder, responsible, start, end, loadedHours, emptyHours, why, evidence } = transfer;
    const span = { start: minuteAt(start), end: end ? minuteAt(end) : month.end };
    const isCut = span.start < month.start || span.end > month.end;
    const from = Math.max(month.start, span.start);
    return {
      start: from,
      // One that ends where it starts is still a bar.
      end: Math.max(from + 1, Math.min(month.end, span.end)),
      id: idOn(timeline, `transfer-${index}`),
      label: `Rule ${rule}`,
      shortLabel: `R${rule}`,
      notes: notesOf(
        `${holder} → ${partyName(responsible)}`,
        `${hoursText(loadedHours + emptyHours)}${isCut ? ' across months' : ''}`,
        !end && 'open',
      ),
      tone: 'transfer',
      doubtful: responsible === null,
      detail: {
        title: `Rule ${rule} transfer from ${holder} to ${responsible ?? 'an unknown road'}`,
        origin: originOf(timeline),
        facts: [
          ...timesOf(start, end),
          ['Type', String(type)],
          ['Loaded h', formatCount(loadedHours)],
          ['Empty h', formatCount(emptyHours)],
        ],
        why,
        evidence,
      },
    };
  });
}

export function reliefMarks({ official, road }: CarMonth): CarMark[] {
  return official.relief.map((relief, index) => {
    const { ground, title, counterparty, start, end, hours, sharedHours, unconfirmed, why, evidence } = relief;
    return {
      ...spanOf(relief),
      id: `relief-${index}`,
      label: title,
      shortLabel: ground === 'agreement' ? 'Free' : ground,
      notes: notesOf(
        relief.road !== road && `for ${relief.road}`,
        hoursText(hours),
        `from ${counterparty}`,
        sharedHours > 0 && `${hoursText(sharedHours)} shared`,
        unconfirmed && 'unconfirmed',
      ),
      tone: 'relief',
      doubtful: unconfirmed,
      detail: {
        title: `${title}, from ${counterparty}${unconfirmed ? ' (unconfirmed)' : ''}`,
        facts: [
          ...timesOf(start, end),
          ['Hours to reclaim', formatCount(hours)],
          ['Shared hours', sharedHours > 0 ? formatCount(sharedHours) : null],
        ],
        why,
        evidence,
      },
    };
  });
}

/** How a payer's lines, taken together, compare with its official hours. */
function excessNote(payer: string, car: CarMonth): string | null {
  const hours = partyHours(car).find(({ party }) => party === payer);
  if (!hours || hours.statement === null || hours.statement === hours.official) return null;
  const excess = hours.statement - hours.official;
  return `${hoursText(Math.abs(excess))} ${excess > 0 ? 'over' : 'under'} official`;
}

export function statementMarks(car: CarMonth): CarMark[] {
  const { official, month } = car;
  return official.statementLines.map((line, index) => {
    const { payer, type, hours, cents, penaltyCents, party, start, end, reference, run, evidence } = line;
    const penalty = penaltyCents === 0 ? null : formatMoney(penaltyCents);
    const placed = start && end && start < end ? { start, end } : null;
    const isLast =
      index === official.statementLines.findLastIndex((other) => other.payer === payer && other.type !== 'reclaim');
    return {
      ...(placed ? spanOf(placed) : month),
      id: `statement-${index}`,
      label: payer,
      notes: notesOf(
        run !== null && `run ${run}`,
        type !== 'hire' && type,
        hoursText(hours),
        formatMoney(cents),
        penalty !== null && `plus ${penalty} penalty`,
        isLast && excessNote(payer, car),
      ),
      tone: 'plain',
      unplaced: !placed,
      detail: {
        title: `${run === null ? 'Statement line' : `Payment run ${run}`}: ${type} from ${payer}`,
        facts: [
          ...(placed ? timesOf(placed.start, placed.end) : []),
          ['Hours', formatCount(hours)],
          [penalty ? 'Amount before penalty' : 'Amount', formatMoney(cents)],
          ['Penalty', penalty],
          ['Reclaimed from', party],
          ['Reference', reference || null],
        ],
        why: `The ${run === null ? 'statement' : 'run'} gives ${placed ? 'these hours of the month' : 'a count of hours but not which they are'}. Officially ${payer} is liable for ${hoursText(official.hours[payer] ?? 0)} in all.`,
        evidence,
      },
    };
  });
}
