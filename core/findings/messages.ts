import { compareText, groupBy, sum } from '../common/lists.ts';
import { formatReadableTime, formatTime, type Month, monthOf } from '../common/time.ts';
import { counted, listed, sentences } from '../common/words.ts';
import { ADVICE_DELAY_MINUTES } from '../doubts/losses.ts';
import { formatRange, messageGaps, messagesOf, RAILINC, streamsOf } from '../doubts/streams.ts';
import type { ControlFault, Envelope } from '../records/reading.ts';
import { compareSequence, formatSequenceNumber } from '../records/sent.ts';
import { finding } from './car-month.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

export const MESSAGE_KINDS = {
  'missing-message': { title: 'Missing message', family: 'feed', severity: 'low' },
  'count-mismatch': { title: 'Count mismatch', family: 'feed', severity: 'medium' },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof MESSAGE_KINDS;

const GAPS_TO_NAME = 8;

interface Gap {
  count: number;
  text: string;
  around: Envelope[];
  evidence: Finding['evidence'];
}

/** Whether what was lost among these messages could bear on the month. */
function touches(envelopes: readonly Envelope[], month: Month): boolean {
  const sent = envelopes.map((envelope) => envelope.sentAt);
  return (
    (monthOf(Math.min(...sent) - ADVICE_DELAY_MINUTES) <= month && month <= monthOf(Math.max(...sent))) ||
    envelopes.some(
      ({ firstMonth, lastMonth }) => firstMonth !== null && firstMonth <= month && month <= (lastMonth ?? firstMonth),
    )
  );
}

/** The faults of a message, unless an intact copy of it also arrived. */
function faultsOf(copies: readonly Envelope[]): { envelope: Envelope; fault: ControlFault }[] {
  if (copies.some((copy) => copy.faults.length === 0 && !copy.damage)) return [];
  return copies.flatMap((envelope) => envelope.faults.map((fault) => ({ envelope, fault })));
}

function groupGaps(copies: Envelope[]): Gap[] {
  const gaps = faultsOf(copies).filter(({ fault }) => fault.kind === 'group-gap');
  return [...groupBy(gaps, ({ fault }) => `${fault.expected}|${fault.found}`).values()].flatMap((same) => {
    const { envelope, fault } = same[0] ?? {};
    if (!envelope || !fault) return [];
    const count = compareSequence(fault.found, fault.expected);
    const groups =
      count > 0
        ? formatRange('group', fault.expected, count)
        : `the sequence at group ${formatSequenceNumber(fault.found)}`;
    const evidence = same.map((gap) => ({ source: gap.envelope.source, line: gap.fault.line }));
    const text = `${groups} of message ${formatSequenceNumber(envelope.number)}`;
    return [{ count: Math.max(count, 1), text, around: copies, evidence }];
  });
}

function missingMessages({ origin, destination }: Envelope, gaps: Gap[]): Finding<Kind> {
  const named = gaps.slice(0, GAPS_TO_NAME);
  const more = gaps.length > named.length ? [counted(gaps.length - named.length, 'more gap')] : [];
  return finding(null, {
    kind: 'missing-message',
    subject: `${origin}.${destination}`.replaceAll(' ', '-'),
    explanation: sentences(
      `The numbering from ${origin} to ${destination} skips ${counted(
        sum(gaps, (gap) => gap.count),
        'number',
      )}.`,
      `The ledger lacks ${listed([...named.map((gap) => gap.text), ...more])}.`,
      'Numbers run across all message types, so a ledger that imports only some types has gaps.',
    ),
    remedy: `If you import every type, ask ${origin === RAILINC ? 'Railinc' : origin} to send those messages again.`,
    evidence: named.flatMap((gap) => gap.evidence.map(({ source, line }) => ({ source, line }))),
  });
}

function formatFault({ kind, expected, found }: ControlFault): string {
  if (kind === 'summary-count') return `A summary counts ${counted(expected, 'detail record')}, and ${found} arrived.`;
  if (kind === 'trailer-count') return `The trailer counts ${counted(expected, 'group')}, and ${found} arrived.`;
  if (kind === 'no-summary') return `A group has no summary after its ${counted(found, 'detail record')}.`;
  return `It ends after ${counted(found, 'group')} with no trailer, so it may be cut off.`;
}

function countMismatch(copies: Envelope[]): Finding<Kind>[] {
  const faults = faultsOf(copies).filter(({ fault }) => fault.kind !== 'group-gap');
  if (!faults[0]) return [];
  const { type, number, origin, destination, sentAt } = faults[0].envelope;
  const causes = [...new Set(faults.map(({ fault }) => formatFault(fault)))].sort(compareText);
  return [
    finding(null, {
      kind: 'count-mismatch',
      subject: `${origin}.${destination}.${formatTime(sentAt)}.${number}.${type}`.replaceAll(' ', '-'),
      explanation: sentences(
        `${type} message ${formatSequenceNumber(number)} from ${origin}, sent ${formatReadableTime(sentAt)}, does not add up.`,
        ...causes.slice(0, GAPS_TO_NAME),
        'The records that arrived were kept.',
      ),
      remedy: 'Get a whole copy of the message and import it.',
      evidence: faults.map(({ envelope, fault }) => ({ source: envelope.source, line: fault.line })),
    }),
  ];
}

/** Checks the numbers and counts that guard each stream against loss (§1.2). */
export function messageFindings(envelopes: readonly Envelope[], month: Month): Finding<Kind>[] {
  return streamsOf(envelopes).flatMap((stream) => {
    const messages = messagesOf(stream);
    const skipped = messageGaps(messages).map(({ count, text, before, after }): Gap => {
      const around = [...before, ...after];
      return { count, text, around, evidence: around };
    });
    const gaps = [...skipped, ...messages.flatMap(groupGaps)].filter((gap) => touches(gap.around, month));
    return [
      ...(stream[0] && gaps.length > 0 ? [missingMessages(stream[0], gaps)] : []),
      ...messages.filter((copies) => touches(copies, month)).flatMap(countMismatch),
    ];
  });
}
