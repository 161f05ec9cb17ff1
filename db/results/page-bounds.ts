// Finds where a page lies among a million unsorted lines, without sorting them.

import { compareText, sum } from '../../core/common/lists.ts';

/** One month's lines. They are ordered by key, and then by car. */
export interface Keyed {
  keys: Float64Array;
  cars: Float64Array;
  /** What identifies each line to the caller. */
  lines: Int32Array;
}

type Place = readonly [key: number, car: number];

export interface PageBounds {
  /** How many lines have an earlier place than the page's first. */
  before: number;
  /** For each month, the lines from the place of the page's first line to that of its last. */
  within: Keyed[];
}

const SAMPLE_SIZE = 1024;
/** Three standard deviations of a line's rank in the sample. */
const MARGIN = 48;

/** A line with no figure, which is NaN, comes last whichever way the others go. */
export function keyOf(figure: number, sign: number): number {
  return Number.isNaN(figure) ? Infinity : sign * figure;
}

/** Numbers that sort as the texts do. */
export function ranksOf(texts: readonly string[]): Map<string, number> {
  return new Map([...new Set(texts)].sort(compareText).map((text, rank) => [text, rank]));
}

function comparePlaces(a: Place, b: Place): number {
  return a[0] === b[0] ? a[1] - b[1] : a[0] < b[0] ? -1 : 1;
}

function countOf(months: readonly Keyed[]): number {
  return sum(months, ({ keys }) => keys.length);
}

function sortedSample(months: readonly Keyed[], step: number): Place[] {
  const sample: Place[] = [];
  for (const { keys, cars } of months)
    for (let at = 0; at < keys.length; at += step) sample.push([keys[at] as number, cars[at] as number]);
  return sample.sort(comparePlaces);
}

function between(months: readonly Keyed[], [lowKey, lowCar]: Place, [highKey, highCar]: Place): PageBounds {
  let before = 0;
  const within = months.map(({ keys, cars, lines }) => {
    const kept: number[] = [];
    for (let at = 0; at < keys.length; at += 1) {
      const key = keys[at] as number;
      const car = cars[at] as number;
      if (key < lowKey || (key === lowKey && car < lowCar)) before += 1;
      else if (key < highKey || (key === highKey && car <= highCar)) kept.push(at);
    }
    const of = (numbers: Float64Array | Int32Array): number[] => kept.map((at) => numbers[at] as number);
    return { keys: new Float64Array(of(keys)), cars: new Float64Array(of(cars)), lines: new Int32Array(of(lines)) };
  });
  return { before, within };
}

/** A sample suggests a stretch that holds the lines from `start` up to `pageEnd`, and a count proves it or widens it. */
export function pageBounds(months: readonly Keyed[], start: number, pageEnd: number): PageBounds {
  const count = countOf(months);
  const end = Math.min(pageEnd, count);
  if (start >= end) return between(months, [Infinity, Infinity], [Infinity, Infinity]);
  const sample = sortedSample(months, Math.ceil(count / SAMPLE_SIZE));
  const placeAt = (line: number, shift: number, beyond: number): Place =>
    sample[Math.floor((line / count) * sample.length) + shift] ?? [beyond, beyond];
  for (let margin = MARGIN; margin < sample.length; margin *= 2) {
    const { before, within } = between(months, placeAt(start, -margin, -Infinity), placeAt(end, margin, Infinity));
    const kept = countOf(within);
    if (kept > count / 2) break;
    if (before > start || before + kept < end) continue;
    const inner = pageBounds(within, start - before, end - before);
    return { ...inner, before: before + inner.before };
  }
  const all = sortedSample(months, 1);
  return between(months, all[start] as Place, all[end - 1] as Place);
}
