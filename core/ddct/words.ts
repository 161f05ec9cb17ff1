export const MARK_MEANINGS = {
  DSP7: 'Damaged, on its way to a shop',
  DVR7: 'Damaged, the owner’s answer is overdue',
  SHP7: 'Damaged, at a shop',
  DSP8: 'Defective, disposition requested',
  SHP8: 'Defective, at a shop',
  DEAD: 'To be dismantled',
} as const;

export type DdctMark = keyof typeof MARK_MEANINGS;
export const MARKS = Object.keys(MARK_MEANINGS) as DdctMark[];

/** What Railinc posted, the limits that are running, and what Railinc should have posted. */
export const LISTS = ['periods', 'clocks', 'unposted'] as const;
export type DdctList = (typeof LISTS)[number];

export const LIST_TITLES: Record<DdctList, string> = {
  periods: 'Posted periods',
  clocks: 'Clocks running',
  unposted: 'Not posted',
};

/** Hire is lost on the road's own car, and saved on a foreign car that it has. Otherwise it is another road's matter. */
export const EFFECTS = ['lost', 'saved', 'other'] as const;
export type Effect = (typeof EFFECTS)[number];

export const EFFECT_NAMES: Record<Effect, string> = { lost: 'Lost', saved: 'Saved', other: 'Not ours' };
export const EFFECT_CARS: Record<Effect, string> = {
  lost: 'Our cars',
  saved: 'Foreign cars here',
  other: 'Foreign cars elsewhere',
};

/** An incident can end a haulage without putting the car under a mark (§10.2). */
export function meaningOf(mark: string | null): string {
  return mark === null ? 'The incident ends a haulage' : MARK_MEANINGS[mark as DdctMark];
}
