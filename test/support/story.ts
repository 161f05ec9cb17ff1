// Facts about one car, written the way a clerk would note them down. Times are `MM-DD hh:mm` in 2026, or whole.
import { parseCar } from '../../core/common/car.ts';
import { clocksAt } from '../../core/common/clock.ts';
import { DEFAULT_SETTINGS } from '../../core/common/settings.ts';
import { monthSpan, parseMonth, parseTime } from '../../core/common/time.ts';
import { findingId, reconcileCar } from '../../core/findings/reconcile.ts';
import { carHistory } from '../../core/history/car-history.ts';
import { hoursByParty, periodsWithin } from '../../core/liability/periods.ts';
import { NO_COVERAGE } from '../../core/reference/coverage.ts';
import { buildReference } from '../../core/reference/reference.ts';
import { replayCar, replayed } from '../../core/replay/replay.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';

export function at(text) {
  const minute = parseTime(/^\d{4}-/.test(text) ? text : `2026-${text}`);
  if (minute === null) throw new Error(`"${text}" is not a time`);
  return minute;
}

export const MARCH = parseMonth('2026-03');

const sent = ({ sent = '04-08 06:00', messageNumber = 1, groupNumber = 1 }) => ({
  sentAt: at(sent),
  messageNumber,
  groupNumber,
});

/** `advice('03-02 10:40', 'NS PVRR', 'L', 'V')` */
export function advice(time, roads, status = 'L', code = 'V', more = {}) {
  const [from, to] = roads.split(' ');
  return { kind: 'advice', at: at(time), from, to, splc: more.splc ?? '471974', status, code, ...sent(more) };
}

/** `transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-04 10:00', 'E 03-05 10:00')`; a part with no time has no end. */
export function transfer(type, roads, start, partA = 'L', partB = null, more = {}) {
  const [holder, responsible] = roads.split(' ');
  const endOf = (part) => (part?.length > 1 ? at(part.slice(2)) : null);
  return {
    kind: 'transfer',
    type,
    action: more.action ?? 'add',
    holder,
    responsible,
    splc: more.splc ?? '471974',
    start: at(start),
    statusA: partA[0],
    endA: endOf(partA),
    statusB: partB?.[0] ?? null,
    endB: endOf(partB),
    ...sent(more),
  };
}

export function paid(payer, hours, cents, more = {}) {
  const blank = { startHour: null, endHour: null, loadedMiles: null, emptyMiles: null, reference: '', type: 'hire' };
  return { kind: 'statement', payer, month: MARCH, hours, cents, penaltyCents: 0, party: null, ...blank, ...more };
}

export function miles(road, loadedMiles, emptyMiles) {
  return { kind: 'mileage', road, month: MARCH, loadedMiles, emptyMiles };
}

const WHOLE_MARK = { mark: 'GOEM', fromNumber: 0, toNumber: 999_999, source: 9, line: 2 };

/** Rates are in microdollars. */
export function rate(loadedHourRate, emptyHourRate = loadedHourRate, more = {}) {
  const blank = {
    road: null,
    fromMonth: null,
    toMonth: null,
    loadedMileRate: null,
    emptyMileRate: null,
    appurtenanceHourRate: null,
  };
  return { table: 'rates', ...WHOLE_MARK, loadedHourRate, emptyHourRate, ...blank, ...more };
}

export function equipment(owner, more = {}) {
  return {
    table: 'equipment',
    ...WHOLE_MARK,
    owner,
    lessee: null,
    kind: 'car',
    assigned: false,
    registered: null,
    ...more,
  };
}

/** Each fact stands on the line of its place in the list, from 1. With no rows given, an hour costs $0.85. */
export function story(
  facts,
  {
    car = 'GOEM 1234',
    rows = [rate(850_000)],
    month = '2026-03',
    settings = {},
    today = '04-20',
    feed = '04-08 06:00',
    coverage = {},
  } = {},
) {
  const reference = buildReference(
    rows,
    { ...DEFAULT_SETTINGS, ...settings },
    { ...NO_COVERAGE, roads: ['PVRR'], ...coverage },
  );
  const placed = facts.map((fact, index) => ({ car: parseCar(car), source: 1, line: index + 1, ...fact }));
  const history = carHistory(parseCar(car), sortFacts(placed), reference);
  const span = monthSpan(parseMonth(month));
  const periods = periodsWithin(history.official, span);
  const clocks = clocksAt({ today: at(today), feed: at(feed) });
  const reconcile = (road, more = {}) => {
    const lines = history.facts.statement.filter((line) => line.type !== 'reclaim');
    const roadMonth = {
      road,
      month: parseMonth(month),
      span,
      reference,
      hasPaidStatement: lines.some((line) => line.payer === road),
      hasReceivedStatement: lines.length > 0 && history.equipment.owner === road,
      ...more,
    };
    const { lines: compared, findings } = reconcileCar(replayed(history, reference, clocks), roadMonth);
    const hire = compared.filter((line) => line.isDue);
    return { hire, findings: findings.map((finding) => ({ id: findingId(roadMonth, finding), ...finding })) };
  };
  return {
    history,
    reference,
    span,
    periods,
    hours: hoursByParty(periods),
    replay: () => replayCar(history, reference, clocks.today),
    hire: (road) => reconcile(road).hire,
    findings: (road, more) => reconcile(road, more).findings,
  };
}
