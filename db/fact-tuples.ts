import type { Car } from '../core/car.ts';
import type { CarFact, FactKind, FactOf } from '../core/facts.ts';

type Field<Kind extends FactKind> = Exclude<keyof FactOf<Kind>, 'kind' | 'car' | 'source'>;

const SENT = ['line', 'sentAt', 'messageNumber', 'groupNumber'] as const;
const MOVE = [...SENT, 'at', 'from', 'to', 'splc', 'status', 'code'] as const;
const EVENT = [...SENT, 'at', 'splc', 'status', 'zone', 'intermodal', 'relayed', 'action'] as const;
const TRANSFER = [
  ...SENT,
  'type',
  'action',
  'holder',
  'responsible',
  'splc',
  'start',
  'statusA',
  'endA',
  'statusB',
  'endB',
] as const;

/** A fact is stored as a JSON array: its kind's place in this table, then these fields. */
const FIELDS = {
  advice: MOVE,
  overruled: [...MOVE, 'officialAt'],
  transfer: TRANSFER,
  mileage: ['line', 'road', 'month', 'loadedMiles', 'emptyMiles', 'removed'],
  statement: [
    'line',
    'payer',
    'month',
    'hours',
    'cents',
    'startHour',
    'endHour',
    'loadedMiles',
    'emptyMiles',
    'reference',
    'type',
  ],
  report: [...EVENT, 'from', 'to', 'side', 'haulageCode'],
  movement: [...EVENT, 'road', 'event'],
  claim: [...TRANSFER, 'relayed'],
  offer: [...SENT, 'type', 'action', 'holder', 'responsible', 'splc', 'at', 'status', 'relayed'],
  rejection: [
    ...SENT,
    'road',
    'subject',
    'event',
    'at',
    'splc',
    'from',
    'to',
    'originalDay',
    'originalMessageNumber',
    'originalGroupNumber',
    'exceptions',
  ],
  waybill: ['line', 'stcc', 'start', 'end', 'sent', 'removed'],
  ddct: ['line', 'rule', 'road', 'action', 'at', 'removed'],
} as const satisfies { [Kind in FactKind]: readonly Field<Kind>[] };

type Unlisted = { [Kind in FactKind]: Exclude<Field<Kind>, (typeof FIELDS)[Kind][number]> }[FactKind];

/** Fails to compile when a fact has a field that the table leaves out. */
const KINDS: [Unlisted] extends [never] ? FactKind[] : Unlisted = Object.keys(FIELDS) as FactKind[];

export function encodeFact(fact: CarFact): string {
  const tuple: unknown[] = [KINDS.indexOf(fact.kind)];
  for (const field of FIELDS[fact.kind]) tuple.push(fact[field as keyof CarFact]);
  return JSON.stringify(tuple);
}

/** `tuples` are encoded facts with commas between them. */
export function decodeFacts(car: Car, source: number, tuples: string, into: CarFact[]): void {
  for (const tuple of JSON.parse(`[${tuples}]`) as [number, ...unknown[]][]) {
    const kind = KINDS[tuple[0]] as FactKind;
    const fact: Record<string, unknown> = { kind, car, source };
    let index = 0;
    for (const field of FIELDS[kind]) fact[field] = tuple[++index];
    into.push(fact as unknown as CarFact);
  }
}
