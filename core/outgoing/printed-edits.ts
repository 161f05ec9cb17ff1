// The edits on roads and loads, applied literally. Posted transfers are checked more leniently, as the manual's
// examples allow, but Railinc may apply the printed edits strictly to a new request.

import { listed, sentences } from '../common/words.ts';
import type { Transfer } from '../liability/timeline.ts';
import type { Rule5Type } from '../records/event-reports.ts';
import type { TimeOnLine } from '../replay/transfers/time-on-line.ts';

export const PRINTED_REPORT_DAYS = 25;
export const TIMING_EDITS: Record<Rule5Type, number> = { 80: 7, 81: 6, 84: 7, 85: 8 };
const SECTION_NUMBERS: Record<Rule5Type, number> = { 80: 1, 81: 2, 84: 3, 85: 4 };

/** An edit's number, and its requirement if the transfer fails it. */
type EditResult = [edit: number, requirement: string | false];

/** `§5.2.1, edit 2 and edit 4` */
export function clauseOf({ type }: Transfer, edits: readonly number[]): string {
  return `§5.2.${SECTION_NUMBERS[type as Rule5Type]}, ${listed(edits.map((edit) => `edit ${edit}`))}`;
}

/** Leaves out edits 1 and 3, the hours of edit 2, the overlap and the timing, which block a transfer outright. */
function editResults({ type, holder, responsible, parts }: Transfer, timeOnLine: TimeOnLine | undefined): EditResult[] {
  const { inbound, outbound } = timeOnLine ?? {};
  if (!inbound) return [[2, `an interchange that brought the car to ${holder}, and the ledger has none`]];
  const met = [inbound, outbound].filter((one) => one && [one.from, one.to].includes(responsible));
  const possession: EditResult = [2, met.length === 0 && `an interchange between ${holder} and ${responsible}`];
  const goesOn = inbound.from === outbound?.to && `a car that does not go back to ${inbound.from}`;
  const hasLoadedPart = parts.some(({ status }) => status === 'L');
  if (type === 81) return [possession, [4, goesOn]];
  if (type === 84) return [possession, [5, goesOn]];
  if (type === 85) {
    const isLoadedThere = [inbound, outbound].some((one) => one?.status === 'L');
    return [
      [4, goesOn],
      [5, met.length > 0 && `a responsible road that did not meet ${holder}`],
      [6, !(hasLoadedPart && isLoadedThere) && 'a loaded part, and a loaded interchange with the intermediate road'],
    ];
  }
  const [due, reason] =
    outbound && parts.length > 1
      ? [outbound.to, `it received the car from ${holder}`]
      : [inbound.from, outbound ? 'there is no part B' : 'no outbound interchange is posted'];
  const isLoaded = hasLoadedPart || met.some((one) => one?.status === 'L');
  return [
    possession,
    [4, due !== responsible && `${due} as the responsible road, since ${reason}`],
    [5, !isLoaded && `a loaded part, or a loaded interchange with ${responsible}`],
  ];
}

/** The worked example in §5.3 that has the transfer's form, although the edits as printed refuse it. */
function exampleOf({ type, responsible, parts }: Transfer, timeOnLine: TimeOnLine | undefined): string | false {
  const { inbound, outbound } = timeOnLine ?? {};
  if (type !== 80 || !inbound || !outbound) return false;
  if (outbound.to === responsible) return parts.length === 1 && outbound.status === 'L' && '2 A-1';
  return inbound.from === outbound.to && inbound.status === 'L' && '8';
}

/** One warning that names every edit which the transfer fails as printed, or none. */
export function printedEditWarnings(transfer: Transfer, timeOnLine: TimeOnLine | undefined): string[] {
  const failed = editResults(transfer, timeOnLine).filter(([, requirement]) => requirement);
  if (failed.length === 0) return [];
  const example = exampleOf(transfer, timeOnLine);
  const edits = failed.map(([edit]) => edit);
  return [
    sentences(
      `Railinc may refuse it under ${clauseOf(transfer, edits)}.`,
      ...failed.map(([edit, requirement]) => `As printed, edit ${edit} asks for ${requirement}.`),
      example && `The manual's example ${example} is reported in this form anyway.`,
    ),
  ];
}
