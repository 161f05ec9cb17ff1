import type { Mark } from './model.ts';

/** Pixels free for a label: within a mark, and between it and its neighbours in the row. */
export interface Room {
  inside: number;
  after: number;
  before: number;
}

export interface Label {
  text: string;
  side: keyof Room;
}

/** The fullest label that fits whole, within the mark if it can. Half a road's mark would mislead, so none is cut. */
export function fitLabel(mark: Mark, room: Room, widthOf: (text: string) => number): Label | null {
  for (const text of [mark.label, mark.shortLabel]) {
    const side = (['inside', 'after', 'before'] as const).find((place) => text && widthOf(text) <= room[place]);
    if (text && side) return { text, side };
  }
  return null;
}
