import type { CarFact } from '../../records/car-facts.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, type Position } from '../family.ts';
import { DIGITS, filler, MISSING, optional, ROAD } from '../field-types.ts';
import { defineLayout, type FieldViolation, type ValuesOf } from '../layout.ts';
import { optionalTime } from '../time-types.ts';
import { ADVICE, adviceOf, type CarValues, type Interchange, interchangeFact, overruledOf } from './advice.ts';
import { CAR_DETAIL } from './car-fields.ts';

const TABLE = {
  ...GROUP_START,
  code: ADVICE.code,
  filler: ['Filler', 5, filler()],
  at: ['LCS date and time', 10, optionalTime(' ')],
  from: ['LCS from road', 4, optional(ROAD)],
  to: ['LCS to road', 4, optional(ROAD)],
  splc: ['LCS junction (SPLC)', 6, optional(DIGITS)],
  inactiveAt: ['Inactivated date and time', 10, optionalTime(' ')],
  inactiveFrom: ['Inactivated from road', 4, optional(ROAD)],
  inactiveTo: ['Inactivated to road', 4, optional(ROAD)],
  inactiveSplc: ['Inactivated junction (SPLC)', 6, optional(DIGITS)],
} as const;

type Group = ValuesOf<typeof TABLE>;

const LCS_HALF = ['at', 'from', 'to', 'splc'] as const;
const INACTIVATED_HALF = ['inactiveAt', 'inactiveFrom', 'inactiveTo', 'inactiveSplc'] as const;

/** Either half may be blank (§6.4.8), but not both, and not a part of one. */
function checkHalves(group: Group): FieldViolation<Group>[] {
  const used = [LCS_HALF, INACTIVATED_HALF].filter((half) =>
    half.some((key) => group[key] !== null && group[key] !== '000000'),
  );
  return (used.length > 0 ? used.flat() : LCS_HALF)
    .filter((key) => group[key] === null && !(key === 'from' && group.code === 'H'))
    .map((key) => [key, MISSING]);
}

/** §6.4.8 */
export const TRAIN69_GROUP = defineLayout('group', TABLE, checkHalves);

/** §6.4.9 */
export const TRAIN69_DETAIL = defineLayout('detail', CAR_DETAIL);

function halfOf(group: Group, keys: typeof LCS_HALF | typeof INACTIVATED_HALF): Interchange | null {
  const at = group[keys[0]];
  const to = group[keys[2]];
  const splc = group[keys[3]];
  return at === null || to === null || splc === null ? null : { at, from: group[keys[1]], to, splc, code: group.code };
}

function facts(position: Position, group: Group, car: CarValues): CarFact[] {
  const official = halfOf(group, LCS_HALF);
  const report = halfOf(group, INACTIVATED_HALF);
  if (!report) return official ? [interchangeFact(position, official, car)] : [];
  const overruled = overruledOf(position, report, car, group.at);
  // An illogical interchange has a replacement only when the LCS half says something else (§6.4.8).
  const isRepeat = group.code === 'I' && LCS_HALF.every((key) => official?.[key] === report[key]);
  return official && !isRepeat ? [adviceOf(position, official, car), overruled] : [overruled];
}

/** LCS advices: the official interchange beside the road's report that it replaces. */
export const train69 = always({ layout: TRAIN69_GROUP, detailLayout: () => TRAIN69_DETAIL, facts });
