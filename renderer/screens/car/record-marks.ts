import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import { overlap, type Span } from '../../../core/time.ts';
import { fullTime, minuteAt } from '../../format/calendar.ts';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { LOAD_NAMES } from '../../format/terms.ts';
import { type CarMark, type CarMonth, findingId, spanOf, timesOf } from './marks.ts';

export function interchangeMarks({ timeline }: CarMonth): CarMark[] {
  return timeline.interchanges.map(({ at, from, to, splc, status, code, why, evidence }, index) => ({
    ...spanOf({ start: at, end: at }),
    id: `interchange-${index}`,
    label: `${from} → ${to}`,
    shortLabel: to,
    note: code,
    tone: 'other',
    detail: {
      title: `Interchange from ${from} to ${to}`,
      facts: [
        ['At', fullTime(at)],
        ['SPLC', splc],
        ['Load', LOAD_NAMES[status]],
        ['Data type', code],
      ],
      why,
      evidence,
    },
  }));
}

export function transferMarks({ timeline, month }: CarMonth): CarMark[] {
  return timeline.transfers.map(({ rule, type, holder, responsible, start, end, why, evidence, ...hours }, index) => ({
    start: Math.max(month.start, minuteAt(start)),
    end: end ? Math.min(month.end, minuteAt(end)) : month.end,
    id: `transfer-${index}`,
    label: `Rule ${rule}`,
    shortLabel: `R${rule}`,
    note: `${holder} → ${responsible}${end ? '' : ' · open'}`,
    tone: 'transfer',
    detail: {
      title: `Rule ${rule} transfer from ${holder} to ${responsible}`,
      facts: [
        ...timesOf(start, end),
        ['Type', String(type)],
        ['Loaded h', formatCount(hours.loadedHours)],
        ['Empty h', formatCount(hours.emptyHours)],
      ],
      why,
      evidence,
    },
  }));
}

export function statementMarks({ timeline, month }: CarMonth): CarMark[] {
  return timeline.statementLines.map(({ payer, type, hours, cents, start, end, reference, evidence }, index) => {
    const placed = start && end ? { start, end } : null;
    const notes = [type !== 'hire' && type, `${formatCount(hours)} h`, formatMoney(cents)];
    return {
      ...(placed ? spanOf(placed) : month),
      id: `statement-${index}`,
      label: payer,
      note: notes.filter(Boolean).join(' · '),
      tone: 'statement',
      unplaced: !placed,
      detail: {
        title: `Statement line: ${type} from ${payer}`,
        facts: [
          ...(placed ? timesOf(placed.start, placed.end) : []),
          ['Hours', formatCount(hours)],
          ['Amount', formatMoney(cents)],
          ['Reference', reference || null],
        ],
        why: placed
          ? 'The statement gives these hours of the month.'
          : 'The statement gives a count of hours but not which they are.',
        evidence,
      },
    };
  });
}

function disputedIn(month: Span, disputed: { start: string; end: string }[]): Span[] {
  return disputed.flatMap((hours) => overlap(spanOf(hours), month) ?? []);
}

export function disputedSpans({ findings, month }: CarMonth): Span[] {
  return (findings ?? []).flatMap(({ disputed }) => disputedIn(month, disputed));
}

export function findingMarks({ findings, month }: CarMonth): CarMark[] {
  return (findings ?? []).flatMap((finding) => {
    const { title } = FINDING_KINDS[finding.kind];
    const spans = disputedIn(month, finding.disputed);
    const placed = spans.length > 0;
    const notes = [finding.cents !== 0 && formatMoney(finding.cents), finding.unconfirmed && 'unconfirmed'];
    return (placed ? spans : [month]).map(
      (span, index): CarMark => ({
        ...span,
        id: index === 0 ? findingId(finding) : `${findingId(finding)}-${index}`,
        label: title,
        note: notes.filter(Boolean).join(' · '),
        tone: 'finding',
        doubtful: finding.unconfirmed,
        unplaced: !placed,
        detail: { title, finding },
      }),
    );
  });
}
