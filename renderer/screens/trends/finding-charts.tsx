import { Flag } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { hasCauses } from '../../../core/findings/causes.ts';
import { NONE } from '../../../core/findings/junction.ts';
import { DOLLARS_NOTE, findingCaveats, freeTimeNote, sharedNote } from '../../../core/trends/words.ts';
import type {
  CauseView,
  FindingTotals,
  FindingTrends,
  JunctionView,
  MonthFindings,
} from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import type { Params } from '../../client/routing/route.ts';
import { EmptyState } from '../../components/feedback.tsx';
import { Panel, Scrolling } from '../../components/layout.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { BarCells, BarTable, Caveats, type Measure, MeasureHeadings, Notes, useFirst } from './bar-table.tsx';
import { MonthHeading } from './month-heading.tsx';

const MOST_RECURRENCES = 6;

function amount(name: string, color: 'green' | 'red', figure: 'recoverCents' | 'oweCents'): Measure<FindingTotals> {
  return {
    name,
    color,
    value: (one) => one[figure],
    scale: (one) => Math.max(one.recoverCents, one.oweCents),
    text: (one) => (one[figure] === 0 ? '–' : formatMoney(one[figure])),
  };
}

export const FINDING_MEASURES: Measure<FindingTotals>[] = [
  { name: 'Findings', color: 'amber', value: ({ count }) => count, text: ({ count }) => formatCount(count) },
  amount('Recoverable', 'green', 'recoverCents'),
  amount('At risk', 'red', 'oweCents'),
];

const ofCause = ({ kind, cause }: CauseView): Params => ({
  kind,
  cause: cause ?? (hasCauses(kind) ? NONE : undefined),
});
const atJunction = ({ splc }: JunctionView): Params => ({ junction: splc ?? NONE });

function listOf({ state }: FindingTrends, params: Params): string {
  return hrefTo('findings', { state, routine: params.kind ? undefined : 'false', ...params });
}

interface MonthCellProps {
  found: MonthFindings | undefined;
  /** The count that gets the darkest shade, or null for no shading. */
  most: number | null;
  href: string;
}

function MonthCell({ found, most, href }: MonthCellProps): ReactNode {
  if (!found?.count) return <td />;
  const { month, count, recoverCents, oweCents } = found;
  return (
    <td>
      <a
        className={most === null ? 'chart-cell' : 'chart-cell chart-heat'}
        href={href}
        title={`${monthTitle(month)}: ${countOf(count, 'finding')}, ${formatMoney(recoverCents)} recoverable, ${formatMoney(oweCents)} at risk`}
        style={{ '--share': count / (most ?? count) } as CSSProperties}
      >
        {formatCount(count)}
      </a>
    </td>
  );
}

/** A fault that recurs at a junction is an unbroken band across the top. */
function Recurrences({ findings }: { findings: FindingTrends }): ReactNode {
  const { recurrences, total } = findings;
  const [shown, showAll] = useFirst(recurrences, MOST_RECURRENCES);
  const months = findings.months.length > 1 ? findings.months : [];
  const most = shown.reduce((largest, one) => Math.max(largest, ...one.months.map(({ count }) => count)), 1);
  const title = months.length > 0 ? 'Recurring faults' : 'By cause and junction';
  return (
    <Panel title={title} actions={showAll}>
      <Scrolling className="chart-scroll">
        <table className="chart-table chart-grid" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">Cause and junction</th>
              {months.map(({ month }, index) => (
                <MonthHeading key={month} month={month} isFirst={index === 0} />
              ))}
              <MeasureHeadings measures={FINDING_MEASURES} />
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => {
              const params = { ...ofCause(row), ...atJunction(row) };
              const href = listOf(findings, params);
              return (
                <tr key={href}>
                  <th scope="row">
                    <a href={href}>
                      {row.title} <br />
                      <span className="muted">{row.junction}</span>
                    </a>
                    <Caveats>{findingCaveats(row)}</Caveats>
                  </th>
                  {months.map(({ month }) => (
                    <MonthCell
                      key={month}
                      found={row.months.find((one) => one.month === month)}
                      most={most}
                      href={listOf(findings, { ...params, month })}
                    />
                  ))}
                  <BarCells<FindingTotals> measures={FINDING_MEASURES} row={row} rows={shown} href={href} />
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">
                <a href={listOf(findings, {})}>All causes and junctions</a>
              </th>
              {months.map((one) => (
                <MonthCell key={one.month} found={one} most={null} href={listOf(findings, { month: one.month })} />
              ))}
              {FINDING_MEASURES.map(({ name, text }) => (
                <td key={name}>
                  <span className="chart-bar numeric">{text(total)}</span>
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scrolling>
    </Panel>
  );
}

export function FindingCharts({ findings }: { findings: FindingTrends }): ReactNode {
  const { total, causes, junctions, freeTime } = findings;
  const caveats = findingCaveats(total);
  const notes = (
    <Notes notes={[caveats && `* In all: ${caveats}.`, total.count > 0 && DOLLARS_NOTE, freeTimeNote(freeTime)]} />
  );
  if (total.count === 0) {
    return (
      <EmptyState icon={Flag} title="No faults were found">
        {freeTimeNote(freeTime) ?? 'Choose other months, or import their feeds and statements.'}
      </EmptyState>
    );
  }
  return (
    <>
      <Recurrences findings={findings} />
      {notes}
      <div className="chart-pair">
        <BarTable<FindingTrends['causes'][number]>
          noun="Cause"
          rows={causes}
          measures={FINDING_MEASURES}
          link={(row) => ({ name: row.title, href: listOf(findings, ofCause(row)), caveats: findingCaveats(row) })}
          notes={[sharedNote(causes, total, 'cause')]}
        />
        <BarTable<FindingTrends['junctions'][number]>
          noun="Junction"
          rows={junctions}
          measures={FINDING_MEASURES}
          link={(row) => ({
            name: row.junction,
            href: listOf(findings, atJunction(row)),
            caveats: findingCaveats(row),
          })}
          isPinned={({ splc }) => splc === null}
          notes={[
            junctions.some(({ splc }) => splc === null) &&
              'A finding has no junction if it is not about one interchange or transfer, as with a wrong rate.',
            sharedNote(junctions, total, 'junction'),
          ]}
        />
      </div>
    </>
  );
}
