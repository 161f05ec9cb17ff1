import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeEbcdic } from './ebcdic.ts';

/** `utf-8` takes Windows-1252 too, byte by byte, since joined files mix the two. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'ebcdic';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const SAMPLE_BYTES = 8192;
const BYTE_ORDER_MARKS: [hex: string, encoding: Encoding][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
];
/** In text read as Latin-1: a well-formed UTF-8 sequence, else one byte outside ASCII. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UNFINISHED_SEQUENCE = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;
const WINDOWS_1252 = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'windows-1252');

/** Feeds and tables are nearly all letters, digits and blanks, so the right encoding yields the most of them. */
function plainCharacterCount(text: string): number {
  return text.replace(/[^A-Za-z0-9 ]/g, '').length;
}

export function encodingOf(head: Buffer): Encoding {
  const start = head.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = head.subarray(0, SAMPLE_BYTES);
  const score = (encoding: Encoding, bytes = sample): number => plainCharacterCount(decoderFor(encoding).write(bytes));
  // Remove divider lines: a repeated non-ASCII character would count as many EBCDIC letters.
  const unruled = Buffer.from(sample.toString('latin1').replace(/([\x80-\xff].{0,2}?)\1{3,}/gs, ''), 'latin1');
  const narrow = score('ebcdic', unruled) > score('utf-8', unruled) ? 'ebcdic' : 'utf-8';
  const wide = score('utf-16be') > score('utf-16le') ? 'utf-16be' : 'utf-16le';
  // Read byte by byte, UTF-16 yields the same letters with a zero between each two.
  return score(wide) * 2 > score(narrow) ? wide : narrow;
}

function decodeMixed(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes
    .toString('latin1')
    .replace(NOT_ASCII, (found) =>
      found.length > 1 ? Buffer.from(found, 'latin1').toString('utf8') : WINDOWS_1252.charAt(found.charCodeAt(0)),
    );
}

function mixedDecoder(): Decoder {
  let held = Buffer.alloc(0);
  return {
    write(chunk: Buffer): string {
      const bytes = Buffer.concat([held, chunk]);
      const unfinished = UNFINISHED_SEQUENCE.exec(bytes.subarray(-3).toString('latin1'))?.[0].length ?? 0;
      held = bytes.subarray(bytes.length - unfinished);
      return decodeMixed(bytes.subarray(0, bytes.length - unfinished));
    },
    end: (): string => decodeMixed(held),
  };
}

export function decoderFor(encoding: Encoding): Decoder {
  if (encoding === 'utf-8') return mixedDecoder();
  if (encoding === 'ebcdic') return { write: decodeEbcdic, end: (): string => '' };
  return iconv.getDecoder(encoding);
}
