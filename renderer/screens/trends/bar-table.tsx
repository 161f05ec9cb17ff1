import { type CSSProperties, type ReactNode, useState } from 'react';
import { Panel } from '../../components/layout.tsx';
import { formatCount } from '../../format/numbers.ts';

export interface Measure<Row> {
  name: string;
  color: 'blue' | 'teal' | 'violet' | 'amber' | 'green' | 'red';
  value(row: Row): number | null;
  text(row: Row): string;
  /** What a full bar stands for, if that is not the measure's own largest value. Two amounts share one scale by it. */
  scale?(row: Row): number | null;
}

/** What names a row, and the list behind it. `caveats` says what its figures leave out. */
export interface RowLink {
  name: string;
  href: string;
  caveats: string;
}

/** Sizes a bar against the largest of its measure. */
export function barStyle<Row>(
  { color, value, scale = value }: Measure<Row>,
  row: Row,
  rows: readonly Row[],
): CSSProperties {
  const largest = Math.max(1, ...rows.map((other) => scale(other) ?? 0));
  return { '--share': (value(row) ?? 0) / largest, '--bar': `var(--${color}-wash)` } as CSSProperties;
}

export function Caveats({ children }: { children: string }): ReactNode {
  if (!children) return null;
  return (
    <span className="caution" title={children}>
      <span aria-hidden="true">*</span>
      <span className="visually-hidden">, {children}</span>
    </span>
  );
}

/** Cuts a long list short, and gives the button that shows the rest. */
export function useFirst<Row>(
  rows: readonly Row[],
  most: number,
  isPinned?: (row: Row) => boolean,
): [shown: readonly Row[], button: ReactNode] {
  const [isWhole, setWhole] = useState(false);
  const first = rows.filter((row, index) => index < most || isPinned?.(row));
  if (first.length === rows.length) return [rows, null];
  const button = (
    <button type="button" className="as-link" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
      {isWhole ? 'Show fewer' : `Show all ${formatCount(rows.length)}`}
    </button>
  );
  return [isWhole ? rows : first, button];
}

export function Notes({ notes }: { notes: readonly (string | false | null)[] }): ReactNode {
  const text = notes.filter(Boolean).join(' ');
  return text && <p className="chart-notes small muted">{text}</p>;
}

/** One row's bars. The row's name is the link for the keyboard, so these stay out of its way. */
export function BarCells<Row>(props: {
  measures: readonly Measure<Row>[];
  row: Row;
  rows: readonly Row[];
  href: string;
}): ReactNode {
  const { measures, row, rows, href } = props;
  return measures.map((measure) => (
    <td key={measure.name}>
      <a className="chart-bar numeric" href={href} tabIndex={-1} style={barStyle(measure, row, rows)}>
        {measure.text(row)}
      </a>
    </td>
  ));
}

export function MeasureHeadings({ measures }: { measures: readonly { name: string }[] }): ReactNode {
  return measures.map(({ name }) => (
    <th key={name} scope="col" className="chart-measure">
      {name}
    </th>
  ));
}

interface BarTableProps<Row> {
  /** What a row is, such as `Owner`. */
  noun: string;
  rows: readonly Row[];
  measures: readonly Measure<Row>[];
  link(row: Row): RowLink;
  /** A row that is shown even when the list is cut short. */
  isPinned?(row: Row): boolean;
  notes: readonly (string | false | null)[];
}

const MOST_ROWS = 8;

/** Ranked bars with their figures. It is a real table, which a screen reader reads as one. */
export function BarTable<Row>({ noun, rows, measures, link, isPinned, notes }: BarTableProps<Row>): ReactNode {
  const [shown, showAll] = useFirst(rows, MOST_ROWS, isPinned);
  const title = `By ${noun.toLowerCase()}`;
  return (
    <Panel title={title} actions={showAll}>
      <table className="chart-table" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{noun}</th>
            <MeasureHeadings measures={measures} />
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => {
            const { name, href, caveats } = link(row);
            return (
              <tr key={href}>
                <th scope="row">
                  <a href={href}>{name}</a>
                  <Caveats>{caveats}</Caveats>
                </th>
                <BarCells measures={measures} row={row} rows={rows} href={href} />
              </tr>
            );
          })}
        </tbody>
      </table>
      <Notes notes={notes} />
    </Panel>
  );
}
