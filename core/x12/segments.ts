// Cuts X12 text into segments. Each interchange's ISA segment declares the delimiters of the segments that follow it.

export interface Segment {
  /** Its place in the file, from 1. In a file with one segment to a line, that is its line. */
  line: number;
  /** Without its terminator. */
  text: string;
  /** The segment's id and then its elements, so that CTC03 is at index 3. */
  elements: string[];
  /** The file ends before its terminator, so its last element may be cut short. */
  mayBeCut: boolean;
}

/** ISA16 is one character, and the terminator follows it. A line break there is the terminator only if nothing else is. */
const ISA = /^ISA([^\w\s])(?:(?:(?!\1).){0,40}\1){15}[^\n]\n*?([^\w\s]|\n(?=\s*\w))/s;
/** An ISA has 106 characters. This leaves room for line breaks in and after it. */
const ISA_ROOM = 200;
/** What editors and transfers put between segments and at the end of a file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: padding and the DOS end-of-file mark
const FILLER = /[\s\0\x1a]*/y;

export function looksLikeX12(text: string): boolean {
  return /^\s*ISA[^\w\s,;]\d\d[^\w\s]/.test(text);
}

export function elementsOf(text: string): string[] {
  const separator = /[^\w\s]/.exec(text)?.[0];
  return (separator ? text.split(separator) : [text]).map((element) => element.trim());
}

export class SegmentSplitter {
  /** The text that is waiting for its terminator. */
  held = '';
  #terminator = '~';
  #count = 0;
  readonly #take: (segment: Segment) => void;

  constructor(take: (segment: Segment) => void) {
    this.#take = take;
  }

  /** Takes text whose lines end in LF. */
  push(more: string, isLast = false): void {
    const text = this.held + more;
    let at = 0;
    for (;;) {
      FILLER.lastIndex = at;
      at += FILLER.exec(text)?.[0].length ?? 0;
      if (at === text.length) break;
      if (text.startsWith('ISA', at)) {
        if (!isLast && text.length - at < ISA_ROOM) break;
        this.#terminator = ISA.exec(text.slice(at, at + ISA_ROOM))?.[2] ?? this.#terminator;
      }
      const end = text.indexOf(this.#terminator, at);
      if (end < 0 && !isLast) break;
      // Mainframes wrap the text at 80 columns, wherever that falls in a segment.
      const own = text.slice(at, end < 0 ? undefined : end).replaceAll('\n', '');
      this.#count += 1;
      this.#take({ line: this.#count, text: own, elements: elementsOf(own), mayBeCut: end < 0 });
      at = end < 0 ? text.length : end + 1;
    }
    this.held = text.slice(at);
  }

  end(): void {
    this.push('', true);
  }
}
