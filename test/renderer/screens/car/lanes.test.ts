import { expect, test } from 'vitest';
import { carText } from '../../../../renderer/format/typed-car.ts';
import { chosenMark, lanesOf } from '../../../../renderer/screens/car/lanes.ts';
import { type CarMonth, spanOf } from '../../../../renderer/screens/car/marks.ts';
import { partyHours } from '../../../../renderer/screens/car/party-hours.ts';
import type { FindingView, PeriodView, StatementLineView, TimelineReply } from '../../../../service/api/index.ts';

const day = (date: number) => (date === 32 ? '2026-04-01T00:00' : `2026-03-${String(date).padStart(2, '0')}T00:00`);
const days = (from: number, to: number) => ({ start: day(from), end: day(to), hours: (to - from) * 24 });
const told = { why: '', evidence: [] };

function period(from: number, to: number, changes: Partial<PeriodView> = {}): PeriodView {
  const held = { possession: 'PVRR', liable: 'PVRR', basis: 'possession', status: 'L', mark: null } as const;
  return { ...days(from, to), ...held, ...told, unconfirmed: false, ...changes };
}

function line(type: StatementLineView['type'], hours: number): StatementLineView {
  return {
    payer: 'PVRR',
    type,
    hours,
    cents: hours * 100,
    penaltyCents: 0,
    party: null,
    run: null,
    start: null,
    end: null,
    reference: '',
    evidence: [],
  };
}

const official: TimelineReply = {
  car: 'GOEM 1',
  owner: 'GOEM',
  month: '2026-03',
  known: true,
  hours: { PVRR: 720 },
  unknownHours: 24,
  periods: [period(2, 10), period(10, 32, { status: 'E' })],
  interchanges: [],
  transfers: [],
  relief: [],
  statementLines: [line('hire', 744), line('adjustment', -20), line('reclaim', -100)],
  replay: false,
  events: [],
  differences: [],
  onHand: null,
};

// The replay earns a two-day switch, for a road that the ledger does not show.
const replayed: TimelineReply = {
  ...official,
  replay: true,
  hours: { PVRR: 672, unknown: 48 },
  periods: [period(2, 4, { liable: 'unknown', basis: 'rule5' }), period(4, 32)],
  transfers: [
    { ...days(2, 4), ...told, rule: 5, type: 85, holder: 'PVRR', responsible: null, loadedHours: 48, emptyHours: 0 },
  ],
  differences: [{ ...days(2, 4), official: 'PVRR', replayed: 'unknown' }],
};

const finding: FindingView = {
  id: 'a',
  kind: 'rule5-unclaimed',
  severity: 'high',
  car: 'GOEM 1',
  counterparty: null,
  direction: 'recover',
  hours: 48,
  cents: 4800,
  unconfirmed: true,
  deadline: null,
  explanation: '',
  remedy: '',
  disputed: [days(2, 3), days(5, 6)],
  evidence: [],
  state: 'open',
  note: null,
  reclaim: null,
  changed: false,
};

const car: CarMonth = { official, replayed, findings: [finding], road: 'PVRR', month: spanOf(days(1, 32)) };
const labels = (title: string, of = car) =>
  lanesOf(of)
    .find((lane) => lane.title === title)
    ?.marks.map(({ label, notes }) => [label, ...notes].join(', '));

test('a change of load does not break a bar, and either period chooses it', () => {
  expect(labels('Official liability')).toEqual(['Unknown, 24 h', 'PVRR, 720 h']);
  const facts = chosenMark(car, lanesOf(car), `period-${day(10)}`)?.detail.facts;
  expect(Object.fromEntries(facts ?? [])).toMatchObject({ Hours: '720', Loaded: '192', Empty: '528' });
});

test('a road that the replay cannot name is kept apart from time that is unknown', () => {
  expect(labels('Replayed transfers')).toEqual(['Rule 5, PVRR → Road unknown, 48 h']);
  expect(labels('Difference')).toEqual(['48 h, PVRR → Road unknown']);
  expect(partyHours(car).slice(1)).toEqual([
    { party: 'Road unknown', official: 0, replayed: 48, statement: null },
    { party: 'Unknown', official: 24, replayed: 24, statement: null },
  ]);
});

test('adjustments net against the hours paid, and reclaims do not', () => {
  expect(partyHours(car)[0]).toEqual({ party: 'PVRR', official: 720, replayed: 672, statement: 724 });
  expect(labels('Statement')?.[1]).toBe('PVRR, adjustment, −20 h, −$20.00, 4 h over official');
});

test('a finding in two runs shows its amount once, never without its doubt, and lights both', () => {
  expect(labels('Findings')).toEqual([
    'Rule 5 unclaimed, recover $48.00 unconfirmed, 48 h',
    'Rule 5 unclaimed, continued',
  ]);
  expect(chosenMark(car, lanesOf(car), undefined)?.lights).toEqual([spanOf(days(2, 3)), spanOf(days(5, 6))]);
});

test('a dismissed finding says so, and the car opens on the difference instead', () => {
  const settled: CarMonth = { ...car, findings: [{ ...finding, state: 'dismissed' }] };
  expect(labels('Findings', settled)?.[0]).toMatch(/^Rule 5 unclaimed, dismissed/);
  expect(chosenMark(settled, lanesOf(settled), 'gone')?.label).toBe('48 h');
});

test.each([
  [' goem-1648 ', 'GOEM 1648'],
  ['1648 goem', 'GOEM 1648'],
  ['G.O.E.M. #1,648', 'GOEM 1648'],
  ['+GOEM001648L', 'GOEM 001648'],
  ['ＧＯＥＭ１６４８', 'GOEM 1648'],
  ['1648', '1648'],
  ['--', ''],
])('%j is searched for as %j', (typed, text) => {
  expect(carText(typed)).toBe(text);
});

test('hours that only the replay knows are a difference too', () => {
  const earlier = { ...official, replay: true, periods: [period(1, 32)], unknownHours: 0 };
  expect(labels('Difference', { ...car, replayed: earlier })).toEqual(['24 h, Unknown → PVRR']);
});

test('a difference between other parties says that it is not ours, unless we own the car', () => {
  expect(labels('Difference', { ...car, road: 'NS' })).toEqual(['48 h, PVRR → Road unknown, not NS’s hours']);
  expect(labels('Difference', { ...car, road: 'GOEM' })).toEqual(['48 h, PVRR → Road unknown']);
});
