import { TrainFront } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOtherConnection } from '../../../core/hire/connections.ts';
import { formatEarned } from '../../../core/hire/earned.ts';
import { CONNECTION_NOTE, costCaveats, PER_CAR_NOTE } from '../../../core/trends/words.ts';
import type { CostGroup, HireTrends } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { EmptyState } from '../../components/feedback.tsx';
import { Panel, Scrolling } from '../../components/layout.tsx';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { BarTable, barStyle, Caveats, type Measure, Notes, type RowLink } from './bar-table.tsx';
import { MonthHeading } from './month-heading.tsx';

const money = (cents: number | null, { cars }: CostGroup): string => (cars === 0 ? '–' : formatMoney(cents));

export const COST_MEASURES: Measure<CostGroup>[] = [
  { name: 'Cost', color: 'blue', value: (group) => group.cents, text: (group) => money(group.cents, group) },
  {
    name: 'Cost per car',
    color: 'violet',
    value: (group) => group.centsPerCar,
    text: (group) => money(group.centsPerCar, group),
  },
  {
    name: 'Hours per car',
    color: 'teal',
    value: (group) => group.hoursPerCar,
    text: (group) => group.hoursPerCar?.toFixed(1) ?? '–',
  },
];

const linkBy =
  (param: 'party' | 'connection') =>
  (group: CostGroup): RowLink => ({
    name: `${group.name} (${formatCount(group.cars)})`,
    href: hrefTo('payables', { view: 'cars', [param]: group.key }),
    caveats: costCaveats(group),
  });

/** Twelve columns have no room for the cents of a large amount. A column's title has them. */
function withoutCents(text: string, cents: number | null): string {
  return /^\$.*,/.test(text) ? `$${formatCount(Math.round((cents ?? 0) / 100))}` : text;
}

function MonthColumns({ months }: Pick<HireTrends, 'months'>): ReactNode {
  return (
    <Panel title="Month by month">
      <Scrolling className="chart-scroll">
        <table className="chart-table chart-columns" aria-label="Month by month">
          <thead>
            <tr>
              <td />
              {months.map((one, index) => (
                <MonthHeading key={one.key} month={one.key} isFirst={index === 0}>
                  <Caveats>{costCaveats(one)}</Caveats>
                </MonthHeading>
              ))}
            </tr>
          </thead>
          <tbody>
            {COST_MEASURES.map((measure, index) => (
              <tr key={measure.name}>
                <th scope="row">{measure.name}</th>
                {months.map((one) => (
                  <td key={one.key}>
                    <a
                      className="chart-column numeric"
                      href={hrefTo('payables', { month: one.key })}
                      tabIndex={index === 0 ? undefined : -1}
                      title={`${one.name}: ${measure.text(one)}`}
                      style={barStyle<CostGroup>(measure, one, months)}
                    >
                      {withoutCents(measure.text(one), measure.value(one))}
                    </a>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolling>
    </Panel>
  );
}

export function HireCharts({ hire }: { hire: HireTrends }): ReactNode {
  const { total, owners, connections, months } = hire;
  if (total.cars === 0) {
    return (
      <EmptyState icon={TrainFront} title="No hire is payable">
        Choose other months, or import their feeds.
      </EmptyState>
    );
  }
  const caveats = costCaveats(total);
  const provisional = months.find((one) => one.provisional);
  return (
    <>
      {hire.earned.earnedAt && <p className="small muted">{formatEarned(hire.earned)}</p>}
      {caveats && (
        <p className="small caution">
          * Of {formatCount(total.cars)} lines: {caveats}. Cost leaves out what has no rate or no miles.
        </p>
      )}
      <div className="chart-pair">
        <BarTable
          noun="Owner"
          rows={owners}
          measures={COST_MEASURES}
          link={linkBy('party')}
          notes={['The number of cars is in parentheses.', PER_CAR_NOTE]}
        />
        <BarTable
          noun="Connection"
          rows={connections}
          measures={COST_MEASURES}
          link={linkBy('connection')}
          isPinned={({ key }) => isOtherConnection(key)}
          notes={[CONNECTION_NOTE]}
        />
      </div>
      {months.length > 1 && <MonthColumns months={months} />}
      <Notes
        notes={[
          months.some(({ closed }) => closed) && 'A closed month has the figures that were frozen.',
          provisional !== undefined &&
            `From ${provisional.name} on, the figures are provisional, and cars on line count through the month’s end.`,
        ]}
      />
    </>
  );
}
