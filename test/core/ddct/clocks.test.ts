import { expect, test } from 'vitest';
import { clocksAt } from '../../../core/common/clock.ts';
import { monthOf } from '../../../core/common/time.ts';
import { runningClocks } from '../../../core/ddct/clocks.ts';
import { replayed } from '../../../core/replay/replay.ts';
import { ddct, EVENT, movement, reported } from '../../support/reports.ts';
import { at } from '../../support/story.ts';
import { short, tell } from '../replay/lcs/replayed.ts';

function running(facts, { road = 'PVRR', settings = {} } = {}) {
  const { history, reference, span } = tell([reported('03-01 08:00', 'NS PVRR'), ...facts], { settings });
  const car = replayed(history, reference, clocksAt({ today: at('03-12'), feed: at('03-12') }));
  return runningClocks({ ...car, roadMonth: { road, month: monthOf(span.start), span, reference } }).map(
    ({ end, clock }) => [clock.kind, short(end), clock.loadChanges],
  );
}

test('the owner’s time follows the setting, applies only under Rule 7, and stops at the shop', () => {
  const asked = (rule) => ddct(rule, 'PVRR', 'disposition-requested', '03-03 10:00');
  expect(running([asked(7)], { settings: { ddctAnswerDays: 20 } })).toEqual([['answer', '03-23 10:00', null]]);
  expect(running([asked(8)])).toEqual([]);
  expect(running([asked(7), ddct(7, 'PVRR', 'on-hand', '03-05 08:00')])).toEqual([]);
  expect(running([asked(7)], { road: 'UP' })).toEqual([]);
});

test('a carrier’s time counts load changes, and stops at the second', () => {
  const carried = [ddct(7, 'PVRR', 'disposition-provided', '03-03 08:00'), reported('03-05 08:00', 'PVRR CSXT')];
  const unloaded = movement('03-07 08:00', 'CSXT', EVENT.emptyRelease, 'E');
  const reloaded = movement('03-09 08:00', 'CSXT', EVENT.loadedRelease, 'L');
  expect(running([...carried, unloaded])).toEqual([['carrier', '04-04 08:00', 1]]);
  expect(running([...carried, unloaded, reloaded])).toEqual([]);
});
