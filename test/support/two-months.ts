// A synthetic March and April, at $0.85 an hour.
//   GOEM 1234   100 hours in March ($85.00), paid as $102.00; 48 hours in April ($40.80), paid as $49.30
//   ABCD 7      24 hours in March, with no rate
//   GOEM 5      24 hours in April ($20.40), unpaid, and still on line
import { DELIVERY, message, RATES, RECEIPT } from './scratch.ts';

const ADVICES = [
  RECEIPT,
  DELIVERY,
  'ABCD000007-L-NS  PVRR380000-2603100000-A-V-A',
  'ABCD000007-E-PVRRNS  380000-2603110000-A-V-A',
  'GOEM001234-L-NS  PVRR380000-2604020000-A-V-A',
  'GOEM001234-E-PVRRNS  380000-2604040000-A-V-A',
  'GOEM000005-L-NS  PVRR380000-2604300000-A-V-A',
];

export const TWO_MONTHS = {
  'rates.csv': RATES,
  'feed.txt': message('TRAIN62', 1, ADVICES, '2605070600'),
  'paid.csv': 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,120,102.00\nGOEM 1234,PVRR,2026-04,58,49.30\n',
};
