import type { Mark } from './model.ts';

/** Pixels free for a label: within a mark, and between it and its neighbors in the row. */
export interface Room {
  inside: number;
  after: number;
  before: number;
}

export interface Label {
  text: string;
  note: string;
  side: keyof Room;
  pixels: number;
}

type Wording = Pick<Mark, 'label' | 'shortLabel' | 'notes' | 'snug'>;

const SIDES = ['inside', 'after', 'before'] as const;

/** The fullest label that fits whole, within the mark if it can. Half a road's mark would mislead, so none is cut. */
export function fitLabel(
  { label, shortLabel, notes, snug }: Wording,
  room: Room,
  widthOf: (text: string, note: string) => number,
): Label | null {
  const sides = snug && widthOf(label, '') <= room.inside ? SIDES.slice(0, 1) : SIDES;
  const noted = notes.map((_, index) => ({ text: label, note: notes.slice(0, notes.length - index).join(' · ') }));
  for (const { text, note } of [...noted, { text: label, note: '' }, { text: shortLabel, note: '' }]) {
    if (!text) continue;
    const pixels = widthOf(text, note);
    const side = sides.find((place) => pixels <= room[place]);
    if (side) return { text, note, side, pixels };
  }
  return null;
}
