import { describe, expect, test } from 'vitest';
import { ddct, delivery, junction, moving, overruled, receipt, reported } from '../../support/reports.ts';
import { advice, equipment, rate, story } from '../../support/story.ts';
import { tell } from '../replay/lcs/replayed.ts';

const inbound = advice('03-02 08:00', 'NS PVRR');
const TRAILER = { rows: [equipment('GOEM', { kind: 'trailer' })] };

/** `['lcs-differs recover CSXT 24 2040']`; a question mark follows one that is unconfirmed. */
function seenBy(road, told) {
  return told
    .findings(road)
    .filter(({ kind }) => kind !== 'no-opening')
    .map(
      (one) =>
        `${one.kind} ${one.direction} ${one.counterparty} ${one.hours} ${one.cents}${one.unconfirmed ? '?' : ''}`,
    );
}

describe('lcs-differs', () => {
  const outbound = reported('03-06 10:00', 'PVRR CSXT');

  test('an advice a day late, as each party sees it', () => {
    const told = tell([inbound, outbound, advice('03-07 10:00', 'PVRR CSXT')]);
    expect(['PVRR', 'CSXT', 'GOEM', 'NS'].map((road) => seenBy(road, told))).toEqual([
      ['lcs-differs recover CSXT 24 2040'],
      ['lcs-differs owe PVRR 24 2040'],
      ['lcs-differs none PVRR 24 2040'],
      [],
    ]);
    expect(
      told
        .findings('PVRR')[0]
        .evidence.map(({ line }) => line)
        .sort(),
    ).toEqual([2, 3, 4]);
  });

  test('hours across a month end fall in their own months', () => {
    const facts = [inbound, reported('03-31 20:00', 'PVRR CSXT'), advice('04-01 06:00', 'PVRR CSXT')];
    expect(seenBy('PVRR', tell(facts))).toEqual(['lcs-differs recover CSXT 4 340']);
    expect(seenBy('PVRR', tell(facts, { month: '2026-04' }))).toEqual(['lcs-differs recover CSXT 6 510']);
  });

  test('a missing advice is raised once the feed has run seven days past it', () => {
    const facts = [inbound, delivery('03-31 10:00', 'PVRR CSXT')];
    expect(seenBy('PVRR', tell(facts, { feed: '04-07 09:59' }))).toEqual([]);
    expect(seenBy('PVRR', tell(facts, { feed: '04-07 10:00' }))).toEqual(['lcs-differs recover CSXT 14 1190?']);
  });

  test('each counterparty has its own hours', () => {
    const advices = [advice('03-08 10:00', 'PVRR CSXT'), advice('03-09 10:00', 'CSXT UP')];
    const told = tell([inbound, outbound, advices, reported('03-07 10:00', 'CSXT UP')]);
    expect(seenBy('PVRR', told)).toEqual(['lcs-differs recover CSXT 24 2040', 'lcs-differs recover UP 24 2040']);
  });

  test('a wrong status costs the difference in rates, between the payer and the owner', () => {
    const facts = [inbound, ...reported('03-02 08:00', 'NS PVRR', 'E'), advice('03-06 12:00', 'PVRR CSXT')];
    const told = story(facts, { rows: [rate(900_000, 800_000)] });
    expect(['PVRR', 'GOEM', 'NS'].map((road) => seenBy(road, told))).toEqual([
      ['lcs-differs recover GOEM 100 1000'],
      ['lcs-differs owe PVRR 100 1000'],
      [],
    ]);
  });

  test('a wrong time does not hide a wrong status', () => {
    const facts = [inbound, ...reported('03-02 04:00', 'NS PVRR', 'E'), advice('03-06 12:00', 'PVRR CSXT')];
    expect(seenBy('PVRR', story(facts, { rows: [rate(900_000, 800_000)] }))).toEqual([
      'lcs-differs owe NS 4 320',
      'lcs-differs recover GOEM 100 1000',
    ]);
  });

  test.each([
    ['V', ['lcs-differs none UP 0 0']],
    ['D', ['lcs-differs none UP 0 0']],
    ['R', []],
  ])('a %s advice of the same hour that names another receiver than our delivery', (code, expected) => {
    const facts = [inbound, delivery('03-06 10:00', 'PVRR CSXT'), advice('03-06 10:00', 'PVRR UP', 'L', code)];
    expect(seenBy('PVRR', tell(facts))).toEqual(expected);
    expect(seenBy('PVRR', tell(facts, { month: '2026-04' }))).toEqual([]);
  });

  test('an inhibited junction that Railinc ignored shows from one report', () => {
    const facts = [inbound, receipt('03-02 08:00', 'NS PVRR'), advice('03-03 08:00', 'PVRR NS')];
    const rows = [junction('NS PVRR', { inhibited: 'NS' })];
    expect(seenBy('PVRR', tell(facts, { rows }))).toEqual(['lcs-differs recover NS 24 2040']);
  });
});

describe('a road that holds only its own reports', () => {
  const ours = {
    receipt: [receipt('03-06 10:00', 'CSXT PVRR')],
    delivery: [inbound, delivery('03-06 10:00', 'PVRR CSXT')],
  };
  const against = (side, time, code) =>
    seenBy('PVRR', tell([ours[side], advice(time, side === 'receipt' ? 'CSXT PVRR' : 'PVRR CSXT', 'L', code)]));

  test.each([
    ['receipt', 'V', '03-06 10:45', []],
    ['receipt', 'R', '03-06 10:00', []],
    ['receipt', 'W', '03-06 06:00', ['report-overruled none CSXT 4 340']],
    ['receipt', 'W', '03-06 05:59', ['lcs-differs recover CSXT 5 425']],
    ['receipt', 'V', '03-06 12:00', ['lcs-differs owe CSXT 2 170']],
    ['receipt', 'D', '03-05 10:00', ['report-overruled none CSXT 24 2040']],
    ['receipt', 'B', '03-06 20:00', ['report-overruled none CSXT 10 850']],
    ['receipt', 'R', '03-06 20:00', ['lcs-differs owe CSXT 10 850']],
    ['delivery', 'W', '03-06 10:00', []],
    ['delivery', 'B', '03-06 20:00', ['report-overruled none CSXT 10 850']],
    ['delivery', 'W', '03-06 12:00', ['lcs-differs recover CSXT 2 170']],
    ['delivery', 'D', '03-06 07:00', ['lcs-differs owe CSXT 3 255']],
  ])('its %s at 10:00 against a %s advice of %s', (side, code, time, expected) => {
    expect(against(side, time, code)).toEqual(expected);
  });

  test('two visits, with the car on other roads between them, raise nothing', () => {
    const timeOnLine = (day) => [
      receipt(`03-${day}2 08:00`, 'NS PVRR'),
      advice(`03-${day}2 08:20`, 'NS PVRR'),
      ...moving(
        'PVRR',
        [3, 4, 5].map((unit) => `03-${day}${unit} 08:00`),
      ),
      delivery(`03-${day}6 10:00`, 'PVRR CSXT'),
      advice(`03-${day}6 10:00`, 'PVRR CSXT', 'L', 'W'),
    ];
    expect(tell([timeOnLine(0), timeOnLine(2)]).findings('PVRR')).toEqual([]);
  });

  test('a gap that Railinc put in place of its receipt is no LCS error', () => {
    const report = receipt('03-06 10:00', 'CSXT PVRR');
    const told = tell([report, advice('03-08 09:59', 'CSXT PVRR', 'L', 'G'), overruled(report, '03-08 09:59', 'G')]);
    expect(seenBy('PVRR', told)).toEqual(['report-overruled none CSXT 47 3995']);
  });
});

describe('report-overruled', () => {
  test('a split concerns both roads, and not the owner', () => {
    const told = tell([
      inbound,
      delivery('03-06 10:00', 'PVRR CSXT'),
      receipt('03-06 20:00', 'PVRR CSXT'),
      advice('03-06 15:00', 'PVRR CSXT', 'L', 'B'),
    ]);
    expect(['PVRR', 'CSXT', 'GOEM'].map((road) => seenBy(road, told))).toEqual([
      ['report-overruled none CSXT 5 425'],
      ['report-overruled none PVRR 5 425'],
      [],
    ]);
    expect(told.findings('PVRR')[0].explanation).toContain('5 hours ($4.25) more');
  });

  test('a TRAIN69 tells of a report that the ledger does not hold', () => {
    const notice = overruled(receipt('03-02 11:00', 'NS PVRR'), '03-02 08:00', 'W');
    expect(seenBy('PVRR', tell([inbound, notice]))).toEqual(['report-overruled none NS 3 255']);
  });

  test('an illogical delivery counts until the next interchange', () => {
    const report = delivery('03-05 10:00', 'PVRR UP');
    const told = tell([inbound, report, overruled(report), advice('03-06 10:00', 'PVRR CSXT')]);
    expect(seenBy('PVRR', told)).toEqual(['report-overruled none UP 24 2040?']);
  });

  test('a delivery gives way to a later advice to another road, with no TRAIN69', () => {
    const facts = [inbound, delivery('03-05 10:00', 'PVRR UP'), advice('03-07 10:00', 'PVRR CSXT', 'L', 'R')];
    expect(seenBy('PVRR', tell(facts))).toEqual(['report-overruled none UP 48 4080?']);
  });

  test.each([
    ['a delivery of a car that the road did not have', 'CSXT', delivery('03-05 10:00', 'CSXT UP')],
    ['a receipt of a car that it had already', 'PVRR', receipt('03-05 10:00', 'UP PVRR')],
  ])('%s moves no hours', (_, road, report) => {
    expect(seenBy(road, tell([inbound, report, overruled(report)]))).toEqual([]);
  });

  test('an illogical receipt is not raised again in later months', () => {
    const report = receipt('03-31 10:00', 'NS PVRR');
    expect(seenBy('PVRR', tell([report, overruled(report)]))).toEqual(['report-overruled none NS 14 1190?']);
    expect(seenBy('PVRR', tell([report, overruled(report)], { month: '2026-04' }))).toEqual([]);
  });
});

describe('gap-charged', () => {
  const lastSeen = moving('PVRR', ['03-04 09:00']);

  test('runs from the last event on the road that is charged', () => {
    const told = tell([inbound, lastSeen, advice('03-08 09:59', 'PVRR CSXT', 'L', 'G')]);
    expect(['PVRR', 'CSXT', 'GOEM'].map((road) => seenBy(road, told))).toEqual([
      ['gap-charged recover CSXT 96 8160?'],
      [],
      [],
    ]);
  });

  test('or from a delivery that came too late', () => {
    const late = delivery('03-07 09:00', 'PVRR CSXT', 'L', { sent: '03-20 06:00' });
    const told = tell([inbound, lastSeen, late, advice('03-08 09:59', 'PVRR CSXT', 'L', 'G')]);
    expect(seenBy('PVRR', told)).toEqual(['report-overruled none CSXT 24 2040', 'gap-charged recover CSXT 24 2040?']);
  });

  test('a trailer is charged to the road that reported no in-gate, not to the one that reported its out-gate', () => {
    const gap = advice('03-05 09:01', 'PVRR CSXT', 'L', 'T');
    const told = tell(
      [inbound, lastSeen, delivery('03-05 09:00', 'PVRR TRUK'), gap, moving('CSXT', ['03-07 09:00'])],
      TRAILER,
    );
    expect([seenBy('PVRR', told), seenBy('CSXT', told)]).toEqual([[], ['gap-charged recover PVRR 48 4080?']]);
  });

  test('a DDCT gap record is none', () => {
    expect(seenBy('PVRR', tell([inbound, advice('03-08 09:59', 'PVRR DSP8', 'U', 'G')]))).toEqual([]);
  });
});

describe('ddct-missing', () => {
  const incident = [ddct(8, 'PVRR', 'created', '03-20 08:00'), ddct(8, 'PVRR', 'disposition-requested', '03-30 10:30')];

  test('the handling road recovers what the owner owes', () => {
    const told = tell([inbound, incident]);
    expect(['PVRR', 'GOEM', 'NS'].map((road) => seenBy(road, told))).toEqual([
      ['ddct-missing recover GOEM 38 3230'],
      ['ddct-missing owe PVRR 38 3230'],
      [],
    ]);
  });

  test('haulage that runs on past the incident is owed by the road that reported it (§10.2)', () => {
    const hauled = [inbound, advice('03-02 08:00', 'PVRR UP', 'L', 'L'), incident];
    expect(['UP', 'PVRR'].map((road) => seenBy(road, tell(hauled)))).toEqual([
      ['ddct-missing recover PVRR 242 20570', 'ddct-missing recover GOEM 38 3230'],
      ['ddct-missing owe UP 242 20570'],
    ]);
    const posted = [advice('03-20 08:00', 'UP PVRR', 'L', 'M'), advice('03-30 10:29', 'PVRR DSP8', 'U', 'G')];
    expect(seenBy('UP', tell([...hauled, ...posted]))).toEqual([]);
  });

  test('is unconfirmed until the feed could show the record', () => {
    expect(seenBy('PVRR', tell([inbound, incident], { feed: '04-02' }))).toEqual([
      'ddct-missing recover GOEM 38 3230?',
    ]);
  });

  test('a record that came late leaves the hours before it, and one on time leaves none', () => {
    const posted = (time) => seenBy('PVRR', tell([inbound, incident, advice(time, 'PVRR DSP8', 'U', 'G')]));
    expect([posted('03-31 10:29'), posted('03-30 10:29')]).toEqual([['ddct-missing recover GOEM 24 2040'], []]);
  });
});
