import { type Decoder, decoderFor, type Encoding } from './encoding.ts';

/** A pattern that shows where text in another encoding begins. It is matched against bytes read as Latin-1. */
type Sign = [pattern: string, next: Encoding];

/** A byte order mark is a sign only when two plain characters follow it. */
const WIDE: Sign[] = [
  [String.raw`\xff\xfe(?=(?:[\t-~]\0){2})`, 'utf-16le'],
  [String.raw`\xfe\xff(?=(?:\0[\t-~]){2})`, 'utf-16be'],
];
const UNMARKED_WIDE: Sign[] = [
  [String.raw`(?=[!-~]\0(?:[\t-~]\0){7})`, 'utf-16le'],
  [String.raw`(?=\0[!-~](?:\0[\t-~]){7})`, 'utf-16be'],
];
/** A message header: its start character, two addresses, the message number and the system. */
const EBCDIC_HEADER: Sign = [String.raw`(?=\x7b[\x40-\xf9]{8}[\xf0-\xf9]{4}[\x81-\xe9]{5})`, 'ebcdic'];
const ASCII_HEADER: Sign = [String.raw`(?=(?:\xef\xbb\xbf)?#.{8}\d{4}[A-Za-z]{5})`, 'utf-8'];
/** UTF-16 has a zero beside each letter, so words without one are not UTF-16. They may follow a mark or an accent. */
const WORDS: Sign = [String.raw`(?=[^\0]{0,32}(?=[\t-~]{0,13}[A-Za-z]{3})[\t-~]{16})`, 'utf-8'];

const AFTER_WIDE = [...WIDE, EBCDIC_HEADER, WORDS];
const SIGNS: Partial<Record<Encoding, Sign[]>> = {
  'utf-8': [...WIDE, ...UNMARKED_WIDE, EBCDIC_HEADER],
  ebcdic: [...WIDE, ...UNMARKED_WIDE, ASCII_HEADER],
  'utf-16le': AFTER_WIDE,
  'utf-16be': AFTER_WIDE,
};
/** Matches a zero byte or an EBCDIC digit. Most files have neither, so this quick test spares them the full search. */
const IN_EVERY_SIGN_AFTER_UTF8 = /[\0\xf0-\xf9]/;
/** Longer than any pattern, so that a chunk boundary cannot hide a match. */
const HELD_BYTES = 64;

/** One run of bytes in one encoding. */
class Part {
  readonly decoder: Decoder;
  private readonly signs: Sign[];
  private readonly pattern: RegExp;
  private readonly unitBytes: number;
  private takenBytes = 0;

  constructor(encoding: Encoding) {
    this.decoder = decoderFor(encoding);
    this.signs = SIGNS[encoding] ?? [];
    this.pattern = new RegExp(this.signs.map(([pattern]) => `(${pattern})`).join('|'));
    this.unitBytes = this.signs === AFTER_WIDE ? 2 : 1;
  }

  /** Where this part ends and the next one's text starts, if that is before `limit`. */
  joinIn(bytes: Buffer, limit: number): { end: number; start: number; next: Encoding } | null {
    const text = bytes.toString('latin1');
    if (this.signs === SIGNS['utf-8'] && !IN_EVERY_SIGN_AFTER_UTF8.test(text)) return null;
    const match = this.pattern.exec(text);
    const next = match && this.signs.find((_, index) => match[index + 1] !== undefined)?.[1];
    if (!next || match.index >= limit) return null;
    if (match[0] !== '') return { end: match.index, start: match.index + match[0].length, next };
    // The second byte of a big-endian character looks like the first of the words after it.
    const end = match.index + (next === 'utf-8' ? (this.takenBytes + match.index) % this.unitBytes : 0);
    return { end, start: end, next };
  }

  take(bytes: Buffer): string {
    this.takenBytes += bytes.length;
    return this.decoder.write(bytes);
  }
}

/** A decoder that follows the encoding where it changes, as it does between files that were joined. */
export function joinedDecoder(first: Encoding): Decoder {
  let part = new Part(first);
  let held: Buffer = Buffer.alloc(0);
  function decode(keptBytes: number): string {
    let text = '';
    for (;;) {
      const limit = Math.max(0, held.length - keptBytes);
      const join = part.joinIn(held, limit);
      text += part.take(held.subarray(0, join?.end ?? limit));
      held = held.subarray(join?.start ?? limit);
      if (!join) return text;
      text += part.decoder.end() ?? '';
      part = new Part(join.next);
    }
  }
  return {
    write(chunk: Buffer): string {
      held = Buffer.concat([held, chunk]);
      return decode(HELD_BYTES);
    },
    end: (): string => decode(0) + (part.decoder.end() ?? ''),
  };
}
