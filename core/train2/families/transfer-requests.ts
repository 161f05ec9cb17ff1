// A switch road's Rule 5 transfers, as TRAIN10 and TRAIN08 carry them (§5.4).

import type { Minute } from '../../common/time.ts';
import { type Rule5Type, splitSplc, type TransferRequest } from '../../records/event-reports.ts';
import type { LoadStatus } from '../../records/facts.ts';
import type { GroupFormat, Position } from '../family.ts';
import { fixed, MISSING, optional, ROAD } from '../field-types.ts';
import { type FieldType, type FieldViolation, type Layout, Violation } from '../layout.ts';
import { optionalTime, TIME_WITH_CENTURY } from '../time-types.ts';
import { addOrDelete, type EventValues, factBase } from './event-facts.ts';
import { DELETE, REPORT } from './event-fields.ts';
import { type CarLayouts, carLayouts, carRows, LOAD_STATUS, loadStatusOf, type ReportedCar } from './reported-car.ts';
import { BEFORE_PART_A, BEFORE_START } from './train28.ts';

export interface Relief extends ReportedCar {
  endA: Minute | null;
  responsible: string | null;
  statusB: string | null;
  endB: Minute | null;
}

export interface TransferGroup extends EventValues {
  road: string;
  splc: string;
  event: number;
}

const NO_END = new Violation('04', 'must give a time when a Rule 5 transfer is added');
const STATUS_A = ['Part A status', 1, LOAD_STATUS[2]] as const;
const RESPONSIBLE = ['Responsible road', 4, optional(ROAD)] as const;
const STATUS_B = ['Part B status', 1, optional(LOAD_STATUS[2])] as const;

/** A part B of zeros is no part B, but one that stops after its status has lost its end. */
function checkPartB({ statusB, endB }: Relief, text: string): FieldViolation<Relief>[] {
  return statusB !== null && endB === null && text.endsWith(' ') ? [['endB', MISSING]] : [];
}

/** §5.4.2 */
export const TRAIN10_RELIEF: CarLayouts<Relief> = carLayouts(
  'detail',
  {
    ...carRows(10, STATUS_A),
    endA: ['End of part A', 12, optionalTime('0', TIME_WITH_CENTURY)],
    responsible: RESPONSIBLE,
    statusB: [...STATUS_B, 'tail'],
    endB: ['End of part B', 12, optionalTime(' ', TIME_WITH_CENTURY)],
  },
  checkPartB,
);

/** The examples of §5.3 fill an unused part B with colons. */
function orColons<Value>(type: FieldType<Value | null>): FieldType<Value | null> {
  return {
    ...type,
    read: (text, start, end) => (/^[: ]*$/.test(text.slice(start, end)) ? null : type.read(text, start, end)),
  };
}

/** §5.4.4 */
export const TRAIN08_RELIEF: CarLayouts<Relief> = carLayouts(
  'detail',
  {
    ...carRows(6, STATUS_A),
    beforePartA: ['Delimiters', 3, fixed(':::', true)],
    endA: ['End of part A', 10, optionalTime('0')],
    responsible: RESPONSIBLE,
    beforePartB: REPORT.tailDelimiter,
    statusB: ['Part B status', 1, orColons(STATUS_B[2])],
    endB: ['End of part B', 10, orColons(optionalTime(' '))],
  },
  checkPartB,
);

/** A delete is matched by its start, so only an add needs the rest. */
function check({ action, at }: TransferGroup, { endA, responsible, endB }: Relief): FieldViolation<Relief>[] {
  if (action === DELETE) return [];
  const violations: FieldViolation<Relief>[] = [];
  if (endA === null) violations.push(['endA', NO_END]);
  else if (endA < at) violations.push(['endA', BEFORE_START]);
  if (responsible === null) violations.push(['responsible', MISSING]);
  if (endA !== null && endB !== null && endB < endA) violations.push(['endB', BEFORE_PART_A]);
  return violations;
}

export function transferRequestOf(
  position: Position,
  group: TransferGroup,
  relief: Relief,
  relayed = false,
): TransferRequest {
  return splitSplc<TransferRequest>({
    kind: 'claim',
    ...factBase(position, relief),
    type: group.event as Rule5Type,
    action: addOrDelete(group),
    holder: group.road,
    responsible: relief.responsible ?? '',
    splc: group.splc,
    start: group.at,
    statusA: loadStatusOf(relief),
    endA: relief.endA,
    statusB: relief.endB === null ? null : ((relief.statusB ?? 'U') as LoadStatus),
    endB: relief.endB,
    relayed,
  });
}

export function transferRequestFormat(
  layout: Layout<TransferGroup>,
  detailLayout: CarLayouts<Relief>,
): GroupFormat<TransferGroup, Relief> {
  return { layout, detailLayout, check, facts: (position, group, car) => [transferRequestOf(position, group, car)] };
}
