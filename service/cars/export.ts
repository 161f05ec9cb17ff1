import { compareText, groupBy } from '../../core/common/lists.ts';
import { formatDate, MINUTES_PER_DAY, type Month, monthSpan, parseTime } from '../../core/common/time.ts';
import { counted } from '../../core/common/words.ts';
import { snapshot } from '../../db/file/database.ts';
import { type Lanes, section, withoutBlankColumns } from '../files/writers/document.ts';
import { type Fields, type Table, tableOf, withSum } from '../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { formatBasis, timelineTables } from './export-rows.ts';
import { queryTimeline, type TimelineQuery } from './timeline.ts';
import type { PeriodView, TimelineReply } from './types.ts';

function hoursTable(official: TimelineReply, replayed: TimelineReply): Table {
  const parties = Object.keys({ ...official.hours, ...replayed.hours }).sort(compareText);
  const fields: Fields<string> = [
    ['party', 'text', (party) => party],
    ['official', 'whole', (party) => official.hours[party] ?? 0],
    ['replayed', 'whole', (party) => replayed.hours[party] ?? 0],
    ['difference', 'whole', (party) => (replayed.hours[party] ?? 0) - (official.hours[party] ?? 0)],
  ];
  return withSum(tableOf('Hours by liable party', fields, parties), ['official', 'replayed']);
}

function lanesOf(official: TimelineReply, replayed: TimelineReply, month: Month): Lanes {
  const { start, end } = monthSpan(month);
  const fraction = (time: string): number => ((parseTime(time) ?? start) - start) / (end - start);
  const bars = <Span extends { start: string; end: string }>(
    spans: Span[],
    labelOf: (span: Span) => string,
    isMarked = false,
  ) => {
    const joined: Lanes['lanes'][number]['bars'] = [];
    for (const span of spans) {
      const bar = { from: fraction(span.start), to: fraction(span.end), label: labelOf(span), isMarked };
      const previous = joined.at(-1);
      if (previous?.label === bar.label && previous.to === bar.from) previous.to = bar.to;
      else joined.push(bar);
    }
    return joined;
  };
  const liability = ({ liable, basis, mark }: PeriodView): string =>
    basis === 'possession' ? liable : `${liable} (${mark ?? formatBasis(basis)})`;
  const days = (end - start) / MINUTES_PER_DAY;
  return {
    ticks: Array.from({ length: days }, (_, day) => ({ at: day / days, label: String(day + 1) })),
    lanes: [
      { label: 'Possession', bars: bars(official.periods, (period) => period.possession) },
      { label: 'Official liability', bars: bars(official.periods, liability) },
      { label: 'Replayed liability', bars: bars(replayed.periods, liability) },
      { label: 'Differences', bars: bars(replayed.differences, ({ hours }) => `${hours} h`, true) },
      ...Array.from(
        groupBy(official.relief, ({ title }) => title),
        ([label, spans]) => ({
          label,
          bars: bars(spans, ({ counterparty }) => `From ${counterparty}`),
        }),
      ),
    ],
  };
}

export async function timelineExport(ledger: Ledger, query: TimelineQuery): Promise<Export> {
  const { official, replayed } = await snapshot(ledger.db, async () => ({
    official: await queryTimeline(ledger, query),
    replayed: await queryTimeline(ledger, { ...query, replay: true }),
  }));
  const { car, owner, month, unknownHours } = official;
  if (!official.known) throw new Refusal('not-found', `The ledger has nothing about ${car}.`);
  const date = formatDate(ledger.today());
  const { whole, part } = timelineTables(official, replayed);
  const both = (record: 'period' | 'interchange' | 'transfer'): Table[] => [
    part(`Official ${record}s`, record, 'official'),
    part(`Replayed ${record}s`, record, 'replayed'),
  ];
  const periods = both('period').map((table) => withSum(table, ['hours']));
  const differences = withSum(part('Differences', 'difference'), ['hours']);
  const relief = official.relief.length > 0 ? [part('Relief to reclaim', 'relief')] : [];
  const events = [...both('interchange'), ...both('transfer'), ...relief];
  const hours = hoursTable(official, replayed);
  const facts = knownFacts({
    'Official and replayed':
      'The official timeline is what Railinc’s advices say. The replay is what follows from the roads’ reports. Both use the current data, even in a closed month.',
    'Not billed': unknownHours > 0 && `${counted(unknownHours, 'hour')} before the car’s first known event.`,
  });
  return {
    name: 'timeline',
    rowCount: whole.rowCount,
    csv: () => whole,
    xlsx: () => [
      ...periods,
      differences,
      ...events,
      hours,
      aboutSheet([...knownFacts({ Car: car, Owner: owner, Month: month, Prepared: date }), ...facts]),
    ],
    pdf: () => ({
      title: `Timeline of ${car}`,
      subtitle: `${month}, owned by ${owner}`,
      date,
      isLandscape: true,
      blocks: [
        { lanes: lanesOf(official, replayed, query.month) },
        { facts },
        ...[hours, differences, ...periods, ...events].flatMap((table) => section(withoutBlankColumns(table))),
      ],
    }),
  };
}
