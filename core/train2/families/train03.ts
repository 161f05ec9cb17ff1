import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat, Position } from '../family.ts';
import { defineLayout, fieldOf, type Layout, type LayoutTable } from '../layout.ts';
import { type EventValues, movementOf } from './event-facts.ts';
import { carDetails, eventAt, REPORT } from './event-fields.ts';
import { byStatusColumn, carLayouts, carRows, type ReportedCar } from './reported-car.ts';

const TABLE = { ...GROUP_START, event: REPORT.movementEvent, splc: REPORT.splc, at: REPORT.atWithoutYear } as const;

type Group = EventValues & { event: number };

/** The record names no road, so the car is on its sender's line. */
function facts(position: Position, group: Group, car?: ReportedCar) {
  return [movementOf(position, group, car ?? (group as Group & ReportedCar), position.origin, group.event)];
}

/** A group either names its one car itself (§3.1.4), or stops short and takes details (§3.1.5). */
function familyOf(actionRow: LayoutTable): Family {
  const table = { ...TABLE, ...actionRow };
  const layout: Layout<Group> = defineLayout('group', table);
  const typeStart = fieldOf(layout, 'event').start;
  const layoutsWithCar = byStatusColumn((status) => {
    const { mark, number } = carRows(6);
    return carLayouts('group', { ...table, mark, number, status });
  });
  return (text): GroupFormat<Group, ReportedCar> => {
    const event = eventAt(text, typeStart);
    // A stray character after the time leaves the group one that takes details, so that they are lost with it.
    if (text.length > layout.length + 1) return { layout: layoutsWithCar(event)(text), facts };
    return { layout, detailLayout: carDetails(event), facts };
  };
}

/** Movements. */
export const train03 = familyOf({});

/** Corrections to movements (§3.1.10). */
export const train33 = familyOf({ action: REPORT.action });
