import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat } from '../family.ts';
import { filler } from '../field-types.ts';
import { defineLayout, type ValuesIn } from '../layout.ts';
import { ADVICE, type CarValues, checkFromRoad, interchangeFact } from './advice.ts';
import { CAR_DETAIL } from './car-fields.ts';

/** §6.4.5 */
export const TRAIN61_GROUP = defineLayout('group', { ...GROUP_START, ...ADVICE }, checkFromRoad);

/** §6.4.6 */
export const TRAIN61_DETAIL = defineLayout('detail', { ...CAR_DETAIL, reserved: ['Reserved', 13, filler()] });

const FORMAT: GroupFormat<ValuesIn<typeof TRAIN61_GROUP>, CarValues> = {
  layout: TRAIN61_GROUP,
  detailLayout: () => TRAIN61_DETAIL,
  facts: (position, group, car) => [interchangeFact(position, group, car)],
};

/** Junction advices: a group for each interchange, and a detail for each car in it. */
export const train61: Family = () => FORMAT;
