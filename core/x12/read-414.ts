// Reads a 414 as a statement: each CV segment under a detail CTC is one line.
import { groupBy, sum } from '../common/lists.ts';
import { dollars } from '../common/words.ts';
import type { StatementLine } from '../records/facts.ts';
import type { Problem, ReadSink } from '../records/reading.ts';
import { TOTAL_CENTS } from '../tables/cell-types.ts';
import { Controls } from './controls.ts';
import { LEVEL, SEGMENTS } from './dictionary.ts';
import {
  centsIn,
  codeIn,
  hasEarnedMonth,
  isOtherCurrency,
  NOT_USD,
  type Place,
  SegmentFault,
  statementLine,
} from './line.ts';
import type { Segment } from './segments.ts';

export interface SegmentSink extends Pick<ReadSink, 'source' | 'facts' | 'problem'> {
  /** Sees each segment before any problem with it. */
  segment?(segment: Segment): void;
}

/** A line has ten optional segments at most, and its car two. */
const MOST_OTHERS = 12;

/** What an interchange holds from one user to one owner. */
interface Pair {
  cents: number;
  isDamaged: boolean;
  detailed: Set<string>;
  /** Lines that summarize a car. They count only if no detail turns up for it. */
  undetailed: StatementLine[];
  summaries: { cv: Segment; cents: number }[];
}

function subjectOf({ car, month, type }: StatementLine): string {
  return `${car}|${month}|${type}`;
}

export class Reader414 {
  readonly #sink: SegmentSink;
  readonly #controls = new Controls((segment, message) => this.#report(segment, message, 1));
  readonly #pairs = new Map<string, Pair>();
  readonly #interchanges = new Set<string>();
  #isResent = false;
  /** The open set has a fault that leaves the rest of it unread. */
  #isSetRefused = false;
  #place: Place | null = null;
  /** How many of the place's other segments are the car's, and so outlast a line. */
  #carOthers: number | null = null;
  /** Held back, so that one bad CTC is one problem however many lines it loses. */
  #pending: Problem | null = null;

  constructor(sink: SegmentSink) {
    this.#sink = sink;
  }

  take(segment: Segment): void {
    const [id = ''] = segment.elements;
    this.#sink.segment?.(segment);
    if (id === 'ISA') this.#startInterchange(segment);
    if (this.#isResent || (segment.mayBeCut && id !== 'IEA')) return;
    const isa = this.#controls.headerOf('ISA');
    if (this.#controls.take(segment)) {
      if (id === 'IEA' && isa) this.#interchanges.add(isa.text);
      this.#place = null;
      if (id === 'ST') this.#startSet(segment);
    } else if (this.#isSetRefused && this.#controls.headerOf('ST')) return;
    else if (id === 'CV') this.#takeAmount(segment);
    else if (isOtherCurrency(segment) && !this.#place?.cic) {
      // Above any car, it speaks for the rest of the set.
      this.#refuseSet(segment, `The currency ${NOT_USD}.`);
    } else if (id === 'CTC') this.#startControl(segment);
    else if (!Object.hasOwn(SEGMENTS, id)) {
      // It may be a damaged CTC or CIC, so what follows must not be read under the one before it.
      this.#report(segment, 'A 414 has no such segment. Ask the sender for the file again.', id === 'TA1' ? 0 : 1);
      this.#place = null;
    } else if (this.#place) this.#descend(this.#place, segment);
  }

  end(): void {
    this.#endInterchange();
    if (this.#pending) this.#sink.problem(this.#pending);
  }

  #report({ line, elements }: Segment, cause: string, rejected: number): void {
    const message = `Segment ${line} (${elements[0]?.slice(0, 12)}): ${cause}`;
    if (this.#pending?.message === message) this.#pending.rejected += rejected;
    else {
      if (this.#pending) this.#sink.problem(this.#pending);
      this.#pending = { line, message, rejected };
    }
  }

  #startInterchange(isa: Segment): void {
    this.#endInterchange();
    this.#isResent = this.#interchanges.has(isa.text);
    if (this.#isResent) this.#report(isa, 'This interchange is already in the file, and is read once.', 0);
    else if (isa.mayBeCut) this.#report(isa, 'The file ends here. Ask the sender for it again.', 1);
    else if (isa.elements[15] === 'T')
      this.#report(isa, 'The sender marks this as test data. Remove the import if nothing was really paid.', 0);
  }

  #startSet(st: Segment): void {
    const gs = this.#controls.headerOf('GS');
    const release = gs?.elements[8] ?? '';
    this.#isSetRefused = false;
    if (st.elements[1] !== '414')
      this.#refuseSet(st, `This is transaction set "${st.elements[1] ?? ''}", and only the 414 is read.`);
    else if (gs && /^00[23]/.test(release))
      this.#refuseSet(gs, `Release ${release} has another layout. Ask the sender for release 4010 or later.`);
  }

  #refuseSet(segment: Segment, cause: string): void {
    this.#isSetRefused = true;
    this.#report(segment, cause, 1);
  }

  #startControl(ctc: Segment): void {
    this.#place = { ctc, cic: null, others: [] };
    if (ctc.elements[5] === '05')
      this.#report(ctc, 'Its lines replace earlier ones. Remove the import that holds those, or both will count.', 0);
  }

  #descend(place: Place, segment: Segment): void {
    const [id] = segment.elements;
    if (id === 'CIC') {
      Object.assign(place, { cic: segment, others: [] });
      this.#carOthers = null;
    } else if (id === 'LX') {
      this.#carOthers ??= place.others.length;
      place.others.splice(this.#carOthers);
    } else if (place.others.length < MOST_OTHERS) place.others.push(segment);
  }

  #takeAmount(cv: Segment): void {
    const place = this.#place;
    if (!place) {
      this.#report(cv, 'No readable CTC segment above it says who paid whom.', 1);
      return;
    }
    const { ctc } = place;
    const key = ctc.elements.slice(1, 3).join(' to ');
    const pair = this.#pairs.get(key) ?? {
      cents: 0,
      isDamaged: false,
      detailed: new Set(),
      undetailed: [],
      summaries: [],
    };
    this.#pairs.set(key, pair);
    try {
      const level = codeIn(ctc, 3);
      if (level === LEVEL.summary || (level === LEVEL.noDetail && !place.cic?.elements[2] && pair.detailed.size > 0)) {
        pair.summaries.push({ cv, cents: centsIn(place, cv, TOTAL_CENTS) });
        return;
      }
      const line = statementLine(place, cv, this.#sink.source);
      if (!hasEarnedMonth(ctc) && !place.others.some(({ elements }) => elements[0] === 'CYC'))
        this.#report(ctc, 'It gives no earned month, so its lines are read as earned in the month allowed.', 0);
      if (level === LEVEL.noDetail) pair.undetailed.push(line);
      else {
        pair.detailed.add(subjectOf(line));
        this.#add(pair, line);
      }
    } catch (error) {
      if (!(error instanceof SegmentFault)) throw error;
      pair.isDamaged = true;
      this.#report(error.segment, error.message, 1);
    }
  }

  #add(pair: Pair, line: StatementLine): void {
    pair.cents += line.cents;
    this.#sink.facts(line);
  }

  /** A large settlement spans several sets, so its summaries are checked over the whole interchange. */
  #endInterchange(): void {
    this.#controls.closeFrom(0);
    for (const [name, pair] of this.#pairs) {
      for (const [subject, lines] of groupBy(pair.undetailed, subjectOf))
        if (!pair.detailed.has(subject)) for (const line of lines) this.#add(pair, line);
      const last = pair.summaries.at(-1);
      const stated = sum(pair.summaries, ({ cents }) => cents);
      if (!last || pair.isDamaged || stated === pair.cents || last.cents === pair.cents) continue;
      const figures = `is ${dollars(stated)}, but its lines add up to ${dollars(pair.cents)}`;
      this.#report(last.cv, `The summary from ${name} ${figures}. Ask the sender for the file again.`, 1);
    }
    this.#pairs.clear();
  }
}
