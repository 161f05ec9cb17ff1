// An interchange holds groups, and a group holds sets. Each one's trailer repeats its control number and counts its parts.
import { counted } from '../common/words.ts';
import type { Segment } from './segments.ts';

const NESTING = [
  { header: 'ISA', trailer: 'IEA', name: 'interchange', numberAt: 13, part: 'group' },
  { header: 'GS', trailer: 'GE', name: 'group', numberAt: 6, part: 'set' },
  { header: 'ST', trailer: 'SE', name: 'set', numberAt: 2, part: 'segment' },
] as const;
const SET = 2;
const REMEDY = 'Ask the sender for the file again.';

interface Open {
  header: Segment;
  count: number;
  /** The control numbers of its parts. */
  numbers: Set<string>;
}

function plain(number = ''): string {
  return number.replace(/^0+(?=.)/, '');
}

export class Controls {
  readonly #open: (Open | undefined)[] = [];
  readonly #fault: (segment: Segment, message: string) => void;

  constructor(fault: (segment: Segment, message: string) => void) {
    this.#fault = fault;
  }

  /** The header of the open interchange, group or set. */
  headerOf(id: 'ISA' | 'GS' | 'ST'): Segment | undefined {
    return this.#open[NESTING.findIndex(({ header }) => header === id)]?.header;
  }

  /** Returns whether the segment is a header or a trailer. */
  take(segment: Segment): boolean {
    const [id] = segment.elements;
    const depth = NESTING.findIndex(({ header, trailer }) => id === header || id === trailer);
    const level = NESTING[depth];
    const set = this.#open[SET];
    if (set && (!level || id === 'SE')) set.count += 1;
    if (!level) return false;
    const { name, numberAt, header, part } = level;
    this.closeFrom(id === header ? depth : depth + 1);
    const [outer, own] = [this.#open[depth - 1], this.#open[depth]];
    if (id === header) {
      const number = plain(segment.elements[numberAt]);
      if (outer?.numbers.has(number))
        this.#fault(
          segment,
          `An earlier ${name} also has control number ${number}, so it may be here twice. ${REMEDY}`,
        );
      outer?.numbers.add(number);
      if (outer) outer.count += 1;
      this.#open[depth] = { header: segment, count: depth === SET ? 1 : 0, numbers: new Set() };
      return true;
    }
    const [, count = '', number] = segment.elements;
    const opened = own?.header.elements[numberAt];
    if (!own) this.#fault(segment, `It ends a ${name} that no ${header} began. ${REMEDY}`);
    else if (plain(count) !== String(own.count))
      this.#fault(segment, `${id}01 counts "${count}", but the ${name} has ${counted(own.count, part)}. ${REMEDY}`);
    else if (plain(number) !== plain(opened))
      this.#fault(
        segment,
        `${id}02 has control number "${number ?? ''}", but its ${header} has "${opened ?? ''}". ${REMEDY}`,
      );
    this.#open.length = depth;
    return true;
  }

  /** Closes whatever is still open at this depth or within it. One cut leaves several open, and is one fault. */
  closeFrom(depth: number): void {
    const innermost = this.#open.findLastIndex((open) => open !== undefined);
    const [open, level] = [this.#open[innermost], NESTING[innermost]];
    if (open && level && innermost >= depth)
      this.#fault(open.header, `This ${level.name} has no ${level.trailer} trailer, so its end is missing. ${REMEDY}`);
    this.#open.length = Math.min(this.#open.length, depth);
  }
}
