/** `located` says that the event shows where a car was, and so on whose line. */
type EventRow = readonly [code: string, name: string, located: boolean];

/**
 * The event code table (§11, §11.1), by report type. Types 42 to 45 also stand for the interchange of an end-of-train
 * device, and 50 for a receipt, but only in a record that names two roads. §2.1.1 adds 41, and §2.1.2 adds 70.
 */
const EVENTS: Record<number, EventRow> = {
  1: ['RLOD', 'loaded release', true],
  2: ['PFPS', 'pull from a customer', true],
  3: ['RMTY', 'empty release', true],
  4: ['RRFS', 'release from storage to the owner', true],
  5: ['ARRI', 'arrival at destination', true],
  6: ['ARIL', 'arrival in transit', true],
  7: ['PACT', 'placement', true],
  8: ['ABNO', 'arrival not ordered in', true],
  9: ['PCON', 'constructive placement', true],
  10: ['BOHR', 'bad order with reason or repair time', true],
  11: ['BHVY', 'heavy bad order', true],
  12: ['PLLT', 'placement on a lease track before delivery', true],
  13: ['BLGT', 'light bad order', true],
  14: ['BADO', 'bad order', true],
  15: ['BFRM', 'release from bad order', true],
  16: ['DFLC', 'departure', true],
  17: ['STPL', 'storage for a coming load', true],
  18: ['STEA', 'storage under 49 CFR 1039.14', true],
  19: ['STSU', 'storage as surplus', true],
  20: ['STEX', 'eligibility for storage', true],
  21: ['STUN', 'storage as unserviceable', true],
  22: ['PLLF', 'placement on a lease track after a pull', true],
  23: ['STSE', 'seasonal storage', true],
  24: ['HMIS', 'hold for billing or disposition', true],
  25: ['OSTH', 'release from storage or hold', true],
  26: ['NOBL', 'hold without billing', true],
  27: ['RFLT', 'release from a lease track', true],
  28: ['AINV', 'inventory move', true],
  29: ['PFLT', 'pull from a lease track', true],
  30: ['AETA', 'estimated arrival', false],
  31: ['RTOI', "move home on the owner's orders", true],
  32: ['AETI', 'advance notice of interchange', false],
  33: ['RTPO', 'move to the pool operator', true],
  34: ['UNSC', 'failure to schedule', true],
  35: ['RTAA', 'move under a directive', true],
  36: ['HHAR', 'highway arrival', true],
  37: ['HADR', 'highway departure', true],
  38: ['HIGT', 'in-gate with no trucker', true],
  39: ['HOGT', 'out-gate with no trucker', true],
  40: ['ICHD', 'interchange delivery', true],
  41: ['ICHR', 'interchange receipt', true],
  42: ['IGTI', 'in-gate from a rail interchange', true],
  43: ['IGTR', 'in-gate from a rail terminal', true],
  44: ['NOTP', 'notice to the consignee', true],
  45: ['REJS', 'rejection by the shipper', true],
  46: ['CGIP', 'grade inspection', true],
  47: ['CGRD', 'grade by waybill', false],
  48: ['OGTI', 'out-gate to a rail interchange', true],
  49: ['OGTR', 'out-gate to a rail terminal', true],
  50: ['REBL', 'rebill', true],
  59: ['FTBO', 'flat car to bad order', true],
  60: ['FFBO', 'flat car from bad order', true],
  61: ['LTTO', 'transfer of lading in', true],
  62: ['LTFR', 'transfer of lading out', true],
  63: ['PLJI', 'placement at a joint industry', true],
  64: ['MAWY', 'highway move within a terminal', true],
  65: ['MOTR', 'highway arrival within a terminal', true],
  66: ['PUJI', 'pull from a joint industry', true],
  67: ['RAMP', 'ramping', true],
  68: ['DRMP', 'deramping', true],
  70: ['', 'train interchange', false],
  74: ['HEMB', 'embargo hold', true],
  75: ['REMB', 'release from embargo', true],
  76: ['EQOR', 'order to place', false],
  77: ['LDCH', 'mounting on a chassis', true],
  78: ['ULCH', 'lifting off a chassis', true],
  79: ['SWAP', 'change of chassis', true],
  80: ['CH80', 'terminal switch transfer', false],
  81: ['CH81', 'intermediate switch transfer', false],
  82: ['CH82', 'offer under Rule 15', false],
  83: ['CH83', 'return under Rule 15', false],
  84: ['CH84', 'intermediate switch transfer next to an intermediate switch', false],
  85: ['CH85', 'terminal switch transfer next to an intermediate switch', false],
  86: ['CH86', 'acceptance under Rule 15', false],
  89: ['CH89', 'denial under Rule 15', false],
  90: ['BXNG', 'boundary crossing', true],
  99: ['PASL', 'passing', true],
  7099: ['PSLA', 'passing seen by a detector', true],
  9002: ['DFOL', 'intermodal departure from origin', true],
};

/** Whether an event shows that a car was on the reporting road. A type that the table lacks does not. */
export function locates(event: number): boolean {
  return EVENTS[event]?.[2] ?? false;
}

/** `loaded release`, for sentences. */
export function eventName(event: number): string {
  return EVENTS[event]?.[1] ?? `event of type ${String(event).padStart(2, '0')}`;
}

/** `RLOD`, or blank for a type that has no code. */
export function eventCode(event: number): string {
  return EVENTS[event]?.[0] ?? '';
}

/** The report type of each four-letter code. §11's first column prints BHVY as BHVV. */
export const EVENTS_BY_CODE: ReadonlyMap<string, number> = new Map([
  ...Object.entries(EVENTS).flatMap(([event, [code]]) => (code === '' ? [] : [[code, Number(event)] as const])),
  ['BHVV', 11],
]);
