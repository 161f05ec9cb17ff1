import { bytesOf } from './bytes.ts';
import { encodingOf } from './encoding.ts';
import type { InputFile } from './input-file.ts';
import { joinedDecoder } from './joins.ts';

/** A carriage return or a letter at the end of a chunk may have its line feed or its accent in the next. */
const UNSETTLED_END = /(?:\r{1,2}|[^\r\n\p{M}]\p{M}{0,4})$/u;
const LONGEST_UNSETTLED_END = 10;
/** CR CR LF is what a text-mode transfer makes of CRLF; U+0085 is EBCDIC's NL. */
const LINE_BREAK = /\r\r\n|\r\n?|[\u0085\u2028]/g;

/** Lines end in LF, a letter and its accent are one character, and byte order marks are gone. */
function tidy(text: string): string {
  return text.replace(LINE_BREAK, '\n').replaceAll('\ufeff', '').normalize('NFC');
}

/** The text at the start of a file. */
export function headText(head: Buffer): string {
  const decoder = joinedDecoder(encodingOf(head));
  return tidy(decoder.write(head) + (decoder.end() ?? ''));
}

export async function* textOf(file: InputFile, head: Buffer): AsyncGenerator<string> {
  const decoder = joinedDecoder(encodingOf(head));
  let held = '';
  for await (const bytes of bytesOf(file)) {
    const text = held + decoder.write(bytes);
    held = UNSETTLED_END.exec(text.slice(-LONGEST_UNSETTLED_END))?.[0] ?? '';
    yield tidy(text.slice(0, text.length - held.length));
  }
  yield tidy(held + (decoder.end() ?? ''));
}
