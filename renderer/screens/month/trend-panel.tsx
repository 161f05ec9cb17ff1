import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { Bar, BarChart, type BarShapeProps, CartesianGrid, XAxis, YAxis } from 'recharts';
import type { TrendMonth } from '../../../service/api/index.ts';
import { hrefTo, setParams, useRoute } from '../../client/routing/navigation.ts';
import type { Params } from '../../client/routing/route.ts';
import { Segmented } from '../../components/controls.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { formatMoney } from '../../format/numbers.ts';

interface Series {
  name: string;
  figure: keyof TrendMonth & `${string}Cents`;
  color: string;
  screen: string;
  params?: Params;
}

/** The second of a pair is hatched, so that color is not all that tells them apart. */
type Pair = [Series, Series];

const HIRE: Pair = [
  { name: 'Payable', figure: 'payableCents', color: 'var(--blue)', screen: 'payables' },
  { name: 'Receivable', figure: 'receivableCents', color: 'var(--violet)', screen: 'receivables' },
];

const findings = (direction: string): Pick<Series, 'screen' | 'params'> => ({
  screen: 'findings',
  params: { state: 'live', direction },
});

const FINDINGS: Pair = [
  { name: 'Recoverable', figure: 'recoverCents', color: 'var(--green)', ...findings('recover') },
  { name: 'At risk', figure: 'oweCents', color: 'var(--red)', ...findings('owe') },
];

const CHOICES = [
  { value: '', label: 'Hire' },
  { value: 'findings', label: 'Findings' },
];
const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--ink-muted)', fontSize: 12 } };
const ROUND_DOLLARS = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** The link covers the whole column, so that a bar of no height can be opened too. */
function linkedBar({ name, figure, screen, params }: Series): (props: BarShapeProps) => ReactNode {
  return ({ x, y, width, height, fill, payload, background }) => {
    const { month, hasEnded, [figure]: cents } = payload as TrendMonth;
    const condition = !hasEnded && screen !== 'findings' ? ' if cars stay' : '';
    const label = `${monthTitle(month)}, ${name.toLowerCase()}${condition}: ${formatMoney(cents)}`;
    return (
      <a className="trend-bar" href={hrefTo(screen, { ...params, month })} aria-label={label}>
        <title>{label}</title>
        <rect x={x} y={background?.y ?? y} width={width} height={background?.height ?? height} />
        <rect x={x} y={y} width={width} height={Math.max(0, height)} fill={fill} />
      </a>
    );
  };
}

function isPartial({ unpricedCars, milesUnknownCars, unconfirmedCents, hasEnded }: TrendMonth): boolean {
  return !hasEnded || unpricedCars > 0 || milesUnknownCars > 0 || unconfirmedCents > 0;
}

function TrendChart({ months, pair }: { months: TrendMonth[]; pair: Pair }): ReactNode {
  const hatch = useId();
  const fills = [pair[0].color, `url(#${hatch})`];
  const partial = pair === HIRE ? months.filter(isPartial).map(({ month }) => month) : [];
  const tickOf = (month: string): string => `${monthTitle(month).slice(0, 3)}${partial.includes(month) ? '*' : ''}`;
  return (
    <div className="trend stack">
      <BarChart
        responsive
        className="trend-chart"
        data={months}
        barGap={2}
        barCategoryGap="16%"
        margin={{ top: 8, right: 0, bottom: 0, left: 0 }}
        accessibilityLayer={false}
      >
        <defs>
          <pattern id={hatch} width={4} height={4} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <rect width={2.5} height={4} fill={pair[1].color} />
          </pattern>
        </defs>
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis {...AXIS} dataKey="month" height={22} tickFormatter={tickOf} />
        <YAxis {...AXIS} width={52} tickFormatter={(cents) => ROUND_DOLLARS.format(cents / 100)} />
        {pair.map((series, index) => (
          <Bar
            key={series.name}
            dataKey={series.figure}
            fill={fills[index]}
            shape={linkedBar(series)}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
      <ul className="trend-legend caption">
        {pair.map(({ name }, index) => (
          <li key={name} className="inline">
            <svg width={12} height={12} aria-hidden="true">
              <rect width={12} height={12} fill={fills[index]} />
            </svg>
            {name}
          </li>
        ))}
        {partial.length > 0 && <li className="push caution">* Partial or unconfirmed</li>}
      </ul>
    </div>
  );
}

export function TrendPanel({ query }: { query: UseQueryResult<{ months: TrendMonth[] }> }): ReactNode {
  const shown = useRoute().params.trend === 'findings' ? 'findings' : '';
  const choose = (trend: string): void => setParams({ trend }, { replace: true });
  return (
    <Panel
      title="Across months"
      actions={<Segmented label="Chart" value={shown} choices={CHOICES} onChange={choose} />}
    >
      <Loaded query={query}>{({ months }) => <TrendChart months={months} pair={shown ? FINDINGS : HIRE} />}</Loaded>
    </Panel>
  );
}
