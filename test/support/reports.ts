// What roads report, and the table rows that the replay reads, as facts and rows for `story`.
// A report is sent an hour after its event unless `sent` gives a time. Other keys of `more` replace fields.
import { dayStart } from '../../core/common/time.ts';
import { at } from './story.ts';

export const SPLC = '471974';

/** Report types from the event code table (§11). */
export const EVENT = {
  loadedRelease: 1,
  pull: 2,
  emptyRelease: 3,
  arrival: 5,
  transitArrival: 6,
  placement: 7,
  constructivePlacement: 9,
  badOrder: 14,
  departure: 16,
  estimate: 30,
  ramp: 67,
  deramp: 68,
};

function sentAfter(minute, { sent, ...more }) {
  return { sentAt: sent ? at(sent) : minute + 60, messageNumber: 1, groupNumber: 1, ...more };
}

function event(time, status, more) {
  const blank = { splc: SPLC, zone: null, intermodal: false, relayed: false, action: 'add' };
  return { at: at(time), status, ...blank, ...sentAfter(at(time), more) };
}

function report(side, time, roads, status, more) {
  const [from, to] = roads.split(' ');
  const haulageCode = more.action === 'haulage' ? 'A' : null;
  return { kind: 'report', from, to, side, haulageCode, ...event(time, status, more) };
}

/** `delivery('03-02 10:40', 'NS PVRR')` is NS's report. */
export function delivery(time, roads, status = 'L', more = {}) {
  return report('delivery', time, roads, status, more);
}

/** `receipt('03-02 10:40', 'NS PVRR')` is PVRR's report. */
export function receipt(time, roads, status = 'L', more = {}) {
  return report('receipt', time, roads, status, more);
}

/** Both roads' reports, in agreement. */
export function reported(time, roads, status = 'L', more = {}) {
  return [delivery(time, roads, status, more), receipt(time, roads, status, more)];
}

/** `movement('03-03 08:00', 'PVRR', EVENT.placement, 'L')` */
export function movement(time, road, type = EVENT.departure, status = 'L', more = {}) {
  return { kind: 'movement', road, event: type, ...event(time, status, more) };
}

/** A departure at each time, each from another place so that none repeats another. */
export function moving(road, times, status = 'L') {
  return times.map((time, index) => movement(time, road, EVENT.departure, status, { splc: `50000${index}` }));
}

/** `offer(82, 'PVRR NS', '03-04 09:00')`: the holder, then the delinquent road. It is sent at its own time. */
export function offer(type, roads, time, more = {}) {
  const [holder, responsible] = roads.split(' ');
  const blank = { action: 'add', splc: SPLC, status: 'L', relayed: false };
  const sent = sentAfter(at(time), { sent: time, ...more });
  return { kind: 'offer', type, holder, responsible, at: at(time), ...blank, ...sent };
}

/** `claim(80, 'PVRR NS', '03-02 10:40', 'L 03-04 10:00', 'E 03-05 10:00')`, sent an hour after its end. */
export function claim(type, roads, start, partA, partB = null, more = {}) {
  const [holder, responsible] = roads.split(' ');
  const [endA, endB] = [partA, partB].map((part) => (part?.length > 1 ? at(part.slice(2)) : null));
  const parts = { start: at(start), statusA: partA[0], endA, statusB: partB?.[0] ?? null, endB };
  const sent = sentAfter(endB ?? endA ?? parts.start, more);
  return { kind: 'claim', type, action: 'add', holder, responsible, splc: SPLC, ...parts, ...sent };
}

const SUBJECTS = { report: 'interchange', movement: 'movement', claim: 'rule5', offer: 'rule15' };

/** `rejection(report, 'G04-11')`: Railinc's error reply, an hour after the report was sent. */
export function rejection(fact, exceptions, more = {}) {
  return {
    kind: 'rejection',
    road: fact.road ?? fact.holder ?? (fact.side === 'receipt' ? fact.to : fact.from),
    subject: SUBJECTS[fact.kind],
    event: fact.event ?? fact.type ?? null,
    at: fact.at ?? fact.start,
    splc: fact.splc,
    from: fact.from ?? '',
    to: fact.to ?? '',
    originalDay: dayStart(fact.sentAt),
    originalMessageNumber: fact.messageNumber,
    originalGroupNumber: fact.groupNumber,
    exceptions: exceptions.split(' '),
    ...sentAfter(fact.sentAt, more),
  };
}

/** The inactivated half of a TRAIN69. With no official time, the report was ruled illogical. */
export function overruled({ at: minute, from, to, splc, status }, officialTime = null, code = 'I') {
  const officialAt = officialTime && at(officialTime);
  const sent = sentAfter(minute, { sent: '04-08 06:00' });
  return { kind: 'overruled', at: minute, from, to, splc, status, code, officialAt, ...sent };
}

/** A row of the waybills table or, with `sent`, a waybill message. */
export function waybill(stcc, start, end = null, more = {}) {
  const sent = more.sent ? sentAfter(at(start), more) : null;
  return { kind: 'waybill', stcc, start: at(start), end: end && at(end), sent };
}

/** `ddct(7, 'PVRR', 'created', '03-03 08:00')` */
export function ddct(rule, road, action, time) {
  return { kind: 'ddct', rule, road, action, at: at(time) };
}

const ROW = { source: 9, line: 2 };

/** `junction('NS PVRR', { oneRoad: 'NS' })` */
export function junction(roads, more = {}) {
  const [road1, road2] = roads.split(' ').sort();
  const blank = { name: null, zone: null, oneRoad: null, inhibited: null };
  return { table: 'junctions', ...ROW, splc: SPLC, road1, road2, ...blank, ...more };
}

/** `haulage('NS PVRR', 'NS')`: what NS delivers to PVRR moves for NS. */
export function haulage(roads, responsibleRoad, more = {}) {
  const [fromRoad, toRoad] = roads.split(' ');
  const blank = { indicator: 'A', fromDate: null, toDate: null };
  return { table: 'haulage', ...ROW, fromRoad, toRoad, splc: SPLC, responsibleRoad, ...blank, ...more };
}

/** `switching('PVRR', 'T')` */
export function switching(switchRoad, service, more = {}) {
  const blank = { splc: null, connectingRoad: null, hours: null, fromDate: null };
  return { table: 'switching', ...ROW, switchRoad, service, ...blank, ...more };
}

/** `agreement('PVRR NS', 72)`: NS allows PVRR 72 free hours. */
export function agreement(roads, freeHours, more = {}) {
  const [road, counterparty] = roads.split(' ');
  const blank = { splc: null, marks: null, loadedOnly: false, fromDate: null, toDate: null, reference: null };
  return { table: 'agreements', ...ROW, road, counterparty, freeHours, ...blank, ...more };
}

/** `assignment('PVRR', '472000')`: every GOEM car loads there. */
export function assignment(road, splc, more = {}) {
  const blank = { mark: 'GOEM', fromNumber: 0, toNumber: 999_999, pool: null, fromDate: null, toDate: null };
  return { table: 'assignments', ...ROW, road, splc, ...blank, ...more };
}
