import { dollars, grouped } from '../common/words.ts';
import type { Problem } from '../records/reading.ts';
import type { Cell } from './cell.ts';
import type { Header } from './header.ts';
import { between, RunningSums, type Sums, sumOf } from './running-sums.ts';
import {
  coversOtherPeriod,
  coversWholeFile,
  type Figures,
  hasFiguresAlone,
  isMoney,
  namingCells,
} from './total-lines.ts';

/** A total is compared with this many of the latest places where one could start. */
const MOST_STARTS = 64;
const MOST_WARNINGS = 1000;

/** A total that the rows above it do not explain. */
interface OpenTotal {
  line: number;
  figures: Figures;
  at: Sums;
  /** What it may have been meant to cover, the narrowest first. */
  spans: Sums[];
  isWhole: boolean;
  /** Its label says more than "Total", as `Total GOEM` does. */
  isQualified: boolean;
  /** The sums at the next total that has rows above it. */
  next?: Sums;
}

/** Checks a file's totals and subtotals against the rows that they cover. */
export class Totals {
  private readonly columns: string[];
  private readonly running: RunningSums;
  private readonly slackPerRow: number;
  /** The sums at each total and page break, by measure and value. A later total may start at any of them. */
  private readonly breaks = new Map<string, Map<number, Sums>>();
  private readonly wholeStarts: Sums[] = [];
  private readonly open: OpenTotal[] = [];
  private readonly latest: Sums[] = [];
  private lastTotal: Sums;
  /** The first total came before any row, so totals may stand over their rows. */
  private standsOver = false;

  /** Figures that were converted were rounded one by one, so each may put their sum out by half a unit. */
  constructor({ table }: Pick<Header, 'table'>, isConverted = false) {
    this.columns = Object.keys(table.columns).filter((name) => table.columns[name]?.totaled);
    this.running = new RunningSums(this.columns);
    this.slackPerRow = isConverted ? 0.5 : 0;
    this.lastTotal = this.running.now;
    this.addPageBreak();
  }

  add(values: Record<string, unknown>): void {
    this.running.add(values);
  }

  /** A row that the sender's totals may cover, but that was rejected or left out. */
  addLost(figures: Figures): void {
    this.running.addLost(figures);
  }

  /** A header right after a total may be the start of another report. */
  addPageBreak(): void {
    const { now } = this.running;
    if (now.rows === this.lastTotal.rows) keepLatest(this.wholeStarts, now);
    this.addBreak(now);
  }

  /** Takes a line that is known to be a total. */
  addTotal(line: number, cells: Cell[], stated: Figures): void {
    const figures: Figures = new Map([...stated].filter(([measure]) => this.measures(measure)));
    if (figures.size === 0 || coversOtherPeriod(cells)) return;
    const { now } = this.running;
    const isWhole = coversWholeFile(cells) || now.rows === 0;
    this.standsOver ||= now.rows === 0;
    const last = this.open.at(-1);
    if (last && last.at.rows !== now.rows) last.next ??= now;
    const covered = isWhole ? this.wholeStarts.map((start) => between(start, now)) : this.spansFor(figures);
    if (!covered.some((span) => span.rows && this.agrees(figures, span)) && this.open.length < MOST_WARNINGS) {
      const starts = isWhole ? [{}] : [this.lastTotal, {}];
      const spans = starts.map((start) => between(start, now)).filter(({ rows }) => rows);
      const isQualified = cells.some((cell) => /\p{L}/u.test(String(cell)) && !/^\W*totals?\W*$/i.test(String(cell)));
      this.open.push({ line, figures, at: now, spans, isWhole: coversWholeFile(cells), isQualified });
    }
    if (isWhole) keepLatest(this.wholeStarts, now);
    this.lastTotal = now;
    this.addBreak(now);
  }

  /**
   * Whether a line with no label, which cannot be read as a row, is the sum of rows above it. One that names a car or a
   * month is a row with a fault. One that names a road and repeats a single row may be a row under merged cells.
   */
  isUnlabeledTotal(header: Header, cells: Cell[], figures: Figures): boolean {
    const names = namingCells(header, cells).map(([, cell]) => String(cell));
    if (figures.size === 0 || names.some((name) => /\d/.test(name))) return false;
    const fewest = names.some((name) => name !== '') ? 2 : 1;
    // A rejected row may have spoiled one of the sums.
    return (
      this.isSum(figures, fewest) ||
      [...figures].some((one) => one[1] !== 0 && this.isSum(new Map([one]), fewest, true))
    );
  }

  /** Whether these figures are the sums of rows that end here. */
  isSum(figures: Figures, fewest = 1, isWithLost = false): boolean {
    return (
      figures.size > 0 &&
      this.spansFor(figures).some(
        (span) => (span.rows ?? 0) >= fewest && (!isWithLost || span.lost) && this.agrees(figures, span),
      )
    );
  }

  /** Whether these figures are the sums of every row so far. */
  isSumOfAll(figures: Figures): boolean {
    return this.agrees(figures, this.running.now);
  }

  /** Said of a rejected line that has only figures, since it may be a total that is wrong. */
  hintFor(header: Header, cells: Cell[], figures: Figures): string {
    const span = between(this.lastTotal, this.running.now);
    if (!hasFiguresAlone(header, cells, figures) || !span.rows || span.lost) return '';
    const differences = this.differences(figures, span);
    return differences && ` If the row is a total, it disagrees with the rows above. ${differences}`;
  }

  /** Call it once, after the last line. */
  warnings(): Problem[] {
    const end = this.running.now;
    this.addBreak(end);
    const groups = this.open.some(({ isQualified }) => isQualified) ? this.running.ofGroups() : [];
    return this.open.flatMap((total) => {
      const { line, figures, at, isWhole, isQualified } = total;
      const ends = isWhole ? [end] : [total.next ?? end, end];
      const below = this.standsOver ? ends.map((one) => between(at, one)).filter(({ rows }) => rows) : [];
      const further = this.standsOver && !isWhole ? this.breaksAt(figures, at, 1).map((one) => between(at, one)) : [];
      const others = [...below, ...further, ...(isQualified && !isWhole ? groups : [])];
      if (others.some((span) => (span.rows ?? 0) > 0 && this.agrees(figures, span))) return [];
      const spans = [...below, ...total.spans];
      const [nearest = between(at, at)] = spans.toSorted((a, b) => distance(figures, a) - distance(figures, b));
      const differences = this.differences(figures, nearest);
      // A rejected row has its own message, and its figures are not known.
      if (differences === '' || nearest.lost || spans[0]?.lost || (!isQualified && spans.some(({ lost }) => lost)))
        return [];
      const message = `The total disagrees with the rows that it covers. ${differences} Check that the file is whole and that no row was changed.`;
      return [{ line, message, rejected: 0 }];
    });
  }

  private measures(measure: string): boolean {
    return /^(?:rows|cars)$/.test(measure) || this.columns.includes(measure === 'miles' ? 'loaded_miles' : measure);
  }

  private addBreak(sums: Sums): void {
    keepLatest(this.latest, sums);
    for (const measure of ['rows', ...this.columns]) {
      const byValue = this.breaks.get(measure) ?? new Map<number, Sums>();
      this.breaks.set(measure, byValue.set(sumOf(sums, measure), sums));
    }
  }

  /** The breaks that lie one of the figures above a line (-1) or below it (1). */
  private breaksAt(figures: Figures, at: Sums, direction: 1 | -1): Sums[] {
    const found = [...figures].map(([measure, figure]) =>
      this.breaks.get(measure)?.get(sumOf(at, measure) + direction * figure),
    );
    return found.filter((sums) => sums !== undefined);
  }

  /** The runs of rows ending here that a total with these figures could cover. */
  private spansFor(figures: Figures): Sums[] {
    const { now } = this.running;
    const canLookUp = this.slackPerRow === 0 && [...figures.keys()].some((measure) => this.breaks.has(measure));
    const starts = [{}, this.lastTotal, ...(canLookUp ? this.breaksAt(figures, now, -1) : this.latest)];
    return [...starts.map((start) => between(start, now)), ...this.running.ofLatestRuns()];
  }

  private isOff(measure: string, figure: number, span: Sums): boolean {
    const difference = figure - sumOf(span, measure);
    // A car may have several rows, so only too many cars show that something is missing.
    if (measure === 'cars') return difference > 0;
    return Math.abs(difference) > (measure === 'rows' ? 0 : this.slackPerRow * ((span.rows ?? 0) + 1));
  }

  private agrees(figures: Figures, span: Sums): boolean {
    return [...figures].every(([measure, figure]) => !this.isOff(measure, figure, span));
  }

  private differences(figures: Figures, span: Sums): string {
    const off = [...figures].filter(([measure, figure]) => this.isOff(measure, figure, span));
    const sentences = off.map(([measure, found]) => {
      const format = isMoney(measure) ? dollars : grouped;
      const expected = sumOf(span, measure);
      return `For ${measure.replace('_', ' ')}, expected ${format(expected)} from the rows and found ${format(found)}, a difference of ${format(Math.abs(found - expected))}.`;
    });
    return sentences.join(' ');
  }
}

function keepLatest(list: Sums[], sums: Sums): void {
  // The first is the top of the file, which always stays.
  if (list.push(sums) > MOST_STARTS) list.splice(1, 1);
}

function distance(figures: Figures, span: Sums): number {
  return [...figures].reduce((sum, [measure, figure]) => sum + Math.abs(figure - sumOf(span, measure)), 0);
}
