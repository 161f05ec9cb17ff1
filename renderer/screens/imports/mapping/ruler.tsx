import './ruler.css';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { withStarts } from '../../../../core/tables/mappings/draft.ts';
import { type Editing, usesOf } from './inputs.tsx';

const STEP = 10;

/** `····+····1····+····2`, as a mainframe editor counts positions. */
function scaleOf(width: number): string {
  const tens = Array.from({ length: Math.ceil(width / STEP) }, (_, index) => String((index + 1) * STEP));
  return tens
    .map((ten) => `····+${ten.padStart(STEP / 2, '·')}`)
    .join('')
    .slice(0, width);
}

/** Every character takes one place, a tab too, as it does when the line is cut. */
function evenly(text: string): string {
  return text.replace(/\p{Cc}/gu, '¤');
}

/** The raw lines of a fixed layout, under a ruler on which the columns are set. */
export function Ruler({ mapping, lines, change, starts }: Editing & { starts: number[] }): ReactNode {
  const [place, setPlace] = useState(1);
  const cursor = useRef<HTMLDivElement>(null);
  const width = Math.max(...starts, ...lines.map(({ text }) => text.length)) + 1;
  const isStart = starts.includes(place);
  const others = (position: number): number[] => starts.filter((start) => start !== position);
  const toggle = (position: number): void =>
    change(withStarts(mapping, starts.includes(position) ? others(position) : [...starts, position]));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the cursor moves with `place`
  useEffect(() => void cursor.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [place]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: place - 1,
      ArrowRight: place + 1,
      PageUp: starts.findLast((start) => start < place) ?? 1,
      PageDown: starts.find((start) => start > place) ?? width,
      Home: 1,
      End: width,
    };
    const target = targets[event.key];
    if (event.key === ' ' || event.key === 'Enter') toggle(place);
    else if (event.key === 'Delete') change(withStarts(mapping, others(place)));
    else if (target === undefined) return;
    else {
      const next = Math.min(width, Math.max(1, target));
      const drags = event.shiftKey && isStart && place > 1 && !starts.includes(next);
      if (drags) change(withStarts(mapping, [...others(place), next]));
      setPlace(next);
    }
    event.preventDefault();
  };
  const onClick = ({ clientX, currentTarget }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const position = Math.min(width, Math.round(((clientX - box.left) / box.width) * width) + 1);
    setPlace(position);
    toggle(position);
  };

  return (
    <div className="ruler-frame">
      <pre className="ruler-numbers" aria-hidden>
        {lines.map(({ line }) => line).join('\n')}
      </pre>
      <div
        className="ruler"
        style={{ width: `${width}ch` }}
        role="slider"
        tabIndex={0}
        aria-label="Ruler"
        aria-valuemin={1}
        aria-valuemax={width}
        aria-valuenow={place}
        aria-valuetext={`Position ${place}${isStart ? `, the start of column ${starts.indexOf(place) + 1}` : ''}`}
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <div className="ruler-head">
          <div className="ruler-names">
            {starts.map((start, index) => (
              <span
                key={start}
                style={{ width: `${(starts[index + 1] ?? width + 1) - start}ch` }}
                title={`Column ${index + 1}, from position ${start}. ${usesOf(mapping, index + 1)}`}
              >
                <small>
                  {index + 1} <strong>{usesOf(mapping, index + 1)}</strong>
                </small>
              </span>
            ))}
          </div>
          <pre className="muted">{scaleOf(width)}</pre>
          <div ref={cursor} className="ruler-cursor" style={{ left: `${place - 1}ch` }} data-place={place} />
        </div>
        <pre>
          {lines.map(({ line, text, skipped }) => (
            <div key={line} className={skipped ? 'muted' : undefined}>
              {evenly(text) || ' '}
            </div>
          ))}
        </pre>
        {starts.map((start) => (
          <div key={start} className="ruler-break" style={{ left: `${start - 1}ch` }} />
        ))}
        <div className="ruler-guide" style={{ left: `${place - 1}ch` }} />
      </div>
    </div>
  );
}
