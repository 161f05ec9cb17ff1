import { MINUTES_PER_HOUR } from '../../common/time.ts';
import { EVENTS_BY_CODE } from '../../records/event-codes.ts';
import type { Replied } from '../../records/event-reports.ts';
import { DATA_TYPE_CODES, type LoadStatus, type TransferType } from '../../records/facts.ts';
import { GROUP_START, SWITCHED_HEADER } from '../envelope-layouts.ts';
import { type Family, type GroupFormat, noFacts, type Position } from '../family.ts';
import { coded, filler, NUMBER, remark } from '../field-types.ts';
import { defineLayout, fieldOf, type Layout, type ValuesIn } from '../layout.ts';
import { capitals } from '../record.ts';
import { CAR } from './car-fields.ts';
import { echoed, echoedText, exceptionSlots } from './echo-fields.ts';
import { factBase } from './event-facts.ts';
import { BOUNDARY_CROSSING, isInterchangeType, isMovementType, isRule15Type } from './event-fields.ts';
import { explainExceptions } from './exception-fields.ts';
import { QUERY_MEANINGS } from './query87.ts';
import * as data from './reply87-data.ts';
import * as events from './reply87-events.ts';
import { CAR_NUMBER, loadStatusOf } from './reported-car.ts';
import { unknownEventWarning } from './worded-fields.ts';

const NUMBER_ROW = ['Car number', 10, CAR_NUMBER] as const;

/** §7.2.1 */
const EXCEPTION_GROUP = defineLayout('exception group', {
  ...GROUP_START,
  report: ['Report type', 4, coded({ EXCP: 'Railinc found fault with a query' })],
  originalMessageNumber: echoed(['Original message number', 4, NUMBER]),
  originalGroupNumber: echoed(['Original group number', 4, NUMBER]),
  mark: echoed(CAR.mark),
  number: echoed(NUMBER_ROW),
  query: echoedText('Query type', 3, QUERY_MEANINGS),
  exceptions: ['Group exceptions', 21, exceptionSlots(3)],
  detailExceptions: ['Detail exceptions', 34, exceptionSlots(5)],
});

/** §7.3.1 */
const CAR_GROUP = defineLayout('group', {
  ...GROUP_START,
  mark: CAR.mark,
  number: NUMBER_ROW,
  query: ['Query type', 3, coded(QUERY_MEANINGS)],
  transportation: ['Transportation code', 1, remark(), 'tail'],
  condition: ['Transportation condition code', 1, remark(), 'tail'],
});

/** §7.3.2 */
const UMLER_GROUP = defineLayout('group', {
  ...GROUP_START,
  query: ['Query type', 3, coded({ Q20: QUERY_MEANINGS.Q20, Q22: QUERY_MEANINGS.Q22 })],
  filler: ['Filler', 2, filler()],
});

type Event = ValuesIn<
  | typeof events.REPLIED_REJECTION
  | typeof events.REPLIED_INTERCHANGE
  | typeof events.REPLIED_TRANSFER
  | ReturnType<typeof events.repliedMovement>
>;
/** Only an event has an `at`. */
type Detail = Event | { code: string } | { code?: undefined; estimate: string };

function has(text: string, layout: Layout, key: string, literal: string): boolean {
  return text.startsWith(literal, fieldOf(layout, key).start);
}

function eventLayout(text: string, event: number): Layout<Detail> {
  if (isInterchangeType(event)) return events.REPLIED_INTERCHANGE;
  if (!isMovementType(event)) return events.REPLIED_TRANSFER;
  if (has(text, events.REPLIED_REJECTION, 'beforeTime', '-ON-')) return events.REPLIED_REJECTION;
  if (!has(text, events.REPLIED_BAD_ORDER, 'beforeHours', '-')) return events.repliedMovement(event);
  return event === BOUNDARY_CROSSING ? events.REPLIED_CROSSING : events.REPLIED_BAD_ORDER;
}

const DATED_TIME = fieldOf(data.REPLIED_DATED_COMMODITY, 'waybillAt');

function detailLayout(record: string): Layout<Detail> {
  const text = capitals(record);
  const code = text.slice(1, 5);
  const event = EVENTS_BY_CODE.get(code);
  if (event !== undefined) return eventLayout(text, event);
  if (code === 'WAYB') return data.REPLIED_WAYBILL;
  if (code === 'LCOM') {
    const hasDateAlone = /^\d{6}(?!\d| {4})/.test(text.slice(DATED_TIME.start));
    return hasDateAlone ? data.REPLIED_DATED_COMMODITY : data.REPLIED_COMMODITY;
  }
  if (code === 'UMLR') {
    return has(text, data.REPLIED_CAR_DATA, 'beforeDoor', '-') ? data.REPLIED_CAR_DATA : data.REPLIED_LOCOMOTIVE_DATA;
  }
  if (code !== 'ORG-' && code !== 'CUR-') return events.REPLIED_OTHER;
  return has(text, data.REPLIED_ESTIMATE, 'beforePlace', '-') ? data.REPLIED_ESTIMATE : data.REPLIED_LONG_ESTIMATE;
}

function facts(position: Position, group: ValuesIn<typeof CAR_GROUP>, detail: Detail): Replied[] {
  if (!('at' in detail)) return [];
  const event = EVENTS_BY_CODE.get(detail.code) ?? 0;
  const status: LoadStatus = 'status' in detail ? loadStatusOf({ ...group, ...detail }, event) : 'U';
  const city = `${detail.city} ${detail.state ?? ''}`.trim();
  const { query } = group;
  const base = { kind: 'replied', ...factBase(position, group), query, at: detail.at, status, city } as const;
  if ('from' in detail) {
    const code = DATA_TYPE_CODES.find((known) => known === detail.lcsStatus) ?? null;
    const side = event === 40 ? 'delivery' : 'receipt';
    return [{ ...base, about: 'interchange', from: detail.from, to: detail.to, side, code }];
  }
  if (!('hoursA' in detail)) return [{ ...base, about: 'movement', road: detail.road, event }];
  // A denial is never posted (§5.8.1).
  if (event === 89) return [];
  const { road: holder, responsible, hoursA, hoursB } = detail;
  const endA = isRule15Type(event) ? null : detail.at + hoursA * MINUTES_PER_HOUR;
  const endB = endA !== null && hoursB > 0 ? endA + hoursB * MINUTES_PER_HOUR : null;
  const statusB = endB === null ? null : ((detail.statusB ?? 'U') as LoadStatus);
  return [{ ...base, about: 'transfer', type: event as TransferType, holder, responsible, endA, statusB, endB }];
}

const CAR_FORMAT: GroupFormat<ValuesIn<typeof CAR_GROUP>, Detail> = {
  layout: CAR_GROUP,
  detailLayout,
  facts,
  warning: (_, detail) => (detail && 'rest' in detail ? unknownEventWarning(detail.code) : null),
  mayStandAlone: true,
};

const EXCEPTION_FORMAT: GroupFormat<ValuesIn<typeof EXCEPTION_GROUP>> = {
  layout: EXCEPTION_GROUP,
  facts: noFacts,
  warning({ mark, number, exceptions, detailExceptions }) {
    const car = mark === null || number === null ? 'a car that it could not read' : `${mark} ${number}`;
    const causes = explainExceptions('REPLY87', null, [...exceptions, ...detailExceptions]);
    return [`Railinc did not answer the query about ${car}.`, ...causes, 'Correct the query and send it again.'].join(
      ' ',
    );
  },
};

function umlerFormat(layout: Layout): GroupFormat {
  return { layout: UMLER_GROUP, detailLayout: () => layout, facts: noFacts, mayStandAlone: true };
}

/** By what follows the group number. */
const OTHER_FORMATS: [opening: string, format: GroupFormat][] = [
  ['EXCP', EXCEPTION_FORMAT],
  ['Q20', umlerFormat(data.REPLIED_WEIGHTS)],
  ['Q22', umlerFormat(data.REPLIED_UMLER_RECORD)],
];

/** Railinc's answers to a QUERY87, and its refusals of one. */
export const reply87: Family = (text) =>
  OTHER_FORMATS.find(([opening]) => has(capitals(text), CAR_GROUP, 'mark', opening))?.[1] ?? CAR_FORMAT;

/** The answer to a Q41, which may be too long for a REPLY87 (§7.4). */
export const swrpy87: Family = Object.assign((text: string) => reply87(text), { header: SWITCHED_HEADER });
