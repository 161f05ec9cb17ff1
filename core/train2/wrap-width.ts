// A wrapped line may have lost its trailing blanks, and only the width of the wrapping says how many. A width is
// believed when the records that it gives fit their layouts. With none, the broken records are rejected.
import { TRAIN69_GROUP } from './families/train69.ts';
import { InvalidRecord, readRecord } from './record.ts';
import { RecordCutter, readablePart } from './record-cutter.ts';
import { FAMILIES } from './registry.ts';

export interface Wrap {
  /** Each line's trailing blanks are made to reach this; 0 when the lines are joined as they are. */
  width: number;
  /** The line breaks after each line: 2 in double-spaced text. */
  spacing: number;
}

interface Trial {
  wrap: Wrap;
  valid: number;
  faults: number;
  values: unknown[];
}

const LINE = /([^\r\n\u0085]*)([\r\n\u0085]+|$)/g;
/** A line that begins no record, after another line. */
const CONTINUATION = /[\r\n\u0085] *[^#*+=$\s\u0085]/;
const CONTINUES = /^ *[^#*+=$\s]/;
const TRAILING_BLANKS = /(?<! ) +(?=[\r\n\u0085])/g;
const INDENTED = /[\r\n\u0085] +\S/;
const BREAK_BEFORE_HALF = /\*[\d\r\n]{4,8}[A-Z0][\r\n\u0085]+\d/i;
const GROUP_OF_ODD_LENGTH = new RegExp(
  String.raw`\*\d{4}[A-Z0] {5}(?![^+]{${TRAIN69_GROUP.length - 11}}(?:\+|$))`,
  'i',
);
/** No field that affects car hire follows this many blanks, so text wrapped wider can ignore empty lines. */
const LONGEST_BLANK_RUN = 40;
/** Text with more lines than this is assumed to have at least one full-width line. */
const MAX_LINES_ALL_TRIMMED = 12;
const HEADER_AND_TRAILER = 2;

function countBreaks(breaks: string): number {
  return breaks.replaceAll('\r\n', '\n').length;
}

function trimLines(text: string): string {
  return text.replace(TRAILING_BLANKS, '');
}

/** The last line keeps its length and its line break, unless `goesOn` says that more lines follow. */
export function joinLines(text: string, { width, spacing }: Wrap, goesOn = false): string {
  const source = width > 0 ? trimLines(text) : text;
  return source.replace(LINE, (whole: string, line: string, breaks: string, offset: number) => {
    if (breaks === '' || (!goesOn && offset + whole.length === source.length)) return whole;
    const lines = width < LONGEST_BLANK_RUN ? Math.floor(countBreaks(breaks) / spacing) : 1;
    return line.padEnd(width * Math.min(lines, LONGEST_BLANK_RUN));
  });
}

function read(text: string): Omit<Trial, 'wrap'> {
  const values: unknown[] = [];
  let faults = 0;
  const cutter = new RecordCutter((record) => {
    const { kind, layout, mayBeCut, type } = record;
    // The lines of a type with no layouts say nothing either way.
    if (!layout && type !== '' && !FAMILIES.has(type)) return;
    const value = layout && readRecord(layout, readablePart(record), mayBeCut, record);
    if (kind === 'text' || value instanceof InvalidRecord) faults += 1;
    else values.push(value);
  });
  cutter.push(text);
  cutter.end();
  return { valid: values.length, faults, values };
}

function commonest(lengths: number[]): number {
  const counts = new Map<number, number>();
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a)[0]?.[0] ?? 0;
}

/** How a run of messages was wrapped; null when it was not, or when that cannot be told for sure. */
export function wrapOf(text: string): Wrap | null {
  const wrap = CONTINUATION.test(text) ? fittingWrap(text) : null;
  return wrap && !maySwapHalves(text, wrap) ? wrap : null;
}

/**
 * With 24 blanks more or fewer, one half of a TRAIN69 group reads as the other (§6.4.8), and both fit. Wrapping
 * between words drops any number of blanks there, and leaves no line indented. Only the group's length then tells.
 */
function maySwapHalves(text: string, wrap: Wrap): boolean {
  return BREAK_BEFORE_HALF.test(text) && !INDENTED.test(text) && GROUP_OF_ODD_LENGTH.test(joinLines(text, wrap));
}

function fittingWrap(text: string): Wrap | null {
  const matches = [...text.trimEnd().matchAll(LINE)].filter(([, line]) => line);
  const lines = matches.map(([, line = '']) => line);
  const spacing = Math.min(...matches.slice(0, -1).map(([, , breaks = '']) => countBreaks(breaks)));
  const longest = Math.max(...lines.map((line) => line.length));
  /** The lengths of the lines that stop inside a record. */
  const broken = lines.filter((_, index) => CONTINUES.test(lines[index + 1] ?? '')).map((line) => line.length);

  const tried = (width: number): Trial => ({ wrap: { width, spacing }, ...read(joinLines(text, { width, spacing })) });
  let validUnjoined: number | undefined;
  function isBetter({ valid, faults }: Trial): boolean {
    if (faults === 0 && valid > HEADER_AND_TRAILER && broken.includes(longest)) return true;
    validUnjoined ??= read(text).valid;
    return valid > validUnjoined;
  }
  const ifBetter = (trial?: Trial): Wrap | null => (trial && isBetter(trial) ? trial.wrap : null);

  if (lines.slice(0, -1).some((line) => line.endsWith(' '))) {
    const untrimmed = tried(0);
    // The blanks may have been added after the wrapping, as by a system that pads every line.
    const mayBePadded = lines.slice(0, -1).every((line) => line.endsWith(' '));
    // Wrapping after blanks looks the same, but its lines differ in length and its records fit as they are.
    const isRagged = new Set(lines.slice(0, -1).map((line) => line.length)).size > 1 && untrimmed.faults === 0;
    const padded = mayBePadded && !isRagged ? wrapOf(trimLines(text)) : null;
    return padded && read(joinLines(text, padded)).faults <= untrimmed.faults ? padded : ifBetter(untrimmed);
  }
  // Full lines confirm a width. Text wrapped between words has none: even its longest lines lost blanks, so the trial
  // fails.
  for (const width of new Set([longest, commonest(broken)])) {
    const full = broken.filter((length) => length === width).length;
    const trial = tried(width);
    if (4 * trial.faults < full && (width === longest || 2 * full > lines.length) && isBetter(trial)) return trial.wrap;
  }
  const shortest = Math.min(...broken);
  const widths = lines.length > MAX_LINES_ALL_TRIMMED ? 0 : LONGEST_BLANK_RUN;
  const faultless = Array.from({ length: widths }, (_, lost) => tried(shortest + lost)).filter(({ faults }) => !faults);
  const readings = new Set(faultless.map(({ values }) => JSON.stringify(values)));
  if (readings.size > 0) return readings.size === 1 ? ifBetter(faultless[0]) : null;
  return shortest === longest ? ifBetter(tried(0)) : null;
}
