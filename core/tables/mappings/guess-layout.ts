// First guesses, for the user to correct against the preview.
import { groupBy } from '../../common/lists.ts';

const SHORTEST_RECORD = 16;
const LONGEST_RECORD = 1000;
/** The share of positions at which two records of one type hold the same kind of character. */
const ALIKE = 0.72;
/** Room for a sign that trails a figure, as CR does. */
const SIGN_ROOM = 2;
const SAMPLE_LINES = 60;

function shapeOf(text: string): string {
  return text.replace(/\p{L}/gu, 'A').replace(/[^A ]/g, '9');
}

function likeness(a: string, b: string): number {
  const length = Math.max(a.length, b.length, 1);
  let same = 0;
  for (let place = 0; place < length; place += 1) if ((a[place] ?? ' ') === (b[place] ?? ' ')) same += 1;
  return same / length;
}

/** The largest set of lines that look like one record type, which leaves out titles and trailers. */
export function typicalLines(lines: readonly string[]): string[] {
  const sample = lines.filter((line) => /\d/.test(line)).slice(0, SAMPLE_LINES);
  const shapes = sample.map((line) => shapeOf(line.slice(0, LONGEST_RECORD).trimEnd()));
  const sets = shapes.map((shape) => sample.filter((_, index) => likeness(shape, shapes[index] ?? '') >= ALIKE));
  return sets.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** Where columns start: after positions that are blank on every typical line, and where letters give way to digits. */
export function guessStarts(lines: readonly string[]): number[] {
  const typical = typicalLines(lines).map((line) => line.slice(0, LONGEST_RECORD));
  const width = Math.max(0, ...typical.map((line) => line.trimEnd().length));
  const always = (place: number, form: RegExp): boolean => typical.every((line) => form.test(line.slice(place)));
  const starts = [1];
  let gap = 0;
  for (let place = 0; place < width; place += 1) {
    if (always(place, /^(?: |$)/)) {
      gap += 1;
      continue;
    }
    if (gap > 0 && gap < place) {
      // A figure that is flush right grows to the left, so the gap belongs to its column.
      const grows = always(place, /^ *(?:[-$(1-9]|0(?!\d)|$)/);
      starts.push(grows ? place - gap + Math.min(SIGN_ROOM, gap - 1) + 1 : place + 1);
    } else if (place > 0 && gap === 0 && (always(place - 1, /^[A-Z ]\d/i) || always(place - 1, /^\d[A-Z]{2}/i))) {
      if (!always(place - 1, /^ /) && typical.some((line) => /[A-Z]/i.test(line.slice(place - 1, place + 1)))) {
        starts.push(place + 1);
      }
    }
    gap = 0;
  }
  return starts;
}

/** The length at which text with no line breaks repeats its shape best. */
export function guessRecordLength(text: string): number {
  const shape = shapeOf(text.slice(0, 8 * LONGEST_RECORD));
  let best = { length: SHORTEST_RECORD, score: 0 };
  for (let length = SHORTEST_RECORD; length <= Math.min(LONGEST_RECORD, shape.length / 2); length += 1) {
    const score = likeness(shape.slice(length), shape.slice(0, -length));
    // A multiple of the length repeats about as well.
    if (score > best.score + (length % best.length === 0 ? 0.1 : 0)) best = { length, score };
  }
  return best.length;
}

/** The number of cells that most rows have, and how many have it. */
export function usualWidth(rows: readonly { cells: readonly unknown[] }[]): { width: number; count: number } {
  const widths = [...groupBy(rows, ({ cells }) => cells.length)].map(([width, { length }]) => ({
    width,
    count: length,
  }));
  return widths.sort((a, b) => b.count - a.count || b.width - a.width)[0] ?? { width: 0, count: 0 };
}
