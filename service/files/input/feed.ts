import { RecordFinder } from '../../../core/train2/describe.ts';
import type { FeedReader } from '../../../core/train2/feed-reader.ts';
import { nextStartOrBreak } from '../../../core/train2/record-starts.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { formatBytes, LIMITS } from './limits.ts';
import { headText, textOf } from './text.ts';
import type { SourceRecord } from './types.ts';

/** Byte 9C read as Windows-1252, whether by us or by an editor that then saved the file as Unicode. */
const MISREAD_END_BYTE = 'œ';
/** EBCDIC's NL becomes byte 85 in Latin-1, which Windows-1252 reads as an ellipsis. */
const MISREAD_LINE_BREAK = '…';
const TWO_UNIT_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Fields have fixed columns, so every character must take exactly one column. */
async function* feedText(file: InputFile, head: Buffer): AsyncGenerator<string> {
  const breaksMisread = /\/ *… *\*/.test(headText(head));
  for await (const text of textOf(file, head)) {
    const lines = breaksMisread ? text.replaceAll(MISREAD_LINE_BREAK, '\n') : text;
    yield lines.replaceAll(MISREAD_END_BYTE, '\u009c').replace(TWO_UNIT_CHARACTER, '\ufffd');
  }
}

/** A feed's text, for as long as it keeps to the limits. */
export async function* limitedFeedText(file: InputFile, head: Buffer): AsyncGenerator<string> {
  let unbrokenLength = 0;
  for await (const text of feedText(file, head)) {
    // A download that broke off may leave zeros to the file's full size, and its whole records are still good.
    if (nextStartOrBreak(text, 0) < text.length) unbrokenLength = 0;
    else if (/[^\0 ]/.test(text)) unbrokenLength += text.length;
    if (unbrokenLength > LIMITS.unbrokenBytes) {
      const limit = formatBytes(LIMITS.unbrokenBytes);
      throw new RefusedFile(
        `The feed has a stretch with no record that is over the limit of ${limit}. Get a fresh copy of it.`,
      );
    }
    yield text;
  }
}

export async function readFeed(texts: AsyncIterable<string>, reader: FeedReader): Promise<void> {
  for await (const text of texts) reader.push(text);
  reader.end();
}

export async function describeFeedLine(file: InputFile, head: Buffer, line: number): Promise<SourceRecord[]> {
  const finder = new RecordFinder(line);
  for await (const text of feedText(file, head)) {
    finder.push(text);
    if (finder.done) return finder.records;
  }
  finder.end();
  return finder.records;
}
