import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatTime } from '../../../../core/common/time.ts';
import { explainInterchange, explainPeriod, explainTransfer } from '../../../../core/liability/explain.ts';
import { advice, at, equipment, rate, story, transfer } from '../../../support/story.ts';

const base = (time, status, { sent = '04-09 08:00', query = 'Q41' }) => ({
  kind: 'replied',
  at: at(time),
  status,
  query,
  city: 'DALLAS TX',
  sentAt: at(sent),
  messageNumber: 1,
  groupNumber: 1,
});

function replied(time, roads, code = 'V', more = {}) {
  const [from, to] = roads.split(' ');
  return {
    ...base(time, more.status ?? 'L', more),
    about: 'interchange',
    from,
    to,
    code,
    side: more.side ?? 'delivery',
  };
}
const moved = (time, road, event, status) => ({
  ...base(time, status, { query: 'Q57' }),
  about: 'movement',
  road,
  event,
});

function relieved(type, start, endA, more = {}) {
  const ends = { endA: endA && at(endA), statusB: null, endB: null };
  return {
    ...base(start, 'L', { query: 'Q57', ...more }),
    about: 'transfer',
    type,
    holder: 'PVRR',
    responsible: 'NS',
    ...ends,
  };
}

function own(time, details) {
  const flags = { action: 'add', zone: null, intermodal: false, relayed: false, haulageCode: null };
  return {
    at: at(time),
    sentAt: at(time) + 60,
    messageNumber: 1,
    groupNumber: 1,
    splc: '471974',
    status: 'L',
    ...flags,
    ...details,
  };
}

const RECEIPT = advice('03-02 10:40', 'NS PVRR');
const DELIVERY = advice('03-06 14:05', 'PVRR CSXT');
const OWNED = { rows: [rate(850_000), equipment('GOEM')] };
const kinds = (told, road = 'PVRR') => told.findings(road).map(({ kind }) => kind);
const chain = ({ history }) =>
  history.official.interchanges.map((one) => `${formatTime(one.at).slice(5)} ${one.from} ${one.to}`);

describe('a missing receipt', () => {
  test.each([
    ['Q41', 'delivery', 'B'],
    ['Q11', 'delivery', 'W'],
    ['Q57', 'receipt', 'V'],
    ['Q17', 'receipt', 'R'],
  ])('is supplied by a %s %s with status %s', (query, side, code) => {
    expect(kinds(story([DELIVERY]))).toEqual(['no-opening']);
    const told = story([DELIVERY, replied('03-02 10:00', 'NS PVRR', code, { query, side })]);
    expect(kinds(told)).toEqual([]);
    expect(told.hire('PVRR')).toContainEqual(expect.objectContaining({ payer: 'PVRR', hours: 100, cents: 8500 }));
    for (const words of [explainPeriod(told.periods[0]), explainInterchange(told.history.official.interchanges[0])]) {
      expect(words).toMatch(/reply of 2026-04-09.*known only to the hour.*DALLAS TX/);
    }
  });

  test.each([
    ['Q41', 'delivery', null],
    ['Q41', 'delivery', 'I'],
    ['Q11', 'delivery', 'B'],
    ['Q11', 'receipt', 'W'],
    ['Q57', 'receipt', 'D'],
  ])('is not supplied by a %s %s with status %s, whose time is not official', (query, side, code) => {
    expect(kinds(story([DELIVERY, replied('03-02 10:00', 'NS PVRR', code, { query, side })]))).toEqual(['no-opening']);
  });

  test.each([
    ['a later reply', replied('03-02 10:00', 'NS PVRR', 'I', { sent: '04-10 08:00' })],
    ['a TRAIN69', { ...advice('03-02 10:40', 'NS PVRR', 'L', 'I'), kind: 'overruled', officialAt: null }],
  ])('is not supplied by one that %s ruled illogical', (_, ruling) => {
    expect(chain(story([DELIVERY, replied('03-02 10:00', 'NS PVRR'), ruling]))).toEqual(['03-06T14:05 PVRR CSXT']);
  });

  test("takes its minute and SPLC from the road's own report, which it does not contradict", () => {
    const report = own('03-02 10:40', { kind: 'report', from: 'NS', to: 'PVRR', side: 'receipt' });
    const told = story([DELIVERY, report, replied('03-02 10:00', 'NS PVRR')]);
    expect(told.history.official.interchanges[0]).toMatchObject({ at: at('03-02 10:40'), splc: '471974' });
    expect(kinds(told)).toEqual([]);
  });
});

test('replies mend a broken chain, even with several links in one hour', () => {
  const advices = [RECEIPT, advice('03-20 09:30', 'BNSF UP')];
  expect(kinds(story(advices, OWNED), 'GOEM')).toEqual(['broken-chain']);
  const links = [
    replied('03-02 10:00', 'PVRR CSXT'),
    replied('03-20 09:00', 'KCS BNSF'),
    replied('03-20 09:00', 'CSXT KCS'),
  ];
  const told = story([...advices, ...links], OWNED);
  expect(kinds(told, 'GOEM')).toEqual([]);
  expect(told.hours).toEqual({ CSXT: 431, UP: 279 });
});

test.each([
  ['in the same hour, with other details', replied('03-02 10:00', 'NS PVRR', 'D', { status: 'E' })],
  ['from the road that had the car', replied('03-02 10:00', 'BRC PVRR', 'V', { query: 'Q11' })],
  ['hours earlier', replied('03-02 03:00', 'NS PVRR', 'B')],
  ['hours later', replied('03-02 17:00', 'NS PVRR', 'D', { query: 'Q57' })],
  ['after the car had gone on', replied('03-06 20:00', 'NS PVRR')],
  ['to another road, between advices that connect', replied('03-04 10:00', 'PVRR UP', 'D', { query: 'Q11' })],
])('an interchange %s changes nothing that advices say', (_, reply) => {
  const told = story([RECEIPT, DELIVERY, reply]);
  expect(chain(told)).toEqual(['03-02T10:40 NS PVRR', '03-06T14:05 PVRR CSXT']);
  expect(told.periods[0].status).toBe('L');
  expect(kinds(told)).toEqual([]);
});

test.each(['Q41', 'Q11'])('a round trip that the advices lack is added from a %s', (query) => {
  const trip = [
    replied('03-02 10:00', 'NS PVRR'),
    replied('03-03 10:00', 'PVRR NS'),
    replied('03-04 10:00', 'NS PVRR'),
  ];
  expect(story([RECEIPT, DELIVERY, ...trip.map((one) => ({ ...one, query }))]).hours).toMatchObject({
    PVRR: 76,
    NS: 24,
  });
});

test('a Q41 stands before a report that LCS moved later', () => {
  const report = replied('03-02 03:00', 'NS PVRR', 'D', { query: 'Q11', sent: '04-10 08:00' });
  expect(story([DELIVERY, report, replied('03-02 10:00', 'NS PVRR', 'B')]).hours.PVRR).toBe(100);
});

test('an older history does not displace the on-hand advice that opens a car', () => {
  const onHand = advice('02-14 07:25', ' PVRR', 'L', 'H', { sent: '03-06 01:00' });
  const older = replied('01-05 10:00', 'UP NS');
  expect(story([onHand, DELIVERY, older]).hours.PVRR).toBe(134);
  const told = story([onHand, DELIVERY, older, replied('02-14 07:00', 'NS PVRR')]);
  expect([told.hours.PVRR, kinds(told), chain(told).length]).toEqual([134, [], 3]);
});

describe('a movement', () => {
  const loadOf = (told) =>
    told.periods
      .filter(({ liable }) => liable === 'PVRR')
      .map(({ start, status }) => `${formatTime(start).slice(5)} ${status}`);

  test('changes the load, after an interchange in its hour', () => {
    expect(loadOf(story([RECEIPT, DELIVERY, moved('03-02 10:00', 'PVRR', 3, 'E')]))).toEqual([
      '03-02T10:40 L',
      '03-02T10:41 E',
    ]);
  });

  test('that the road reported is not doubled, nor brought back once deleted', () => {
    const release = own('03-04 09:30', { kind: 'movement', road: 'PVRR', event: 3, status: 'E' });
    const facts = [RECEIPT, DELIVERY, release, moved('03-04 09:00', 'PVRR', 3, 'E')];
    expect(story(facts).history.evidence.movements).toMatchObject([{ at: release.at }]);
    expect(
      story([...facts, { ...release, action: 'delete', sentAt: release.sentAt + 5 }]).history.evidence.movements,
    ).toEqual([]);
  });

  test('on another road makes no gap', () => {
    const elsewhere = ['03-10 08:00', '03-11 08:00', '03-12 08:00', '03-13 08:00'].map((time) =>
      moved(time, 'UP', 6, 'E'),
    );
    const told = story([RECEIPT, DELIVERY, ...elsewhere], OWNED);
    expect(told.replay().timeline.interchanges).toHaveLength(2);
    expect(told.periods.at(-1).status).toBe('L');
  });
});

describe('a transfer', () => {
  const START = '03-02 10:40';
  const reply = relieved(81, START, '03-03 10:40', { sent: '04-19 08:00' });

  test('stands in for a missing TRAIN28, and is not late because the reply is', () => {
    const told = story([RECEIPT, DELIVERY, reply, reply]);
    expect([told.hours.PVRR, told.hours.NS, kinds(told)]).toEqual([76, 24, []]);
    expect(told.history.official.transfers.map(explainTransfer)).toEqual([
      expect.stringContaining('end is known only to the hour'),
    ]);
  });

  const sent = { sent: '03-10 06:00' };
  test.each([
    ['adds it', transfer(81, 'PVRR NS', START, 'L 03-03 06:15', null, sent), 20],
    ['overlaps it', transfer(81, 'PVRR NS', '03-02 12:00', 'L 03-03 10:00', null, sent), 22],
    ['deletes it', transfer(81, 'PVRR NS', START, 'L', null, { action: 'delete' }), undefined],
  ])('yields to a TRAIN28 that %s', (_, notice, hours) => {
    const told = story([RECEIPT, DELIVERY, reply, notice]);
    expect([told.hours.NS, kinds(told)]).toEqual([hours, []]);
  });

  test('under Rule 15 is not doubled by the interchange that LCS makes of it', () => {
    const posted = transfer(86, 'PVRR NS', '03-04 08:20');
    const told = story([RECEIPT, posted, relieved(82, '03-04 08:20', null), replied('03-04 08:00', 'PVRR NS')]);
    expect([chain(told).length, told.history.official.transfers.length]).toEqual([1, 1]);
  });
});

test('any mix of advices and replies of one journey gives its hours, in any order', async () => {
  const roads = ['NS', 'PVRR', 'CSXT', 'UP'];
  const leg = fc.record({
    minutes: fc.integer({ min: 60, max: 4000 }),
    step: fc.integer({ min: 1, max: 3 }),
    advised: fc.boolean(),
    order: fc.nat(),
  });
  const property = fc.property(fc.array(leg, { minLength: 1, maxLength: 10 }), (legs) => {
    let [time, road] = [at('03-01 00:00'), 0];
    const journey = legs.map(({ minutes, step, ...rest }) => {
      const from = road;
      [time, road] = [time + minutes, (road + step) % roads.length];
      return { ...rest, time: formatTime(time), pair: `${roads[from]} ${roads[road]}` };
    });
    const facts = journey
      .toSorted((a, b) => a.order - b.order)
      .flatMap(({ time, pair, advised }) => [
        replied(`${time.slice(0, -2)}00`, pair),
        ...(advised ? [advice(time, pair)] : []),
      ]);
    const expected = story(journey.map(({ time, pair }) => advice(time, pair))).hours;
    for (const told of [story(facts, OWNED), story([...facts, ...facts].reverse(), OWNED)]) {
      expect([told.hours, kinds(told, 'GOEM'), kinds(told)]).toEqual([
        expected,
        [],
        kinds(story(journey.map(({ time, pair }) => advice(time, pair)))),
      ]);
    }
  });
  await fc.assert(property, { seed: 87, numRuns: 300 });
});
