import { expect, test } from 'vitest';
import { fitBounds } from '../../electron/bounds.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const MAIN = box(0, 0, 1920, 1040);
const LEFT = box(-1280, 0, 1280, 720);

test.each([
  ['opens in the middle at first', null, [MAIN], box(277, 136, 1366, 768)],
  ['goes back to a second screen', box(-1200, 50, 1000, 600), [MAIN, LEFT], box(-1200, 50, 1000, 600)],
  ['comes home when its screen has gone', box(-1200, 50, 1000, 600), [MAIN], box(460, 220, 1000, 600)],
  ['shrinks to a smaller screen', box(-1280, 0, 1400, 900), [MAIN, LEFT], LEFT],
  ['is drawn in from the edge', box(1800, -300, 1000, 600), [MAIN], box(920, 0, 1000, 600)],
])('the window %s', (_what, saved, screens, expected) => {
  expect(fitBounds(saved, MAIN, screens)).toEqual(expected);
});
