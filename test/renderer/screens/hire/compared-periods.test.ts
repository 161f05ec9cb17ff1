import { expect, test } from 'vitest';
import { addsUpTo, comparePeriods, periodTotals } from '../../../../renderer/screens/hire/compared-periods.ts';

/** `02T10:40 PVRR` opens a period, which lasts until the next or the month's end. */
function timeline(openings: string[], statementLines = []) {
  const starts = [...openings.map((opening) => `2026-03-${opening.slice(0, 8)}`), '2026-04-01T00:00'];
  const periods = openings.map((opening, index) => ({
    start: starts[index],
    end: starts[index + 1],
    liable: opening.slice(9),
    status: 'L',
  }));
  return { periods, statementLines };
}

function format(rows) {
  return rows.map((row) => `${row.start.slice(8)} ${row.end.slice(8)} ${row.officialHours} ${row.replayedHours}`);
}

test('a period is cut where the replay gives its hours to another road', () => {
  const official = timeline(['02T10:40 PVRR', '06T14:05 NS']);
  const replay = timeline(['02T10:40 PVRR', '03T10:15 CSXT', '04T10:00 PVRR', '06T20:00 NS']);
  const rows = comparePeriods(official, replay, 'PVRR');
  expect(format(rows)).toEqual([
    '02T10:40 03T10:15 24 24',
    '03T10:15 04T10:00 24 0',
    '04T10:00 06T14:05 52 52',
    '06T14:05 06T20:00 0 6',
  ]);
  expect(periodTotals(rows)).toMatchObject({ hours: 100, replayedHours: 82, statementCents: null });
});

test('minutes between the timelines make no row, but a period of no hours does (§5.2.5)', () => {
  const official = timeline(['02T10:40 PVRR', '02T12:00 NS', '05T10:05 PVRR', '05T10:55 NS']);
  const replay = timeline(['02T10:20 PVRR', '02T12:00 NS']);
  expect(format(comparePeriods(official, replay, 'PVRR'))).toEqual(['02T10:40 02T12:00 2 2', '05T10:05 05T10:55 0 0']);
});

test('the payer’s hire and adjustment lines net, and reclaims and other payers stay out', () => {
  const line = { payer: 'PVRR', type: 'hire', hours: 30, cents: 3000, start: null, end: null };
  const lines = [
    line,
    { ...line, type: 'adjustment', hours: -6, cents: -600 },
    { ...line, type: 'reclaim' },
    { ...line, payer: 'NS' },
  ];
  const official = timeline(['31T00:00 PVRR'], lines);
  const totals = periodTotals(comparePeriods(official, official, 'PVRR'));
  const frozen = { hours: 24, loadedHours: 24, replayedHours: 24, statementHours: 24, statementCents: 2400 };
  expect(totals).toEqual(frozen);
  expect(addsUpTo(totals, frozen)).toBe(true);
  expect(addsUpTo(totals, { ...frozen, loadedHours: 20 })).toBe(false);
});
