// Notices that are read and shown, but have no bearing on car hire.
import { GRADE_MEANINGS } from '../../records/codes.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, noFacts } from '../family.ts';
import { numbered, ROAD, remark } from '../field-types.ts';
import { defineLayout } from '../layout.ts';
import { optionalTime } from '../time-types.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { REPORT } from './event-fields.ts';
import { LOAD_STATUS } from './reported-car.ts';

/** §2.3.2 */
const TRAIN24_GROUP = defineLayout('group', {
  ...GROUP_START,
  ...CAR,
  status: LOAD_STATUS,
  report: ['Report type', 1, numbered({ 3: 'illogical interchange' })],
  movement: ['Movement code', 2, numbered({ 40: 'a delivery not involving TRUK', 50: 'a receipt not involving TRUK' })],
  road: REPORT.road,
  at: REPORT.at,
  splc: REPORT.splc,
  interchangeRoad: ['Interchange road', 4, ROAD],
});

/** §3.3.6 */
const GRADE_GROUP = defineLayout('group', {
  ...GROUP_START,
  road: ['Reporting road', 4, { ...ROAD, meaning: (road: string) => (road === 'RRDC' ? 'Railinc itself' : undefined) }],
  splc: REPORT.splc,
  at: REPORT.at,
});

const CAUSES = { T: 'Railinc graded it from a waybill', I: 'an inspection', D: 'the car is no longer graded' };

/** §3.3.7 */
const GRADE_DETAIL = defineLayout('detail', {
  start: CAR_DETAIL.start,
  ...CAR,
  grade: ['Car grade', 1, remark(GRADE_MEANINGS)],
  cause: ['Cause of the change', 1, remark(CAUSES)],
  stcc: ['Last commodity (STCC)', 7, remark()],
  contamination: ['Road or commodity behind a K grade', 7, remark({ '0000000': 'none' })],
  inspectedGrade: ['Grade at last inspection', 1, remark(GRADE_MEANINGS), 'tail'],
  inspectedAt: ['Date and time of inspection', 10, optionalTime(' ')],
});

/** Tells a road that the event next to its TRUK interchange does not fit it. */
export const train24 = always({ layout: TRAIN24_GROUP, facts: noFacts });

/** Grade changes. TRAIN83 is the same, for any subscriber. */
export const train82 = always({ layout: GRADE_GROUP, detailLayout: () => GRADE_DETAIL, facts: noFacts });
