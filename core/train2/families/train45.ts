import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat } from '../family.ts';
import { filler, ROAD, remark } from '../field-types.ts';
import { defineLayout, fieldOf, type ValuesIn } from '../layout.ts';
import { CAR } from './car-fields.ts';
import { movementOf } from './event-facts.ts';
import { REPORT } from './event-fields.ts';
import { LOAD_STATUS } from './reported-car.ts';
import { DASH } from './worded-fields.ts';

const PLACEMENT = 63;
const PULL = 66;

/** §3.3.1, §3.3.2 */
function layoutOf(separatorWidth: number) {
  return defineLayout('group', {
    ...GROUP_START,
    ...CAR,
    beforeStatus: ['Separator', separatorWidth, filler('-')],
    status: LOAD_STATUS,
    beforeRoads: DASH,
    placingRoad: ['Placing road', 4, ROAD],
    pullingRoad: ['Pulling road', 4, ROAD],
    splc: REPORT.splc,
    beforeTime: DASH,
    at: REPORT.at,
    beforeActivity: DASH,
    activity: ['Activity code', 1, remark()],
    beforeCode: DASH,
    code: ['Type code', 1, remark()],
    beforeOfficial: DASH,
    official: ['Official code', 1, remark(), 'tail'],
  });
}

/** The tables give the first separator two positions, and the descriptions one. */
const NARROW = layoutOf(1);
const WIDE = layoutOf(2);
const WIDE_DASH = fieldOf(WIDE, 'beforeRoads');

function familyOf(event: number, road: 'placingRoad' | 'pullingRoad'): Family {
  return (text): GroupFormat<ValuesIn<typeof WIDE>> => ({
    layout: text[WIDE_DASH.start] === '-' ? WIDE : NARROW,
    facts: (position, group) => [movementOf(position, group, group, group[road], event, true)],
  });
}

/** Tells the road that pulled a car from a joint industry who placed it there. */
export const train45 = familyOf(PLACEMENT, 'placingRoad');

/** Tells the road that placed it who pulled it. */
export const train46 = familyOf(PULL, 'pullingRoad');
