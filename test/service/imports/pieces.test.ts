// A feed that is read in pieces, on two threads, gives just what one reader gives.
import { expect, test } from 'vitest';
import { FeedReader } from '../../../core/train2/feed-reader.ts';
import { ByteReader } from '../../../db/imports/bytes.ts';
import { FactBuffer } from '../../../db/imports/fact-buffer.ts';
import { unpackFacts } from '../../../db/imports/fact-bytes.ts';
import { readInPieces } from '../../../service/imports/read-pieces.ts';
import { advice62, DETAIL, four, group61, header } from '../../core/train2/feeds.ts';
import { seededRandom } from '../../simulator/random.ts';

function recorder() {
  const found = { added: 0, facts: [], envelopes: [], headless: [], problems: [] };
  const sink = {
    source: 7,
    pieceCount: 0,
    facts(...facts) {
      found.added += 1;
      found.facts.push(...facts);
    },
    kept() {
      found.added += 1;
    },
    envelope: (envelope) => found.envelopes.push(envelope),
    headless: (records) => found.headless.push(records),
    problem: (problem) => found.problems.push(problem),
    piece({ facts, added, envelopes, headless, problems }) {
      const buffer = new FactBuffer();
      buffer.append(facts);
      const unpacked = [...buffer.batches(Infinity)]
        .flatMap(({ months }) => months)
        .flatMap(({ car, places }) =>
          places.flatMap((start, at) => (at % 2 ? [] : unpackFacts(new ByteReader(facts), car, start, places[at + 1]))),
        );
      sink.pieceCount += 1;
      found.added += added;
      found.facts.push(...unpacked.sort((a, b) => a.line - b.line));
      found.envelopes.push(...envelopes);
      found.headless.push(...headless);
      found.problems.push(...problems);
    },
  };
  return { sink, found };
}

const FORMS = {
  whole: (lines) => lines,
  'padded with blanks': (lines) => lines.map((line) => line.padEnd(80)),
  'with no trailer': (lines) => lines.slice(0, -1),
  'with no header': (lines) => lines.slice(1),
  'with a bad record': (lines) => lines.with(1, lines[1].replace('2603', '2613')),
  'with a record cut short': (lines) => lines.with(-2, lines.at(-2).slice(0, 7)),
  'after a banner': (lines) => ['Sent by FTP', '', ...lines],
  'with text after its trailer': (lines) => [...lines.slice(0, -1), `${lines.at(-1)}#x`],
  'on one line': (lines) => [lines.join('')],
  wrapped: (lines) => lines.join('').match(/.{1,72}/g),
  'of an unknown type': (lines) => lines.with(0, lines[0].replace(/TRAIN\d\d/, 'TRAIN99')),
};

function messageLines(number, random) {
  const count = random.between(1, 6);
  const isGrouped = random.chance(50);
  const groups = Array.from({ length: count }, (_, at) =>
    isGrouped ? [group61(at + 1), DETAIL, `=${four(at + 1)}SUM0001`] : [advice62(at + 1)],
  );
  return [header(isGrouped ? 61 : 62, number), ...groups.flat(), `$${four(count)}EOMæ`];
}

test.each(Object.keys(FORMS))('a feed with some messages %s', async (form) => {
  const random = seededRandom(form.length);
  let pieceCount = 0;
  for (let trial = 0; trial < 12; trial += 1) {
    const messages = Array.from({ length: 30 }, (_, at) =>
      FORMS[random.chance(12) ? form : 'whole'](messageLines(at + 1, random)),
    );
    const text = `${messages.flat().join('\n')}\n`;
    const [alone, shared] = [recorder(), recorder()];
    const reader = new FeedReader(alone.sink);
    reader.push(text);
    reader.end();
    async function* texts() {
      for (let at = 0, end = 0; at < text.length; at = end) {
        end += random.between(1, 400);
        yield text.slice(at, end);
      }
    }
    await readInPieces(texts(), shared.sink, 300);
    expect(shared.found).toEqual(alone.found);
    pieceCount += shared.sink.pieceCount;
  }
  expect(pieceCount).toBeGreaterThan(12);
});
