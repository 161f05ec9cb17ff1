import type { ReactNode } from 'react';
import type { Mark } from './chart/model.ts';
import type { CarLane } from './lanes.ts';

type Entry = [className: string, name: string, appliesTo: (mark: Mark) => boolean | undefined];

const ENTRIES: Entry[] = [
  ['swatch mark-owner', 'Owner', ({ tone }) => tone === 'owner'],
  ['swatch mark-other', 'Other roads', ({ tone }) => tone === 'other'],
  ['swatch mark-transfer', 'Transfer', ({ tone }) => tone === 'transfer'],
  ['swatch mark-ddct', 'DDCT', ({ tone }) => tone === 'ddct'],
  ['swatch mark-relief', 'Free time or Rule 22', ({ tone }) => tone === 'relief'],
  ['swatch mark-unknown mark-doubtful', 'Unconfirmed or unknown', ({ doubtful }) => doubtful],
  ['swatch-disputed', 'Differs: official → replayed', ({ tone }) => tone === 'difference'],
  ['swatch-lit', 'Chosen finding', ({ lights = [] }) => lights.length > 0],
  ['glyph glyph-flag', 'In one timeline only', ({ glyph }) => glyph === 'flag'],
  ['glyph glyph-diamond', 'Report', ({ glyph }) => glyph === 'diamond'],
  ['glyph glyph-dot', 'Movement', ({ glyph }) => glyph === 'dot'],
  ['glyph glyph-square', 'Other event', ({ glyph }) => glyph === 'square'],
  ['glyph glyph-cross', 'Set aside', ({ glyph }) => glyph === 'cross'],
];

/** Explains the patterns that this car's chart uses. */
export function Legend({ road, lanes }: { road: string; lanes: readonly CarLane[] }): ReactNode {
  const marks = lanes.flatMap((lane) => lane.marks);
  const own: Entry = ['swatch mark-own', road, ({ tone }) => tone === 'own'];
  return (
    <ul className="chart-legend muted" aria-label="Legend">
      {[own, ...ENTRIES].map(
        ([className, name, appliesTo]) =>
          marks.some(appliesTo) && (
            <li key={className} className="inline">
              <span className={className} />
              {name}
            </li>
          ),
      )}
      <li className="inline">
        <span className="cluster">2</span>
        Click for each
      </li>
    </ul>
  );
}
