/** The numbers and lists that the rules leave to a road, or that the manual does not give. */
export interface Settings {
  /** Marks that count as TTX's although they end in X. A `*` at the end stands for any letters. */
  ttxMarks: string[];
  /** Days after the month's end within which hire is reported. */
  reportWithinDays: number;
  /** Days after the month's end within which hire is adjusted without penalty. */
  adjustWithinDays: number;
  /** A shortage is claimed when it is over this. */
  claimThresholdCents: number;
}

export const DEFAULT_SETTINGS: Settings = {
  ttxMarks: ['TT*', ...'ABOX BTTX CTTX DTTX ETTX FBOX GONX HTTX ITTX JTTX KTTX NTTX OTTX RBOX RTTX TBOX'.split(' ')],
  reportWithinDays: 40,
  adjustWithinDays: 70,
  claimThresholdCents: 2500,
};
