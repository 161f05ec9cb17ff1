import { X12Parser } from 'node-x12';
import { describe, expect, test } from 'vitest';
import { carName, carOf, parseCar } from '../../../core/common/car.ts';
import { formatMonth, parseMonth, parseTime } from '../../../core/common/time.ts';
import { PLAIN_LINE } from '../../../core/settlement/run.ts';
import { Reader414 } from '../../../core/x12/read-414.ts';
import { SegmentSplitter } from '../../../core/x12/segments.ts';
import { write414 } from '../../../core/x12/write-414.ts';
import { car414 as car, control414 as control, interchange414 as interchange } from '../../support/x12.ts';

function read(text, pieceLength = text.length) {
  const [lines, problems] = [[], []];
  const reader = new Reader414({ source: 1, facts: (line) => lines.push(line), problem: (one) => problems.push(one) });
  const splitter = new SegmentSplitter((segment) => reader.take(segment));
  for (let at = 0; at < text.length; at += pieceLength) splitter.push(text.slice(at, at + pieceLength));
  splitter.end();
  reader.end();
  const brief = lines.map((line) => [carName(line.car), formatMonth(line.month), line.type, line.hours, line.cents]);
  return { lines, brief, problems };
}

const HIRE = [control(), ...car('CV*L***H*90****76.50')];
const DEDUCTION = [control({ purpose: 32, description: 2 }), ...car('CV*T***H*38****32.30')];
const summary = (amount) => ['CTC*PVRR*GOEM*9*01*31*2026*04', 'CIC*GOEM', 'LX*1', `CV*T********${amount}`];
const CLEAN = interchange([...HIRE, ...DEDUCTION, ...summary('44.20')]);
const CLEAN_LINES = [
  ['GOEM 1234', '2026-03', 'hire', 90, 7650],
  ['GOEM 1234', '2026-03', 'adjustment', -38, -3230],
];

describe('reading a 414', () => {
  test.each([
    ['one segment to a line', CLEAN],
    ['one line', CLEAN.replaceAll('\n', '')],
    ['line breaks as terminators', CLEAN.replaceAll('~', '')],
    ['other delimiters', CLEAN.replaceAll('*', '|').replaceAll('~', '\x1c')],
    ['blank lines and padding', `\n${CLEAN.replaceAll('\n', '  \n\n')}\0\0\x1a`],
    ['a wrap at 80 columns', CLEAN.replaceAll('\n', '').replace(/.{80}/g, '$&\n')],
    ['a wrap just before the first terminator', CLEAN.replaceAll('\n', '').replace(/.{105}/g, '$&\n')],
    ['no last terminator', CLEAN.slice(0, -2)],
  ])('%s gives the same lines, in pieces of any size', (_, text) => {
    for (const size of [1, 7, text.length])
      expect(read(text, size)).toMatchObject({ brief: CLEAN_LINES, problems: [] });
    expect(read(text).lines.map(({ line }) => line)).toEqual([7, 11]);
  });

  test.each([
    ['', 'hire'],
    [1, 'hire'],
    [2, 'adjustment'],
    [3, 'adjustment'],
    [6, 'adjustment'],
    [7, 'reclaim'],
    [8, 'reclaim'],
    [9, 'reclaim'],
  ])('account description "%s" is %s', (description, type) => {
    const [line] = read(interchange([control({ description }), ...car('CV*T********1')])).lines;
    expect(line).toMatchObject({ type, payer: 'PVRR', party: type === 'reclaim' ? 'GOEM' : null });
  });

  test.each([
    [31, 'CV*T***H*-10****-8.5', { hours: -10, cents: -850 }],
    [32, 'CV*T***H*-10****-8.5', { hours: -10, cents: -850 }],
    [32, 'CV*T***H*10**40*5*11.5****1.5', { hours: -10, loadedMiles: -40, emptyMiles: -5, penaltyCents: -150 }],
    [31, 'CV*T***D*2****.5', { hours: 48, cents: 50 }],
    [31, 'CV*T***A*48****4.80', { hours: 0, cents: 480 }],
    [31, 'CV*T***H*10*****8.50*2*1', { hours: 10, cents: 1150 }],
  ])('purpose %s with %s', (purpose, cv, expected) => {
    expect(read(interchange([control({ purpose }), ...car(cv)])).lines).toMatchObject([expected]);
  });

  test("a car's reference covers its lines, and a line's own covers that line alone", () => {
    const cv = 'CV*T********1';
    const body = [control(), 'CIC*GOEM*1', 'REF*IV*A', 'LX*1', 'REF*IV*B', cv, 'LX*2', 'REF*WY*7', cv, ...car(cv)];
    expect(read(interchange(body)).lines.map(({ reference }) => reference)).toEqual(['B', 'A', '']);
  });

  test('a summary with no detail is a line only for a car that has no detail', () => {
    const body = [control({ level: 2 }), ...car('CV*T********76.50'), ...car('CV*T********5', 9), ...HIRE];
    const { brief, problems } = read(interchange([...body, ...summary('81.50')]));
    expect([brief, problems]).toEqual([[CLEAN_LINES[0], ['GOEM 9', '2026-03', 'hire', 0, 500]], []]);
  });

  test('with no earned month, the cycle gives it, or else the month allowed does with a warning', () => {
    const body = ['CTC*PVRR*GOEM*1*01*31*2026*04', 'CIC*GOEM*1', 'LX*1', 'CYC*2026*02*5*380000*PVRR', 'CV*T********1'];
    const { brief, problems } = read(interchange([...body, ...car('CV*T********1')]));
    expect(brief.map(([, month]) => month)).toEqual(['2026-02', '2026-04']);
    expect(problems).toMatchObject([{ line: 4, rejected: 0 }]);
  });

  test('an interchange that is in the file twice is read once', () => {
    expect(read(CLEAN + CLEAN)).toMatchObject({ brief: CLEAN_LINES, problems: [{ line: 19, rejected: 0 }] });
  });

  test.each([
    ['SE*14*', 'SE*15*', 16, /SE01 counts "15", but the set has 14 segments/, 2],
    ['SE*14*0001', 'SE*14*0002', 16, /SE02 has control number "0002"/, 2],
    ['GE*1*', 'GE*2*', 17, /GE01 counts "2", but the group has 1 set/, 2],
    ['IEA*1*000000007', 'IEA*1*000000008', 18, /IEA02/, 2],
    ['44.20', '76.50', 15, /is \$76\.50, but its lines add up to \$44\.20/, 2],
    ['76.50', '76.5O', 7, /CV09 \(total amount\) "76\.5O"/, 1],
    ['H*90', 'H*90.5', 7, /CV05/, 1],
    ['H*90', 'O*90', 7, /CV04/, 1],
    ['*2026*03*1~', '*2026*13*1~', 4, /CTC09 \(month earned\) "13" is not a month/, 1],
    ['*01*31*2026*04*2026', '*01*33*2026*04*2026', 4, /CTC05/, 1],
    ['GOEM*1234', 'GOEM*1234**1240', 5, /range of cars/, 1],
    ['LX*1', 'CUR*PR*CAD', 6, /US dollars only/, 1],
    ['ST*414', 'ST*810', 3, /only the 414/, 0],
    ['X*004010', 'X*003060', 2, /release 4010 or later/, 0],
    [/\.30~.*/s, '', 3, /no SE trailer/, 1],
  ])('%s changed to %s is a fault in segment %i', (from, to, line, message, kept) => {
    const { lines, problems } = read(CLEAN.replace(from, to));
    expect(problems).toEqual([{ line, message: expect.stringMatching(message), rejected: 1 }]);
    expect(lines).toHaveLength(kept);
  });

  test('lines under a damaged CTC are not read under the one before it', () => {
    const { brief, problems } = read(CLEAN.replace('CTC*PVRR*GOEM*1*01*32', 'CT0*PVRR*GOEM*1*01*32'));
    expect(brief).toEqual([CLEAN_LINES[0]]);
    expect(problems.slice(0, 2).map(({ line }) => line)).toEqual([8, 11]);
  });

  test('a bad CTC is one problem that counts the lines it loses', () => {
    const body = [control({ description: 5 }), ...car('CV*T********1'), ...car('CV*T********1', 2)];
    expect(read(interchange(body)).problems).toMatchObject([{ line: 4, rejected: 2 }]);
  });
});

describe('writing a 414', () => {
  const [MARCH, APRIL] = ['2026-03', '2026-04'].map(parseMonth);
  const line = (type, party, name, month, hours, cents, more) => {
    return { ...PLAIN_LINE, type, party, car: parseCar(name), month, hours, cents, ...more };
  };
  const accountTypeOf = (type) => (type === 'hire' ? '01' : 'AD');
  const run = { number: 7, road: 'PVRR', month: APRIL, postedAt: parseTime('2026-05-08T09:30'), party: null };
  const written = (lines) => [...write414({ ...run, lines, accountTypeOf })].join('');
  /** Each set's segments, as the strict parser of node-x12 reads them. It checks the counts and control numbers. */
  const setsIn = (text) =>
    new X12Parser(true)
      .parse(text)
      .functionalGroups[0].transactions.map(({ segments }) =>
        segments.map(({ tag, elements }) => [tag, ...elements.map(({ value }) => value)].join(' ')),
      );
  const LINES = [
    line('adjustment', 'GOEM', 'GOEM 1', MARCH, 10, 850),
    line('penalty', 'GOEM', 'GOEM 1', MARCH, 10, 128, { penaltyPercent: 15 }),
    line('hire', 'GOEM', 'GOEM 2', APRIL, 100, 9900, { loadedMiles: 200, mileageCents: 1200, appurtenanceCents: 200 }),
    line('reclaim', 'NS', 'GOEM 3', MARCH, -24, -2040),
    line('adjustment', 'TTX', 'TBOX 4', MARCH, 2, -300),
  ];

  test('an independent parser reads a set for each party, with its details and its summary', () => {
    const text = written(LINES);
    expect(text.indexOf('~')).toBe(105);
    expect(text).toContain('GS*CR*PVRR*RRDC*20260508*0930*7*X*004010~');
    const of = (name, cv) => [`CIC ${name}`, 'REF ZZ RUN7-202604', 'LX 1', cv];
    const total = (party, amount) => [`CIC ${party}`, 'LX 1', `CV T        ${amount}`];
    // biome-ignore format: a CTC loop to a line
    expect(setsIn(text)).toEqual([
      [
        'CTC PVRR GOEM 1 AD 31 2026 04 2026 03 2', ...of('GOEM 1', 'CV T   H 10    8.50 8.50'), ...of('GOEM 1', 'CV T        1.28    1.28 2'),
        'CTC PVRR GOEM 1 01 31 2026 04 2026 04 1', ...of('GOEM 2', 'CV T   H 100  200  99.00 85.00 12.00 2.00'),
        'CTC PVRR GOEM 9 01 31 2026 04', ...total('GOEM', '108.78'),
      ],
      [
        'CTC PVRR NS 1 AD 32 2026 04 2026 03 7', ...of('GOEM 3', 'CV T   H 24    20.40 20.40'),
        'CTC PVRR NS 9 AD 32 2026 04', ...total('NS', '20.40'),
      ],
      [
        'CTC PVRR TTX 1 AD 31 2026 04 2026 03 2', ...of('TBOX 4', 'CV T   H 2    -3.00 -3.00'),
        'CTC PVRR TTX 9 AD 32 2026 04', ...total('TTX', '3.00'),
      ],
    ]);
  });

  test("it reads back as the run's lines, under the run's reference", () => {
    const { lines, problems } = read(written(LINES));
    expect(problems).toEqual([]);
    expect(lines.map(({ hours, cents, penaltyCents }) => [hours, cents, penaltyCents])).toEqual([
      [10, 850, 0],
      [0, 128, 128],
      [100, 9900, 0],
      [-24, -2040, 0],
      [2, -300, 0],
    ]);
    expect(new Set(lines.map(({ reference }) => reference))).toEqual(new Set(['RUN7-202604']));
  });

  test('a CTC holds 1,000 cars, and a set 99 CTCs', () => {
    const one = line('hire', 'GOEM', 'GOEM 1', APRIL, 1, 100);
    const cars = Array.from({ length: 1001 }, (_, index) => ({ ...one, car: carOf('GOEM', index) }));
    const months = Array.from({ length: 98 }, (_, index) => ({ ...one, type: 'adjustment', month: MARCH - index }));
    const text = written([...cars, ...months]);
    const sets = setsIn(text);
    expect(sets.map((set) => set.filter((segment) => segment.startsWith('CTC')).length)).toEqual([99, 2]);
    expect(sets[0].findLastIndex((segment) => segment.endsWith('2026 04 2026 04 1'))).toBe(1 + 1000 * 4);
    expect(sets[1].at(-1)).toBe('CV T        1099.00');
    expect(read(text).problems).toEqual([]);
  });
});
