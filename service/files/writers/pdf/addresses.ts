import type { Address } from '../document.ts';
import { leading, type Pen, style } from './pen.ts';

const LABEL = style('bold', 8, 'muted');
const NAME = style('bold', 10);
const LINE = style('regular', 9.5);
const GAP = 8;
/** They line up with a row of three figures, whether there are two or three. */
const FEWEST_COLUMNS = 3;

/** Side by side. The first line of each is its name. */
export function drawAddresses(pen: Pen, addresses: Address[]): void {
  const step = (pen.width + GAP) / Math.max(FEWEST_COLUMNS, addresses.length);
  const bottoms = addresses.map(({ label, lines }, index) => {
    const x = pen.left + index * step + GAP;
    pen.put(label, LABEL, x, pen.y);
    let y = pen.y + leading(LABEL) + 2;
    for (const [number, text] of lines.entries()) {
      const used = number === 0 ? NAME : LINE;
      for (const line of pen.wrap(text, used, step - 2 * GAP)) {
        pen.put(line, used, x, y);
        y += leading(used);
      }
    }
    return y;
  });
  pen.y = Math.max(...bottoms) + 2 * GAP;
}
