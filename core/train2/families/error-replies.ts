import { formatDate, type Minute } from '../../common/time.ts';
import { OUT_OF_SEQUENCE } from '../../records/codes.ts';
import type { Rejection } from '../../records/event-reports.ts';
import { always, type Family, type GroupFormat, type Position } from '../family.ts';
import type { Layout } from '../layout.ts';
import { byExceptions, formatExceptions, isPointer } from './echo-fields.ts';
import * as layouts from './error-reply-layouts.ts';
import { factBase } from './event-facts.ts';
import { BOUNDARY_CROSSING, isInterchangeType, isRule5Type, isRule15Type } from './event-fields.ts';

interface Group
  extends Pick<Rejection, 'originalDay' | 'originalMessageNumber' | 'originalGroupNumber' | 'exceptions'> {
  at: Minute | null;
  event?: number | null;
  splc?: string | null;
  from?: string | null;
  to?: string | null;
  holder?: string | null;
}

interface Detail {
  mark: string | null;
  number: number | null;
  responsible?: string | null;
  exceptions: string[];
}

type Subject = Rejection['subject'];

function exceptionsOf(group: Group, detail: Detail | null): string[] {
  return [...group.exceptions, ...(detail?.exceptions ?? [])].filter((exception) => !isPointer(exception));
}

/** `usual` is what the reply's type and form are for. A 50 is far more often a receipt than a rebill. */
function subjectOf(event: number | null, exceptions: string[], usual: Subject): Subject {
  if (isRule15Type(event) || exceptions.some((exception) => exception.endsWith('-89'))) return 'rule15';
  if (isRule5Type(event)) return 'rule5';
  if (event === null) return usual;
  return isInterchangeType(event) || event === 50 ? 'interchange' : 'movement';
}

function warning(group: Group, detail: Detail | null): string {
  const { originalDay, originalMessageNumber, originalGroupNumber } = group;
  const day = originalDay === null ? '' : ` of ${formatDate(originalDay)}`;
  const report = `group ${originalGroupNumber ?? '?'} of message ${originalMessageNumber ?? '?'}${day}`;
  const exceptions = exceptionsOf(group, detail);
  if (exceptions.length > 0 && exceptions.every((exception) => exception.endsWith(OUT_OF_SEQUENCE))) {
    return `Railinc noted that ${report} came out of sequence, and took it. Check that none before it was lost.`;
  }
  const causes = formatExceptions(exceptions) || 'no exception given';
  return `Railinc found fault with ${report} (${causes}). The reply names no readable car, so it was kept but raises no finding. Look the report up, correct it and send it again.`;
}

function formatOf(
  layout: Layout<Group>,
  detailLayout: (text: string) => Layout<Detail>,
  usual: Subject,
  impliedEvent: number | null = null,
): GroupFormat<Group, Detail> {
  function facts(position: Position, group: Group, detail: Detail): Rejection[] {
    const { mark, number } = detail;
    if (mark === null || number === null) return [];
    const event = group.event ?? impliedEvent;
    const exceptions = exceptionsOf(group, detail);
    return [
      {
        kind: 'rejection',
        ...factBase(position, { mark, number }),
        road: position.destination,
        subject: subjectOf(event, exceptions, usual),
        event,
        at: group.at,
        splc: group.splc ?? '',
        from: group.from ?? group.holder ?? '',
        to: group.to ?? detail.responsible ?? '',
        originalDay: group.originalDay,
        originalMessageNumber: group.originalMessageNumber,
        originalGroupNumber: group.originalGroupNumber,
        exceptions,
      },
    ];
  }
  return { layout, detailLayout, facts, warning };
}

const { SHORT_DETAIL, LONG_DETAIL, BAD_ORDER_DETAIL, TRANSFER_DETAIL } = layouts;
const carDetail = byExceptions<Detail>(SHORT_DETAIL, LONG_DETAIL);

function familyOf(layout: Layout<Group>, usual: Subject, impliedEvent: number | null = null): Family {
  return always(formatOf(layout, carDetail, usual, impliedEvent));
}

/** Railinc's replies to faulty reports: to a TRAIN10, to a 01 or 31, to a 02 or 32, to a 03 or 33, and to a 06. */
export const train50 = familyOf(layouts.TRAIN50_GROUP, 'movement');
export const train51 = familyOf(layouts.TRAIN51_GROUP, 'interchange');
export const train52 = familyOf(layouts.TRAIN52_GROUP, 'movement', BOUNDARY_CROSSING);
export const train53 = familyOf(layouts.TRAIN53_GROUP, 'movement');
export const train56 = familyOf(layouts.TRAIN56_GROUP, 'waybill');

const train58Group = byExceptions<Group>(layouts.TRAIN58_MOVEMENT_GROUP, layouts.TRAIN58_TRANSFER_GROUP);

const train58Detail = byExceptions<Detail>(SHORT_DETAIL, LONG_DETAIL, BAD_ORDER_DETAIL, TRANSFER_DETAIL);
const TO_MOVEMENT = formatOf(layouts.TRAIN58_MOVEMENT_GROUP, train58Detail, 'movement');
const TO_TRANSFER = formatOf(layouts.TRAIN58_TRANSFER_GROUP, train58Detail, 'rule5');

/** The reply to a TRAIN08. */
export const train58: Family = (text) => (train58Group(text) === TO_MOVEMENT.layout ? TO_MOVEMENT : TO_TRANSFER);
