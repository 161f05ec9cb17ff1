import { describe, expect, test } from 'vitest';
import { delivery, moving, receipt, reported } from '../../../support/reports.ts';
import { advice, equipment } from '../../../support/story.ts';
import { chain, custody, setAside, tell } from './replayed.ts';

const TRAILER = { rows: [equipment('GOEM', { kind: 'trailer' })] };
const onA = moving('NS', ['03-01 08:00', '03-02 08:00', '03-03 08:00']);
const onB = moving('PVRR', ['03-08 10:00', '03-08 18:00', '03-09 06:00']);
const outGate = delivery('03-04 12:00', 'NS TRUK');
const inGate = receipt('03-06 15:00', 'TRUK PVRR');
const ordinary = reported('03-05 09:00', 'NS PVRR');

describe('the trailer logic (§6.3.4)', () => {
  test.each([
    ['1: out and in on one road', [outGate, receipt('03-06 15:00', 'TRUK NS')], []],
    ['1: out on one road and in on another', [outGate, inGate], ['03-06 15:00 NS PVRR Z']],
    ['2: out, then moving on another road', [outGate, onB], ['03-04 12:01 NS PVRR T']],
    ['2: the same across a month end', [outGate, moving('PVRR', ['04-03 10:00'])], ['04-01 00:00 NS PVRR T']],
    ['3: in with no out', [inGate], ['03-06 15:00 NS PVRR T']],
    ['4: no report at all', [onB], ['03-08 09:59 NS PVRR T']],
    ['5: an interchange outranks the out-gate', [outGate, ordinary], ['03-05 09:00 NS PVRR V']],
    ['5: the in-gate outranks an interchange', [ordinary, inGate], ['03-06 15:00 NS PVRR T']],
    ['6: an interchange alone', [ordinary, onB], ['03-05 09:00 NS PVRR V']],
    ['6: a lone delivery', [ordinary[0], onB], ['03-05 09:00 NS PVRR D']],
  ])('case %s', (_, facts, expected) => {
    expect(chain([onA, ...facts], TRAILER)).toEqual(expected);
  });

  test('a unit on the highway stays with the last railroad', () => {
    expect(custody([onA, outGate], TRAILER)).toEqual(['03-01 08:00 NS NS possession']);
  });

  test('an advice of two gates is the same interchange, and sets neither aside', () => {
    const facts = [onA, outGate, inGate, advice('03-06 15:00', 'NS PVRR', 'L', 'Z')];
    expect(tell(facts, TRAILER).replay().lcsChain.at(-1)).toMatchObject({
      step: 'truk-matched',
      advice: { code: 'Z' },
    });
    expect(setAside(facts, TRAILER)).toEqual([]);
  });

  test('a freight car cannot go to TRUK (exception 21)', () => {
    expect(setAside([onA, outGate], { rows: [equipment('GOEM')] })).toEqual(['03-04 12:00 not-a-trailer']);
  });

  test.each([
    ['a mark that ends in Z', { car: 'GOEZ 1234' }, {}, 'T'],
    ['a mark that ends in U', { car: 'GOEU 1234' }, {}, 'T'],
    ['the intermodal indicator', {}, { intermodal: true }, 'T'],
    ['nothing', {}, {}, 'G'],
  ])('known as a trailer by %s', (_, options, flag, code) => {
    expect(chain([onA, onB.map((event) => ({ ...event, ...flag }))], options)).toEqual([`03-08 09:59 NS PVRR ${code}`]);
  });
});
