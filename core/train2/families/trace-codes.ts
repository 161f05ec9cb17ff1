/** What a TRAIN17 asks to be sent (§8.4.1, §8.4.3). */
export const OUTPUT_MEANINGS = {
  A: 'interchanges',
  B: 'boundary crossings',
  C: 'movements',
  D: 'interchanges and boundary crossings',
  E: 'interchanges and movements',
  F: 'every event',
  G: 'the last location, in a batch',
  H: 'bad orders',
  J: 'every event of every waybill, in a batch',
  K: 'every event of one waybill, in a batch',
};

export const ENTRY_MEANINGS = {
  1: 'trace by waybill',
  2: 'roads to leave out of a trace',
  3: 'trace of a car series',
  4: 'trace of a pool',
  6: "trace of a mark's cars, with no waybill needed",
};

/** §8.4.3 */
export const SERIES_MEANINGS = {
  777777: 'under record type 6, the cars that the mark owns',
  888888: 'under record type 6, the cars that the mark leases',
  999999: 'under record type 6, the cars that the mark owns or leases',
};

/** §8.1.6 */
export const REGISTRATION_MEANINGS: Record<string, string> = {
  1: 'deletes a registration',
  2: 'adds a registration',
  8: 'asks about a registration',
  9: 'answers a question about a registration',
  A: 'registers a fleet',
  B: 'sets conditions for a fleet',
  C: 'cancels a fleet',
};

export const FORMAT_MEANINGS = {
  4: 'EDI 456',
  7: 'TRAIN76',
  Z: 'car location message, blank format',
  ...Object.fromEntries([...'ABCDEFG'].map((letter) => [letter, `car location message, format ${letter}`])),
};

/** §8.1.3. Only §8.1.2 names 17. */
export const PARAMETER_MEANINGS: Record<string, string> = {
  '00': 'description',
  '01': 'shipper',
  '02': 'consignee',
  '03': 'event',
  '04': 'origin city and state',
  '05': 'destination city and state',
  '06': 'pool',
  '07': 'car type',
  '08': 'commodity (STCC)',
  '09': 'mechanical designation',
  10: 'loaded or empty',
  11: 'fleet',
  12: 'owner',
  13: 'lessee',
  14: 'car initial',
  15: 'route, with junctions',
  16: 'care-of party',
  17: 'release-of party',
  18: 'billing road',
  19: 'transportation code',
  20: 'car grade',
  21: 'movement code or intermodal plan',
  22: 'origin (SPLC)',
  23: 'destination (SPLC)',
  24: 'car number',
  25: 'waybill number',
  26: 'who may maintain the fleet',
  27: "who may receive the fleet's events",
  28: "shipper's customer number",
  29: "consignee's customer number",
  31: "care-of party's customer number",
  32: 'a road in the route',
  33: 'every road in the route',
  34: 'reporting road',
  OR: 'another set of conditions follows',
};
