import { MAX_RECORD_LENGTH } from './record-cutter.ts';
import { joinLines, type Wrap, wrapOf } from './wrap-width.ts';

/** How much of a run of messages is judged, or joined, at a time. */
const PIECE_LENGTH = 2 * MAX_RECORD_LENGTH;
/** A trailer that straddles the end of a piece still lies within this. */
const OVERLAP = 200;
const WIDEST_LINE = 4096;
const RESERVE = PIECE_LENGTH + OVERLAP;

const BREAK = String.raw`[\r\n\u0085]`;
const GAP = `(?: *${BREAK}){0,6}`;
const END_BYTE = String.raw`${GAP}(?:\?|[^ -~\s\u0085])`;
const TRAILER = String.raw`\$(?:${GAP}\d){4}${GAP}E${GAP}O${GAP}M(?:${END_BYTE}){0,4}(?!${END_BYTE})`;
/** Wrapping starts afresh after a line that ends in a trailer, and at a line that begins with a header. */
const RUN_END = new RegExp(`${TRAILER}(?= *${BREAK})|${BREAK} {0,8}#`, 'i');

function lineStart(text: string): number {
  return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'), text.lastIndexOf('\u0085')) + 1;
}

/**
 * Joins the lines of messages that were wrapped wherever their records fell, and passes all other text on as it is.
 * Each run of messages is judged by itself, so mail headers, footers and files joined to it make no difference.
 */
export class Unwrapper {
  private readonly pass: (text: string) => void;
  private buffer = '';
  /** How the run that is still going on was wrapped. */
  private wrap: Wrap | null = null;

  constructor(pass: (text: string) => void) {
    this.pass = pass;
  }

  push(text: string): void {
    this.buffer += text;
    if (this.buffer.length >= 2 * RESERVE) this.drain(RESERVE);
  }

  end(): void {
    this.drain(0);
  }

  private drain(reserve: number): void {
    const text = this.buffer;
    const limit = text.length - reserve;
    let passed = 0;
    let index = 0;
    while (index < limit) {
      const first = this.wrap ? index : text.indexOf('#', index);
      if (first < 0 || first >= limit) {
        index = reserve === 0 ? limit : Math.max(index, limit - WIDEST_LINE);
        break;
      }
      const earliest = Math.max(index, first - WIDEST_LINE);
      const start = earliest + lineStart(text.slice(earliest, first));
      const { length, goesOn } = pieceOf(text.slice(first, first + RESERVE));
      index = first + length;
      const piece = text.slice(start, index);
      const wrap = this.wrap ?? wrapOf(piece);
      this.wrap = goesOn ? wrap : null;
      if (!wrap) continue;
      this.pass(text.slice(passed, start) + joinLines(piece, wrap, goesOn));
      passed = index;
    }
    this.pass(text.slice(passed, index));
    this.buffer = text.slice(index);
  }
}

/** As much of a run as is taken at once. When the run goes on, the piece stops where a line of text begins. */
function pieceOf(text: string): { length: number; goesOn: boolean } {
  const end = RUN_END.exec(text);
  if (end) return { length: end.index + (end[0].startsWith('$') ? end[0].length : 0), goesOn: false };
  if (text.length < RESERVE) return { length: text.length, goesOn: false };
  const length = lineStart(text.slice(0, PIECE_LENGTH).trimEnd());
  return { length: length || PIECE_LENGTH, goesOn: length > 0 };
}
