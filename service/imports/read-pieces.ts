import type { ReadSink } from '../../core/records/reading.ts';
import { FeedReader } from '../../core/train2/feed-reader.ts';
import { readFeed } from '../files/input/feed.ts';
import { shareWork } from '../runtime/threads.ts';
import { type FeedPiece, type PieceContents, READ_PIECE } from './feed-piece.ts';

const PIECE_LENGTH = 256 * 1024;
/** A feed that goes this many pieces without a place to cut is taken to have none. */
const MOST_PIECES_UNCUT = 8;
/** A trailer on a line of its own, with a header on the next. */
const BETWEEN_MESSAGES = /\n\$\d{4}EOM[^\n]{0,4} *\n(?=#)/;

export interface PieceSink extends ReadSink {
  piece(contents: PieceContents): void;
}

function lineCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

/**
 * Reads a feed as one `FeedReader` would, but in pieces that two threads share. A piece stands only if it ends as the
 * next was assumed to begin. From the first that does not, as when records share a line, one reader takes the rest.
 */
export async function readInPieces(
  texts: AsyncGenerator<string>,
  sink: PieceSink,
  pieceLength = PIECE_LENGTH,
): Promise<void> {
  let [rest, restLine] = ['', 1];
  let reader: FeedReader | undefined;

  async function* pieces(): AsyncGenerator<FeedPiece & { nextLine: number }> {
    while (!reader && rest.length < MOST_PIECES_UNCUT * PIECE_LENGTH) {
      const { done, value: text } = await texts.next();
      if (done) return;
      const between = rest.length + text.length >= pieceLength && BETWEEN_MESSAGES.exec(text);
      if (!between) rest += text;
      else {
        const cut = between.index + between[0].length;
        const piece = { text: rest + text.slice(0, cut), firstLine: restLine };
        [rest, restLine] = [text.slice(cut), restLine + lineCount(piece.text)];
        yield { ...piece, nextLine: restLine };
      }
    }
  }

  try {
    for await (const [piece, contents] of shareWork(READ_PIECE, pieces(), { isLong: true, setup: () => sink.source })) {
      if (!reader && contents.nextLine === piece.nextLine) sink.piece(contents);
      else {
        reader ??= new FeedReader(sink, piece.firstLine);
        reader.push(piece.text);
      }
    }
    reader ??= new FeedReader(sink, restLine);
    reader.push(rest);
    await readFeed(texts, reader);
  } finally {
    await texts.return(undefined);
  }
}
