// The segments of a 414, Rail Carhire Settlements, in releases 4010 to 5030.
import type { StatementLine } from '../records/facts.ts';

/** An element's key, its name and, for a code, what its values mean. */
export type ElementSpec = readonly [key: string, name: string, codes?: Readonly<Record<string, string>>];

export const PURPOSE = { allowance: '31', deduction: '32' } as const;
export const LEVEL = { detail: '1', noDetail: '2', summary: '9' } as const;

/** What each account description (CTC10) is on a statement. */
// biome-ignore format: a table
export const LINE_TYPES: Readonly<Record<string, StatementLine['type']>> = {
  '': 'hire', 1: 'hire', 2: 'adjustment', 3: 'adjustment', 6: 'adjustment', 7: 'reclaim', 8: 'reclaim', 9: 'reclaim',
};

/** CV14, by the penalty's percentage. */
export const PENALTY_CODES: Readonly<Record<number, string>> = { 10: '1', 15: '2', 20: '3', 30: '4' };

// biome-ignore format: a table
export const SEGMENTS: Readonly<Record<string, readonly [title: string, ...ElementSpec[]]>> = {
  ISA: ['Interchange header',
    ['authorizationQualifier', 'Authorization qualifier'], ['authorization', 'Authorization'],
    ['securityQualifier', 'Security qualifier'], ['security', 'Security'],
    ['originQualifier', 'Sender qualifier'], ['origin', 'Sender'],
    ['destinationQualifier', 'Receiver qualifier'], ['destination', 'Receiver'],
    ['date', 'Date'], ['time', 'Time'], ['standard', 'Standard'], ['release', 'Release'], ['number', 'Control number'],
    ['acknowledgment', 'Acknowledgment requested'], ['usage', 'Usage', { P: 'production', T: 'test' }],
    ['componentSeparator', 'Component separator']],
  GS: ['Group header',
    ['function', 'Function', { CR: 'car hire settlements' }], ['origin', 'Sender'], ['destination', 'Receiver'],
    ['date', 'Date'], ['time', 'Time'], ['number', 'Control number'], ['agency', 'Agency'], ['release', 'Release']],
  ST: ['Set header', ['set', 'Transaction set', { 414: 'rail car hire settlements' }], ['number', 'Control number']],
  LEQ: ['Lease'],
  CTC: ['Car hire control',
    ['payer', 'User'], ['owner', 'Owner'],
    ['level', 'Detail or summary', { 1: 'detail', 2: 'summary with no detail', 9: 'summary' }],
    ['accountType', 'Account type'],
    ['purpose', 'Purpose', { '00': 'original', '05': 'replacement', '07': 'duplicate', 31: 'allowance', 32: 'deduction' }],
    ['allowedYear', 'Year allowed'], ['allowedMonth', 'Month allowed'],
    ['earnedYear', 'Year earned'], ['earnedMonth', 'Month earned'],
    ['description', 'Account description', {
      1: 'current hire', 2: 'first adjustment', 3: 'prior adjustment', 6: 'registration adjustment',
      7: 'initial reclaim', 8: 'supplemental reclaim', 9: 'counter reclaim' }]],
  CIC: ['Car',
    ['mark', 'Car initial'], ['number', 'Car number'], ['carType', 'Car type'], ['lastNumber', 'Last number of a range'],
    ['mechanicalCode', 'Mechanical code']],
  REF: ['Reference', ['qualifier', 'Qualifier'], ['reference', 'Reference'], ['description', 'Description']],
  LX: ['Line', ['number', 'Line number']],
  CHR: ['Rate',
    ['source', 'Rate source', { A: 'agreement', C: 'contract', T: 'tariff', U: 'Umler' }],
    ['ratedAs', 'Rated as', { TH: 'hours', TD: 'days', TR: 'time', DM: 'miles', MR: 'mileage', AR: 'appurtenance', FR: 'flat' }],
    ['rate', 'Rate']],
  CYC: ['Cycle', ['year', 'Year'], ['month', 'Month'], ['hour', 'Hour of the month'], ['splc', 'SPLC'], ['road', 'Road'], ['pool', 'Pool']],
  PRI: ['Tariff'],
  L7A: ['Contract'],
  PI: ['Price authority'],
  CUR: ['Currency', ['party', 'Party'], ['currency', 'Currency'], ['exchangeRate', 'Exchange rate']],
  CV: ['Amount',
    ['status', 'Load status', { L: 'loaded', E: 'empty', T: 'total' }], ['action', 'Payment action'], ['carGroup', 'Car type group'],
    ['unit', 'Time unit', { H: 'hours', A: 'appurtenance hours', D: 'days' }], ['units', 'Time units'],
    ['mileageSettlement', 'Mileage settlement'], ['loadedMiles', 'Loaded miles'], ['emptyMiles', 'Empty miles'],
    ['amount', 'Total amount'], ['timeAmount', 'Time amount'], ['mileageAmount', 'Mileage amount'],
    ['appurtenanceAmount', 'Appurtenance amount'], ['penalty', 'Penalty amount'],
    ['penaltyCode', 'Penalty code', { 0: 'none', 1: '10%, trailer', 2: '15%, car', 3: '20%, trailer', 4: '30%, car', 5: 'none' }]],
  SE: ['Set trailer', ['count', 'Segment count'], ['number', 'Control number']],
  GE: ['Group trailer', ['count', 'Set count'], ['number', 'Control number']],
  IEA: ['Interchange trailer', ['count', 'Group count'], ['number', 'Control number']],
};

export function specOf(id: string, position: number): ElementSpec | undefined {
  return SEGMENTS[id]?.[position] as ElementSpec | undefined;
}

/** As X12 guides write it: `CTC03`. */
export function elementId(id: string, position: number): string {
  return `${id}${String(position).padStart(2, '0')}`;
}
