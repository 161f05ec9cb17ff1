import type { Minute } from '../common/time.ts';
import type { SwitchingRow } from '../records/rows.ts';
import type { Reference } from './reference.ts';

/** The details of a switch that select rows of the switching table. */
export interface Switch {
  road: string;
  service: SwitchingRow['service'];
  splc: string;
  /** The roads that it is done for: the connecting road and the responsible road. */
  connecting: readonly string[];
  start: Minute;
}

interface SwitchLimit {
  hours: number;
  /** The row with the agreed limit; null for a default limit. */
  row: SwitchingRow | null;
  /** `the 144-hour limit for a terminal switch in Chicago` */
  words: string;
}

function inChicago(splc: string): boolean {
  return (splc >= '363400' && splc <= '363599') || (splc >= '380000' && splc <= '384100');
}

/** The rows that cover a switch. One that names the place and the road comes first, then the latest. */
export function switchingRows(reference: Reference, switchMove: Switch): SwitchingRow[] {
  return stationRows(reference, switchMove)
    .filter((row) => row.connectingRoad === null || switchMove.connecting.includes(row.connectingRoad))
    .sort(
      (a, b) =>
        Number(b.connectingRoad !== null) - Number(a.connectingRoad !== null) ||
        Number(b.splc !== null) - Number(a.splc !== null) ||
        (b.fromDate ?? 0) - (a.fromDate ?? 0) ||
        (b.hours ?? 0) - (a.hours ?? 0),
    );
}

/** The most hours that one transfer may move (§5.2). */
export function switchLimit(reference: Reference, switchMove: Switch): SwitchLimit {
  const { settings } = reference;
  const isTerminal = switchMove.service === 'T';
  const kind = isTerminal ? 'a terminal switch' : 'an intermediate switch';
  const rows = switchingRows(reference, switchMove);
  // A later row for the same place and road ends an agreement, even when it gives no hours.
  const row = rows.find(
    (one) =>
      one.hours !== null &&
      rows.find((other) => other.splc === one.splc && other.connectingRoad === one.connectingRoad) === one,
  );
  if (row?.hours != null) return { hours: row.hours, row, words: `the agreed ${row.hours}-hour limit for ${kind}` };
  if (inChicago(switchMove.splc)) {
    const hours = isTerminal ? settings.chicagoTerminalHours : settings.chicagoIntermediateHours;
    return { hours, row: null, words: `the ${hours}-hour limit for ${kind} in Chicago` };
  }
  const hours = isTerminal ? settings.terminalHours : settings.intermediateHours;
  return { hours, row: null, words: `the ${hours}-hour limit for ${kind}` };
}

/** Whether the table says that a road performs a service at a station. A row with no SPLC covers every station. */
export function switchesAt(reference: Reference, switchMove: Omit<Switch, 'connecting'>): boolean {
  return stationRows(reference, switchMove).length > 0;
}

function stationRows(
  { switching }: Reference,
  { road, service, splc, start }: Omit<Switch, 'connecting'>,
): SwitchingRow[] {
  return (switching.get(road) ?? []).filter(
    (row) => row.service === service && (row.splc ?? splc) === splc && (row.fromDate ?? start) <= start,
  );
}

/** Whether a road only bridges cars between two others at a place, so that the line-haul road lies beyond it. */
export function isIntermediateAt(reference: Reference, road: string, splc: string, at: Minute): boolean {
  return switchesAt(reference, { road, service: 'I', splc, start: at });
}
