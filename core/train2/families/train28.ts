import type { CarFact } from '../../records/car-facts.ts';
import { TRANSFER_TYPE_MEANINGS } from '../../records/codes.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat, Position } from '../family.ts';
import { DIGITS, fixed, numbered, optional, ROAD } from '../field-types.ts';
import { defineLayout, type FieldViolation, fieldOf, type ValuesOf, Violation } from '../layout.ts';
import { optionalTime, TIME } from '../time-types.ts';
import { CAR, STATUS } from './car-fields.ts';
import { factBase } from './event-facts.ts';

export const ACTION_CODES = { delete: 1, add: 2 } as const;

const ACTION = numbered({
  1: 'deletes an earlier transfer',
  2: 'adds a transfer',
});
const DELIMITER = fixed(':', true);

const TABLE = {
  ...GROUP_START,
  type: ['Report type', 2, numbered(TRANSFER_TYPE_MEANINGS)],
  action: ['Action', 1, ACTION],
  holder: ['Switch carrier', 4, ROAD],
  splc: ['Junction (SPLC)', 6, DIGITS],
  responsible: ['Responsible road', 4, ROAD],
  startsAt: ['Start of relief', 10, TIME],
  ...CAR,
  beforePartA: ['Delimiter', 1, DELIMITER],
  statusA: ['Part A status', 1, STATUS],
  endA: ['End of part A', 10, optionalTime('0')],
  beforePartB: ['Delimiter', 1, DELIMITER, 'tail'],
  statusB: ['Part B status', 1, optional(STATUS)],
  endB: ['End of part B', 10, optionalTime('0')],
} as const;

type Group = ValuesOf<typeof TABLE>;

const NO_END = new Violation('04', 'must give a time when a Rule 4 or 5 transfer is added');
export const BEFORE_START = new Violation('03', 'must not come before the start of relief');
export const BEFORE_PART_A = new Violation('03', 'must not come before the end of part A');
const NO_PART_B = new Violation('22', 'must be left off, since a Rule 15 transfer has no part B');

/** A delete is matched by its start, so only an add needs ends. A part B of zeros is no part B (§5.6.1's example). */
function checkEnds({ action, startsAt, endA, statusB, endB }: Group, text: string): FieldViolation<Group>[] {
  if (action === ACTION_CODES.delete) return [];
  const violations: FieldViolation<Group>[] = [];
  if (endA === null) violations.push(['endA', NO_END]);
  else if (endA < startsAt) violations.push(['endA', BEFORE_START]);
  if (statusB !== null && text[END_B.start] === ' ') violations.push(['endB', NO_END]);
  else if (endB !== null && endA !== null && endB < endA) violations.push(['endB', BEFORE_PART_A]);
  return violations;
}

/** Rule 4 (§5.6.1) and Rule 5 (§5.7.1) */
const TRAIN28_GROUP = defineLayout('group', TABLE, checkEnds);

/** §5.11.5. Its end may be open, and an empty part B does no harm. */
const TRAIN28_RULE_15_GROUP = defineLayout('group', { ...TABLE, holder: ['Holding road', 4, ROAD] }, ({ endB }) =>
  endB === null ? [] : [['endB', NO_PART_B]],
);

const TYPE = fieldOf(TRAIN28_GROUP, 'type');
const END_B = fieldOf(TRAIN28_GROUP, 'endB');

function facts(position: Position, group: Group): CarFact[] {
  return [
    {
      kind: 'transfer',
      ...factBase(position, group),
      type: group.type,
      action: group.action === ACTION_CODES.add ? 'add' : 'delete',
      holder: group.holder,
      responsible: group.responsible,
      splc: group.splc,
      start: group.startsAt,
      statusA: group.statusA,
      endA: group.endA,
      statusB: group.endB === null ? null : (group.statusB ?? 'U'),
      endB: group.endB,
    },
  ];
}

const RULES_4_AND_5: GroupFormat<Group> = { layout: TRAIN28_GROUP, facts };
const RULE_15: GroupFormat<Group> = { layout: TRAIN28_RULE_15_GROUP, facts };

/** Transfers of liability. The report type chooses the form. */
export const train28: Family = (text) =>
  [82, 83, 86].includes(Number(text.slice(TYPE.start, TYPE.end))) ? RULE_15 : RULES_4_AND_5;
