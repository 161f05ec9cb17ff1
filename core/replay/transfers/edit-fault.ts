import { hourOf } from '../../common/time.ts';
import type { Transfer, TransferPart } from '../../liability/timeline.ts';
import type { ExceptionCode } from '../../records/codes.ts';
import type { Rule5Type } from '../../records/event-reports.ts';
import type { SourceLine } from '../../records/facts.ts';
import type { Equipment } from '../../reference/equipment.ts';
import type { Reference } from '../../reference/reference.ts';
import type { TimeOnLine } from './time-on-line.ts';
import type { Contradiction } from './verdicts.ts';

export type Edit =
  'ineligible' | 'outside-possession' | 'over-limit' | 'wrong-road' | 'not-loaded' | 'overlap' | 'early' | 'late';

export interface EditFault extends Contradiction {
  edit: Edit;
  /** `§5.2.1, edit 3`. */
  clause: string;
  code: ExceptionCode;
  /** It is a fault only if the ledger has every interchange of the switch road, as that road's and the owner's do. */
  needsWholeTimeOnLine: boolean;
}

export interface EditContext {
  timesOnLine: readonly TimeOnLine[];
  /** Every transfer in effect for the car. */
  transfers: readonly Transfer[];
  equipment: Equipment;
  reference: Reference;
}

const SECTIONS: Record<Rule5Type, string> = { 80: '5.2.1', 81: '5.2.2', 84: '5.2.3', 85: '5.2.4' };
const NUMBERS: Record<Rule5Type, Partial<Record<Edit, number>>> = {
  80: { 'wrong-road': 4, 'not-loaded': 5, overlap: 6, early: 7, late: 7 },
  81: { 'wrong-road': 4, overlap: 5, early: 6, late: 6 },
  84: { 'not-loaded': 4, 'wrong-road': 5, overlap: 6, early: 7, late: 7 },
  85: { 'wrong-road': 5, 'not-loaded': 6, overlap: 7, early: 8, late: 8 },
};
const COMMON_NUMBERS: Partial<Record<Edit, number>> = { ineligible: 1, 'outside-possession': 2, 'over-limit': 3 };

type Details = Partial<Pick<EditFault, 'spans' | 'evidence' | 'doubt'>> & { number?: number | null };

export function editFault(
  transfer: Transfer,
  edit: Edit,
  code: ExceptionCode,
  reason: string,
  details: Details = {},
): EditFault {
  const type = transfer.type as Rule5Type;
  const { number = NUMBERS[type][edit] ?? COMMON_NUMBERS[edit], spans = [transfer], evidence = [] } = details;
  const clause = number ? `§${SECTIONS[type]}, edit ${number}` : '§5.2';
  return { edit, clause, code, spans, reason, evidence, doubt: details.doubt, needsWholeTimeOnLine: false };
}

export function isTerminal({ type }: Transfer): boolean {
  return type === 80 || type === 85;
}

export function interchangesOf(timeOnLine: TimeOnLine | undefined): SourceLine[] {
  return [...(timeOnLine?.inbound?.evidence ?? []), ...(timeOnLine?.outbound?.evidence ?? [])];
}

/** A load that came in and went back empty, as in example 8. */
export function isEmptyReturn(parts: readonly TransferPart[], { inbound, outbound }: TimeOnLine): boolean {
  return inbound?.status === 'L' && outbound?.status === 'E' && parts[0]?.status === 'L';
}

/** It ends loaded at the interchange to the responsible road, and did not come in as that load. */
export function isForwarded(transfer: Transfer, timeOnLine: TimeOnLine | undefined): boolean {
  const { parts, start, end, responsible } = transfer;
  if (!isTerminal(transfer) || parts.at(-1)?.status !== 'L') return false;
  if (parts[0]?.status === 'E') return true;
  const startsInbound = timeOnLine?.inbound?.status === 'L' && hourOf(timeOnLine.inbound.at) === hourOf(start);
  return (
    !startsInbound &&
    timeOnLine?.outbound?.status === 'L' &&
    (timeOnLine.outbound.to === responsible || hourOf(timeOnLine.outbound.at) === hourOf(end))
  );
}
