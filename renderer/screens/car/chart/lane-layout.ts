// Where each mark of a lane goes, and which label it has room for.

import { last } from '../../../../core/common/lists.ts';
import type { Span } from '../../../../core/common/time.ts';
import { isInView, lengthOf, shareOf } from '../../../components/chart/viewport.ts';
import { fitLabel, type Label } from './labels.ts';
import { clusters, isTick, type Lane, type Mark, packRows } from './model.ts';

const TICK_PIXELS = 16;

/** One thing drawn: a bar, a tick, or a cluster of ticks. */
export interface Figure {
  marks: [Mark, ...Mark[]];
  /** The mark shown in front: the chosen one, or else the first. */
  face: Mark;
  row: number;
  left: number;
  right: number;
  label: Label | null;
}

interface Canvas {
  view: Span;
  pixels: number;
  chosenId: string | undefined;
  widthOf(text: string, note: string): number;
}

export function rowCount({ marks }: Lane): number {
  const placed = marks.filter((mark) => !mark.unplaced);
  return Math.max(1, new Set(packRows(placed)).size + (placed.length < marks.length ? 1 : 0));
}

function unlabeled(lane: Lane, { view, pixels, chosenId }: Canvas): Figure[] {
  const x = (at: number): number => shareOf(at, view) * pixels;
  const placed = lane.marks.filter((mark) => !mark.unplaced);
  const rows = packRows(placed);
  const bars = placed.flatMap((mark, index): Figure[] =>
    isTick(mark) || !isInView(mark, view)
      ? []
      : [{ marks: [mark], face: mark, row: rows[index] ?? 0, left: x(mark.start), right: x(mark.end), label: null }],
  );
  const half = TICK_PIXELS / 2;
  const ticks = placed.filter((mark) => isTick(mark) && isInView(mark, view));
  const clustered = clusters(ticks, (TICK_PIXELS / pixels) * lengthOf(view)).map((marks): Figure => {
    const middle = x(marks[0].start);
    const face = marks.find(({ id }) => id === chosenId) ?? marks[0];
    return { marks, face, row: 0, left: middle - half, right: middle + half, label: null };
  });
  return [...bars, ...clustered];
}

/** The figures in view. A label takes the gap after its figure before the next figure's can. */
export function layOut(lane: Lane, canvas: Canvas): Figure[] {
  const figures = unlabeled(lane, canvas);
  const taken: number[] = [];
  return figures.map((figure, index) => {
    const { marks, face, row, left, right } = figure;
    const next = figures.find((other, place) => place > index && other.row === row);
    const tick = isTick(face);
    const room = {
      inside: tick ? 0 : right - left,
      after: (next?.left ?? canvas.pixels) - right,
      // Between two ticks, a label would be read as the earlier one's.
      before: tick ? 0 : left - (taken[row] ?? 0),
    };
    const label = fitLabel(face.id === canvas.chosenId ? face : last(marks), room, canvas.widthOf);
    taken[row] = right + (label?.side === 'after' ? label.pixels : 0);
    return { ...figure, label };
  });
}
