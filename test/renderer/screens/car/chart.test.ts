import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  covering,
  gridlines,
  lengthOf,
  NARROWEST_MINUTES,
  panned,
  revealing,
  zoomed,
} from '../../../../renderer/components/chart/viewport.ts';
import { minuteAt } from '../../../../renderer/format/calendar.ts';
import { fitLabel } from '../../../../renderer/screens/car/chart/labels.ts';
import { layOut } from '../../../../renderer/screens/car/chart/lane-layout.ts';
import { type Mark, mergeSpans, neighbor, packRows } from '../../../../renderer/screens/car/chart/model.ts';

const span = (from: string, to: string) => ({ start: minuteAt(`2026-${from}`), end: minuteAt(`2026-${to}`) });
const march = span('03-01', '04-01');
const mark = (id: string, start: number, end: number): Mark => ({
  id,
  start,
  end,
  label: id,
  notes: [],
  tone: 'other',
});

test('zooming keeps still the moment under the pointer', () => {
  expect(zoomed(span('03-01', '03-09'), 2, 0.25, march)).toEqual(span('03-02', '03-06'));
});

test('no run of zooms and pans leaves the month', async () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const custodyPeriods = (moves: [number, number, number][]) => {
    let view = march;
    for (const [zoom, anchor, pan] of moves) {
      view = panned(zoomed(view, 2 ** (zoom * 16 - 6), anchor, march), pan * 6 - 3, march);
      expect(view.start).toBeGreaterThanOrEqual(march.start);
      expect(view.end).toBeLessThan(march.end + 0.001);
      expect(lengthOf(view)).toBeGreaterThan(NARROWEST_MINUTES - 0.001);
    }
  };
  await fc.assert(fc.property(fc.array(fc.tuple(share, share, share)), custodyPeriods), { seed: 1 });
});

test('the view moves only for what is out of sight', () => {
  const view = span('03-01', '03-05');
  expect(revealing(view, span('03-04', '03-20'), march)).toBe(view);
  expect(revealing(view, span('03-10', '03-20'), march)).toEqual(span('03-08', '03-12'));
});

test('the scale names days at midnight and hours between', () => {
  const labels = gridlines(span('03-07T17:00', '03-08T17:00'), march.start, 240).map(({ label }) => label);
  expect(labels).toEqual(['18:00', 'Mar 8', '06:00', '12:00']);
});

test('bars that overlap take rows of their own, and shade their hours once', () => {
  const marks = [mark('a', 0, 10), mark('b', 5, 8), mark('c', 10, 12), mark('d', 20, 30)];
  expect(packRows(marks)).toEqual([0, 1, 0, 0]);
  expect(mergeSpans(marks)).toEqual([
    { start: 0, end: 12 },
    { start: 20, end: 30 },
  ]);
});

test('arrow keys go along a lane, and to the same moment in the next lane that has marks', () => {
  const lanes = [[mark('a', 0, 10), mark('b', 10, 20)], [], [mark('c', 0, 10), mark('d', 10, 30)]].map((marks) => ({
    title: '',
    emptyText: '',
    marks,
  }));
  const from = (id: string, key: string) => neighbor(lanes, id, key)?.id;
  expect([from('a', 'ArrowRight'), from('a', 'ArrowLeft'), from('b', 'ArrowDown'), from('c', 'ArrowUp')]).toEqual([
    'b',
    undefined,
    'd',
    'a',
  ]);
});

test('a label is moved or shortened, never cut', () => {
  const transfer = { ...mark('Rule 15', 0, 1), shortLabel: 'R15' };
  const fitted = (inside: number, after: number) =>
    fitLabel(transfer, { inside, after, before: 0 }, (text) => text.length);
  expect(fitted(7, 9)).toEqual({ text: 'Rule 15', note: '', side: 'inside', pixels: 7 });
  expect(fitted(6, 7)).toMatchObject({ text: 'Rule 15', side: 'after' });
  expect(fitted(6, 6)).toMatchObject({ text: 'R15', side: 'inside' });
  expect(fitted(2, 2)).toBeNull();
});

test('a label leaves its bar to keep its notes, unless it is snug', () => {
  const bar = { label: '7 h', notes: ['NS → UP'] };
  const room = { inside: 4, after: 20, before: 0 };
  const widthOf = (text: string, note: string) => text.length + note.length;
  expect(fitLabel(bar, room, widthOf)).toMatchObject({ note: 'NS → UP', side: 'after' });
  expect(fitLabel({ ...bar, snug: true }, room, widthOf)).toMatchObject({ note: '', side: 'inside' });
});

test('the chart opens on the days in which anything happens', () => {
  expect(covering([span('03-10', '03-11'), span('03-12', '03-12')], march)).toEqual(span('03-09T12:00', '03-13'));
  expect(covering([span('03-03', '03-28')], march)).toEqual(march);
  expect(covering([], march)).toEqual(march);
});

test('however dense the ticks, each is in one figure, no figure hides another, and the chosen one is in front', async () => {
  const times = fc.array(fc.integer({ min: 0, max: 999 }), { minLength: 1, maxLength: 80 });
  const choosable = (moments: number[], pixels: number, place: number) => {
    const marks = moments.sort((a, b) => a - b).map((at, index) => mark(`tick ${index}`, at, at));
    const chosenId = `tick ${place % marks.length}`;
    const canvas = { view: { start: 0, end: 1000 }, pixels, chosenId, widthOf: () => 30 };
    const figures = layOut({ title: '', emptyText: '', marks }, canvas);
    expect(figures.flatMap((figure) => figure.marks)).toEqual(marks);
    expect(figures.map(({ face }) => face.id)).toContain(chosenId);
    figures.forEach(({ right, label }, index) => {
      expect(right + (label?.pixels ?? 0)).toBeLessThan((figures[index + 1]?.left ?? Infinity) + 0.001);
    });
  };
  await fc.assert(fc.property(times, fc.integer({ min: 200, max: 2000 }), fc.nat(), choosable), { seed: 1 });
});
