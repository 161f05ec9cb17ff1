import { STATUS_MEANINGS } from '../../records/codes.ts';
import { coded, fixed, LETTERS, NUMBER } from '../field-types.ts';

/** A blank status is unknown, as Railinc takes it (§2.1.7). */
export const STATUS = coded(STATUS_MEANINGS, { ' ': 'U' });

export const CAR = {
  mark: ['Car initial', 4, LETTERS],
  number: ['Car number', 6, NUMBER],
} as const;

/** The rows of a detail record that names a car and its status. */
export const CAR_DETAIL = {
  start: ['Start character', 1, fixed('+')],
  ...CAR,
  status: ['Status', 1, STATUS],
} as const;
