import { grouped } from '../../../core/common/words.ts';
import { explainSegment } from '../../../core/x12/explain.ts';
import { Reader414, type SegmentSink } from '../../../core/x12/read-414.ts';
import { looksLikeX12, type Segment, SegmentSplitter } from '../../../core/x12/segments.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';
import { isZip } from './signatures.ts';
import { headText, textOf } from './text.ts';
import type { SourceRecord } from './types.ts';

export function isX12(head: Buffer): boolean {
  return !isZip(head) && looksLikeX12(headText(head));
}

async function eachSegment(file: InputFile, head: Buffer, take: (segment: Segment) => void): Promise<void> {
  let count = 0;
  const splitter = new SegmentSplitter((segment) => {
    count = segment.line;
    take(segment);
  });
  for await (const text of textOf(file, head)) {
    splitter.push(text);
    if (splitter.held.length > LIMITS.recordCharacters) {
      const limit = `${grouped(LIMITS.recordCharacters)} characters`;
      throw new RefusedFile(
        `Segment ${count + 1} is over the limit of ${limit}. Get a fresh copy of the file.`,
        count + 1,
      );
    }
    if (count > LIMITS.rows)
      throw new RefusedFile(
        `The file is over the limit of ${grouped(LIMITS.rows)} segments. Split it into smaller files.`,
      );
  }
  splitter.end();
}

export async function read414(file: InputFile, head: Buffer, sink: SegmentSink): Promise<void> {
  const reader = new Reader414(sink);
  await eachSegment(file, head, (segment) => reader.take(segment));
  reader.end();
}

function described({ line, text }: Segment): SourceRecord {
  const { title, fields } = explainSegment(text);
  const named = fields.map(({ name, text: value, meaning }) => ({ name, value, ...(meaning && { meaning }) }));
  return { line, title, text, fields: named };
}

/** Each wanted segment, after the CTC and CIC segments that it falls under. */
export async function cited414(
  file: InputFile,
  head: Buffer,
  wanted: { has(line: number): boolean },
): Promise<Map<number, SourceRecord[]>> {
  const found = new Map<number, SourceRecord[]>();
  const above: Segment[] = [];
  await eachSegment(file, head, (segment) => {
    const [id] = segment.elements;
    if (id === 'CTC' || id === 'SE') above.length = 0;
    if (id === 'CIC') above.splice(1);
    if (wanted.has(segment.line)) found.set(segment.line, [...above, segment].map(described));
    if (id === 'CTC' || id === 'CIC') above.push(segment);
  });
  return found;
}
