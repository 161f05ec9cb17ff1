import { type Minute, minuteOf, monthOf } from '../../core/common/time.ts';

/** The synthetic sample's ledger. */
export const SAMPLE = {
  /** A release whose sample files differ takes a new name, or they would be added to the old ones and pay each car twice. */
  fileName: 'synthetic-sample-2.carhire',
  road: 'PVRR',
  /** The month that it opens on. The one after it is waiting to be paid. */
  paidMonth: monthOf(minuteOf(2026, 3, 1) as Minute),
  /** The day after its feeds end. On the computer's date, every deadline in it would be long past. */
  today: minuteOf(2026, 5, 12) as Minute,
};
