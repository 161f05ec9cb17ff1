// A road's question to Railinc about some cars (§7.1). It says nothing of where they were.
import { GROUP_START } from '../envelope-layouts.ts';
import { type Family, type GroupFormat, noFacts } from '../family.ts';
import { coded, DIGITS, NUMBER, optional } from '../field-types.ts';
import { defineLayout, fieldOf } from '../layout.ts';
import { capitals } from '../record.ts';
import { optionalTime, timeAs } from '../time-types.ts';
import { CAR_DETAIL } from './car-fields.ts';
import { CAR_NUMBER } from './reported-car.ts';

/** What each type asks for, and how many units one message may name. Q47 has been withdrawn. */
export const QUERY_TYPES = {
  Q10: { asks: 'the latest rejection by a shipper', units: 25 },
  Q11: { asks: 'the interchanges of the route home', units: 3 },
  Q12: { asks: 'the last ten events', units: 18 },
  Q13: { asks: 'the last location', units: 25 },
  Q14: { asks: 'a waybill and the movements under it', units: 3 },
  Q15: { asks: 'the latest empty interchanges', units: 25 },
  Q16: { asks: 'the last three commodities', units: 25 },
  Q17: { asks: 'up to 46 movements and interchanges', units: 3 },
  Q18: { asks: 'the last commodity and car grade', units: 25 },
  Q19: { asks: 'the main Umler data', units: 25 },
  Q20: { asks: 'the weight and capacity in Umler', units: 100 },
  Q22: { asks: 'all Umler data', units: 25 },
  Q30: { asks: 'the last location and the estimates of arrival', units: 25 },
  Q41: { asks: 'the LCS interchanges of the last three months', units: 1 },
  Q57: { asks: 'every movement and interchange that Railinc holds', units: 1 },
} as const;

export type QueryType = keyof typeof QUERY_TYPES;

export const QUERY_MEANINGS = Object.fromEntries(
  Object.entries(QUERY_TYPES).map(([type, { asks }]) => [type, `asks for ${asks}`]),
) as Record<QueryType, string>;

/** §7.1.1 */
export const QUERY87_GROUP = defineLayout('group', {
  ...GROUP_START,
  query: ['Query type', 3, coded(QUERY_MEANINGS)],
  limit: ['Most records to return', 2, optional(NUMBER)],
});

const UNIT = { start: CAR_DETAIL.start, mark: CAR_DETAIL.mark, number: ['Car number', 10, CAR_NUMBER] } as const;

/** §7.1.2 */
export const QUERY87_DETAIL = defineLayout('detail', UNIT);

/** §7.1.3 */
const QUERY87_WAYBILL_DETAIL = defineLayout('detail', {
  ...UNIT,
  waybill: ['Waybill number', 6, DIGITS],
  waybillDate: ['Waybill date', 6, optionalTime('0', timeAs('YYMMDD'))],
});

const TYPE = fieldOf(QUERY87_GROUP, 'query');
const BY_CAR: GroupFormat = { layout: QUERY87_GROUP, detailLayout: () => QUERY87_DETAIL, facts: noFacts };
const BY_WAYBILL: GroupFormat = { ...BY_CAR, detailLayout: () => QUERY87_WAYBILL_DETAIL };

export const query87: Family = (text) => (capitals(text.slice(TYPE.start, TYPE.end)) === 'Q14' ? BY_WAYBILL : BY_CAR);
