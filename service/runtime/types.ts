// In arguments and replies, times are written as `2026-03-01T00:01`, dates
// `2026-03-01`, months `2026-03` and cars `GOEM 1234`.

export interface RoadMonthView {
  road: string;
  month: string;
}

/** One month, or a range with both of its ends. */
export type RoadMonthsView =
  | (RoadMonthView & { from?: undefined; to?: undefined })
  | { road: string; month?: undefined; from: string; to: string };

/** A line of a source file. `source` is the id that `sourceLines` takes. */
export interface Evidence {
  file: string;
  line: number;
  source: number;
}

export interface Progress {
  stage: 'reading' | 'filing' | 'computing' | 'writing' | 'waiting';
  /** The file being read, or the month being computed. */
  label: string;
  done: number;
  total: number;
}

/** Why a call failed, in words for the user. */
export interface CallFailure {
  code: 'invalid' | 'not-found' | 'ledger' | 'cancelled' | 'internal';
  message: string;
}
