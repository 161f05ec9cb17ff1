import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat } from '../family.ts';
import { defineLayout, type ValuesIn } from '../layout.ts';
import { ADVICE, checkFromRoad, interchangeFact } from './advice.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { DASH } from './worded-fields.ts';

/** §6.4.7 */
export const TRAIN62_GROUP = defineLayout(
  'group',
  {
    ...GROUP_START,
    ...CAR,
    beforeStatus: DASH,
    status: CAR_DETAIL.status,
    beforeRoads: DASH,
    from: ADVICE.from,
    to: ADVICE.to,
    splc: ADVICE.splc,
    beforeTime: DASH,
    at: ADVICE.at,
    beforeActivity: DASH,
    activity: ADVICE.activity,
    beforeCode: DASH,
    code: ADVICE.code,
    beforeOfficial: DASH,
    official: ADVICE.official,
  },
  checkFromRoad,
);

const FORMAT: GroupFormat<ValuesIn<typeof TRAIN62_GROUP>> = {
  layout: TRAIN62_GROUP,
  facts: (position, group) => [interchangeFact(position, group, group)],
};

/** Junction advices with a group for each car. TRAIN63 is the lessee's copy (§6.4.2). */
export const train62: Family = () => FORMAT;
