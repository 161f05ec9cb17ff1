/** Why LCS issued an advice (§6.4.3). */
export const DATA_TYPE_MEANINGS = {
  B: 'both roads reported it, more than four hours apart, so the time was split',
  C: 'the receiving road accepted liability',
  D: "it rests on the delivering road's report alone",
  E: 'notice that a haulage move began',
  F: 'notice that a haulage move ended',
  G: 'neither road reported it, so LCS inferred it from later events',
  H: 'the car was still on hand when the month ended',
  I: 'the report was illogical, so no interchange took place',
  K: 'a Rule 15 transfer ended',
  L: 'haulage began, and liability passed to the road with haulage rights',
  M: 'haulage ended, and liability returned to the road moving the car',
  O: 'the delivering road reported it, at a junction where only one road reports',
  P: 'the receiving road reported it, at a junction where only one road reports',
  Q: 'LCS ended haulage after 60 days or repeated changes of load',
  R: "it rests on the receiving road's report alone",
  S: 'the car changed hands, but liability stayed with the delivering road',
  T: 'LCS inferred a highway (TRUK) interchange that nobody reported',
  V: 'both roads reported it, and their times agree',
  W: 'both roads reported it, within four hours of each other',
  Z: 'LCS paired a move out to the highway (TRUK) with the move back in',
};

export const STATUS_MEANINGS = { L: 'loaded', E: 'empty', U: 'not known' };

/** The report types of a TRAIN28 (§5.6.1, §5.7.1, §5.11.5). */
export const TRANSFER_TYPE_MEANINGS = {
  80: 'Rule 5, terminal switch',
  81: 'Rule 5, intermediate switch',
  82: 'Rule 15, posted because the delinquent road did not answer in time',
  83: 'Rule 15, liability goes back to the holding road',
  84: 'Rule 5, intermediate switch next to another intermediate switch',
  85: 'Rule 5, terminal switch next to an intermediate switch',
  86: 'Rule 15, accepted by the delinquent road',
  96: 'Rule 4 transfer',
};

/** The edit exception codes (§15). */
export const EXCEPTION_MEANINGS = {
  '00': 'more exceptions than the record has room for',
  '01': 'invalid start character',
  '02': 'invalid entry',
  '03': 'invalid date or time',
  '04': 'missing data',
  '05': 'invalid sequence',
  '06': 'invalid count',
  '07': 'not numeric',
  '08': 'not alphabetic',
  '09': 'no such entry on file',
  '10': 'the road may not report this event',
  '11': 'the roads have no junction at this SPLC',
  '12': 'clashes with an entry that has the same identity',
  '13': 'the message can no longer be sent again',
  '14': 'message too long',
  '15': 'too many cars in one query',
  '16': 'delivery reported after the receipt had been advised',
  '17': "delivery reported late, so the receipt's time stands",
  '18': 'an earlier Early Warning letter is still open',
  '19': 'illogical Early Warning inspection',
  '20': 'the road may not change the inspection code',
  '21': 'TRUK interchange of a unit that is no trailer or container',
  '22': 'invalid record length',
  '23': 'invalid transportation codes',
  '24': 'master file unavailable',
  '25': 'car not registered in Umler',
  '26': 'too late to delete, as the event is over 120 hours old',
  '31': 'high car number below the low one',
  '32': 'more than 1,500 cars in a series',
  '33': 'invalid combination of trace parameters',
  '34': 'the fleet still has cars',
  '35': 'invalid range',
  '40': 'transfer longer than the hours allowed',
  '41': 'transfer reported too late',
  '42': 'transfer outside the inbound and outbound interchanges',
  '43': 'transfer overlaps or repeats another',
  '44': 'the trace has expired',
  '50': 'no such transfer to delete',
  '51': 'no interchange puts the car on the switch road',
  '89': 'the receiving road says it can take the cars',
  '99': 'transmission failure',
} as const;

export type ExceptionCode = keyof typeof EXCEPTION_MEANINGS;

/** `exception 03, invalid date or time`. An error reply may bring a code that §15 lacks. */
export function formatException(code: string): string {
  const known = Object.hasOwn(EXCEPTION_MEANINGS, code);
  return `exception ${code}, ${known ? EXCEPTION_MEANINGS[code as ExceptionCode] : 'which the manual does not list'}`;
}

/** Why a shipper refused a car (§12). */
export const REJECT_MEANINGS: Record<string, string> = {
  A: 'dirty',
  B: 'infested',
  C: 'contaminated',
  D: 'grade too low for the load',
  E: 'grade differs from the one on file',
  F: 'car differs from its Umler record',
  G: 'never ordered',
  H: 'ordered but not used',
  I: 'faulty doors',
  J: 'faulty floor',
  K: 'faulty roof',
  L: 'faulty lining',
  M: 'faulty hatch covers',
  N: 'faulty outlet gates',
  O: 'faulty bulkheads',
  P: 'faulty refrigeration',
  Q: 'another mechanical fault',
  R: 'rust',
  U: 'another or unknown reason',
};

/** Why a car is in bad order (§14). */
export const BAD_ORDER_MEANINGS: Record<string, string> = {
  A: 'body',
  B: 'brakes',
  C: 'cleaning',
  D: 'derailment or accident',
  E: 'doors',
  F: 'draft system',
  G: 'lining or coating',
  H: 'the load needs attention',
  I: 'load restraints',
  J: 'mechanical inspection',
  K: 'refrigeration',
  L: 'safety appliances',
  M: 'trucks',
  N: 'underframe',
  O: 'wheels',
  P: 'on its way to a shop for inspection',
  Y: 'a new estimate of the repair time',
  Z: 'released from bad order',
};

/** A TRAIN76 and the reply to a query abbreviate reasons A to P (§14.1). */
export const BAD_ORDER_ABBREVIATIONS: Record<string, string> = Object.fromEntries(
  'BODY BRAK CLEN DERL DOOR DRAF LINE LOAD LDEV INSP COOL SAFE TRUK UFRM WHEL SEND'
    .split(' ')
    .map((abbreviation, index) => [abbreviation, Object.values(BAD_ORDER_MEANINGS)[index] as string]),
);

/** The grades of box cars, gondolas and covered hoppers (§13). */
export const GRADE_MEANINGS: Record<string, string> = {
  A: 'the best condition',
  B: 'sound, with some wear',
  C: 'fit for rough freight',
  D: 'a gondola below grade C',
  E: 'faulty doors',
  H: 'faulty floor',
  I: 'faulty wall',
  J: 'faulty roof',
  K: 'contaminated',
  L: 'grade A or B, but not watertight',
  M: 'load restraints missing or faulty',
  N: 'has held ruminant protein',
  R: 'dirty, says the shipper',
  T: 'clean and sound, says the receiver',
  U: 'unfit for loading',
  X: 'grade A, but holds refuse',
  Y: 'grade B, but holds refuse',
  Z: 'grade C, but holds refuse',
};

/** Where a TRAIN10 report came from (§2.1.1). */
export const SOURCE_MEANINGS = {
  A: 'a tag reader',
  C: 'the customer service center',
  I: 'an EDI 322 message',
  O: "the locomotive's computer",
  P: 'a program',
  Y: 'the yard or terminal',
  Z: 'another source',
} as const;

const ZONE_NAMES = {
  T: 'Atlantic',
  E: 'Eastern',
  C: 'Central',
  M: 'Mountain',
  P: 'Pacific',
  A: 'Alaska',
  N: 'Newfoundland',
};

/** The time zone indicators (§2.1.1). */
export const ZONE_MEANINGS: Record<string, string> = Object.fromEntries(
  Object.entries(ZONE_NAMES).flatMap(([letter, name]) => [
    [`${letter}ST`, `${name} standard time`],
    [`${letter}DT`, `${name} daylight time`],
  ]),
);

/** A number that is out of sequence is noted, and its report is still taken (§4.5.1). */
export const OUT_OF_SEQUENCE = '05';
