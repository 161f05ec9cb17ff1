import type { Lanes } from '../document.ts';
import { COLORS, type Pen, style } from './pen.ts';

const LABEL_WIDTH = 84;
const AXIS_HEIGHT = 13;
const LANE_HEIGHT = 22;
const BAR_HEIGHT = 16;

export function drawLanes(pen: Pen, { ticks, lanes }: Lanes): void {
  const { pdf } = pen;
  const xOf = (fraction: number): number => pen.left + LABEL_WIDTH + fraction * (pen.width - LABEL_WIDTH);
  const height = AXIS_HEIGHT + lanes.length * LANE_HEIGHT;
  pen.keep(height);
  for (const { at, label } of ticks) {
    pdf
      .moveTo(xOf(at), pen.y)
      .lineTo(xOf(at), pen.y + height)
      .lineWidth(0.3)
      .stroke(COLORS.line);
    pen.put(label, style('regular', 7, 'muted'), xOf(at) + 2, pen.y);
  }
  for (const [lane, { label, bars }] of lanes.entries()) {
    const y = pen.y + AXIS_HEIGHT + lane * LANE_HEIGHT + 2;
    pen.put(label, style('regular', 8, 'muted'), pen.left, y + 2.5);
    for (const { from, to, label: text, isMarked } of bars) {
      const width = Math.max(0.5, xOf(to) - xOf(from));
      const [fill, edge] = isMarked ? [COLORS.warningWash, COLORS.warning] : [COLORS.accentWash, COLORS.accent];
      pdf.rect(xOf(from), y, width, BAR_HEIGHT).lineWidth(0.5).fillAndStroke(fill, edge);
      const used = style('bold', 7);
      // A bar too short for its label goes without one. The tables give the details.
      const fitting = [text, text.split(' ')[0] ?? ''].find((one) => pen.widthOf(one, used) + 5 <= width);
      pen.put(fitting ?? '', used, xOf(from) + 3, y + 3.3);
    }
  }
  pen.y += height + 10;
}
