/** What a column holds, for the person who fills it in. */
export interface ColumnNote {
  label: string;
  about: string;
  figure?: boolean;
  /** Every value that it takes. */
  choices?: readonly string[];
}

export const note = (label: string, about: string, choices?: readonly string[]): ColumnNote => ({
  label,
  about,
  choices,
});
export const figure = (label: string, about: string): ColumnNote => ({ label, about, figure: true });

export const CAR_NOTE = note('Car', 'Mark and number, like GOEM 1234');
export const MONTH_NOTE = note('Month', 'When the hire was earned, like 2026-03');
export const SPLC_NOTE = note('SPLC', 'The place’s six or nine digits');
export const FROM_DATE_NOTE = note('From date', 'Like 2026-03-01; blank for always');
export const SERIES_NOTES = {
  mark: note('Mark', 'The cars’ reporting mark'),
  from_number: figure('From number', 'Blank for the lowest'),
  to_number: figure('To number', 'Blank for the highest'),
};
