import { type ReactNode, useId } from 'react';
import { Bar, BarChart, XAxis, YAxis, type YAxisTickContentProps } from 'recharts';
import { textWidth } from '../../format/text-width.ts';
import { go } from '../../routing/navigation.ts';

const BAR_PITCH = 24;
const TEXT_SIZE = 13;
const TEXT_GAP = 14;

export interface BarRow {
  label: string;
  /** The figure at the end of the row. */
  text: string;
  href: string;
  /** One for each series. */
  values: number[];
}

export interface Series {
  name: string;
  colour: string;
  hatched?: boolean;
}

function Hatch({ id, colour }: { id: string; colour: string }): ReactNode {
  return (
    <pattern id={id} width={4} height={4} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width={2.5} height={4} fill={colour} />
    </pattern>
  );
}

/** Ranked bars. Every row carries its figure, and its label is a link to the rows behind it. */
export function BarList({ rows, series }: { rows: BarRow[]; series: Series[] }): ReactNode {
  const id = useId();
  const fills = series.map(({ colour, hatched }, index) => (hatched ? `url(#${id}${index})` : colour));
  const widthOf = (key: 'label' | 'text'): number =>
    TEXT_GAP + Math.max(...rows.map((row) => textWidth(row[key], TEXT_SIZE)));
  const axis = {
    type: 'category',
    dataKey: 'label',
    axisLine: false,
    tickLine: false,
    interval: 0,
    tickSize: 0,
    tickMargin: 0,
  } as const;
  const label = ({ y, index }: YAxisTickContentProps): ReactNode => (
    <a href={rows[index]?.href} aria-label={`${rows[index]?.label}: ${rows[index]?.text}`}>
      <text className="bar-label" x={1} y={y} dy="0.35em">
        {rows[index]?.label}
      </text>
    </a>
  );
  const figure = ({ x, y, index }: YAxisTickContentProps): ReactNode => (
    <text className="bar-figure" x={Number(x) + widthOf('text')} y={y} dy="0.35em" textAnchor="end">
      {rows[index]?.text}
    </text>
  );
  return (
    <div className="bar-list">
      <BarChart
        responsive
        width="100%"
        height={rows.length * BAR_PITCH}
        layout="vertical"
        data={rows}
        barSize={13}
        margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
        accessibilityLayer={false}
      >
        <defs>
          {series.map(
            ({ name, colour, hatched }, index) => hatched && <Hatch key={name} id={`${id}${index}`} colour={colour} />,
          )}
        </defs>
        <XAxis type="number" hide domain={[0, 'dataMax']} />
        <YAxis {...axis} width={widthOf('label')} tick={label} />
        <YAxis {...axis} yAxisId="figures" orientation="right" width={widthOf('text')} tick={figure} />
        {series.map(({ name }, index) => (
          <Bar
            key={name}
            name={name}
            stackId="all"
            dataKey={(row: BarRow) => row.values[index]}
            fill={fills[index]}
            cursor="pointer"
            isAnimationActive={false}
            onClick={(_, at) => rows[at] && go(rows[at].href)}
          />
        ))}
      </BarChart>
      {series.length > 1 && (
        <ul className="bar-legend">
          {series.map(({ name }, index) => (
            <li key={name} className="inline">
              <svg width={12} height={12} aria-hidden="true">
                <rect width={12} height={12} fill={fills[index]} />
              </svg>
              {name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
