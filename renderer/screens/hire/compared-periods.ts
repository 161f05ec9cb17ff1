import { compareText, sum } from '../../../core/common/lists.ts';
import { hoursIn } from '../../../core/common/time.ts';
import type { HireLine, PeriodView, StatementLineView, TimelineReply } from '../../../service/api/index.ts';
import { minuteAt } from '../../format/calendar.ts';

/** A stretch in which neither timeline changes, or a line of a statement. Hours are the payer's alone. */
export interface ComparedPeriod {
  /** Null for a statement line that does not place its hours. */
  start: string | null;
  end: string | null;
  official: PeriodView | null;
  replayed: PeriodView | null;
  officialHours: number;
  replayedHours: number;
  statement: StatementLineView | null;
}

type Timeline = Pick<TimelineReply, 'periods' | 'statementLines'>;

function stretchesOf(official: Timeline, replay: Timeline, payer: string): ComparedPeriod[] {
  const cuts = [...new Set([...official.periods, ...replay.periods].flatMap(({ start, end }) => [start, end]))].sort();
  return cuts.slice(1).flatMap((end, index) => {
    const start = cuts[index] as string;
    const periodIn = ({ periods }: Timeline): PeriodView | null =>
      periods.find((period) => period.start <= start && period.end >= end) ?? null;
    const pair = { official: periodIn(official), replayed: periodIn(replay) };
    const hours = hoursIn({ start: minuteAt(start), end: minuteAt(end) });
    const [isOfficial, isReplayed] = [pair.official?.liable === payer, pair.replayed?.liable === payer];
    // Timelines that differ for a few minutes move no hour (§5.2.5), but a whole period is shown however short.
    const isWhole = isOfficial && pair.official?.start === start && pair.official.end === end;
    if (!isWhole && (hours === 0 || !(isOfficial || isReplayed))) return [];
    const shares = { officialHours: isOfficial ? hours : 0, replayedHours: isReplayed ? hours : 0 };
    return { start, end, ...pair, ...shares, statement: null };
  });
}

/** What either timeline charges to the payer, in order, and then its statement lines. Reclaims are not part of hire. */
export function comparePeriods(official: Timeline, replay: Timeline, payer: string): ComparedPeriod[] {
  const blank = { official: null, replayed: null, officialHours: 0, replayedHours: 0 };
  const statements = official.statementLines
    .filter((line) => line.payer === payer && line.type !== 'reclaim')
    .sort((a, b) => compareText(a.start ?? '', b.start ?? ''))
    .map((statement) => ({ ...blank, start: statement.start, end: statement.end, statement }));
  return [...stretchesOf(official, replay, payer), ...statements];
}

export type PeriodTotals = Pick<
  HireLine,
  'hours' | 'loadedHours' | 'replayedHours' | 'statementHours' | 'statementCents'
>;

export function periodTotals(rows: readonly ComparedPeriod[]): PeriodTotals {
  const lines = rows.flatMap(({ statement }) => statement ?? []);
  return {
    hours: sum(rows, (row) => row.officialHours),
    loadedHours: sum(rows, (row) => (row.official?.status === 'L' ? row.officialHours : 0)),
    replayedHours: sum(rows, (row) => row.replayedHours),
    statementHours: lines.length > 0 ? sum(lines, (line) => line.hours) : null,
    statementCents: lines.length > 0 ? sum(lines, (line) => line.cents) : null,
  };
}

export function addsUpTo(totals: PeriodTotals, line: PeriodTotals): boolean {
  return Object.entries(totals).every(([name, value]) => line[name as keyof PeriodTotals] === value);
}
