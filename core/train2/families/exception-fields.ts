// An exception such as G04-11 names a field by its number in the message that was at fault, not in the reply.
import { formatException } from '../../records/codes.ts';
import { BOUNDARY_CROSSING, isInterchangeType, isRule5Type, isRule15Type } from './event-fields.ts';

/** The names of a record's fields, in order. */
type Names = readonly string[];
type Fields = Record<'G' | 'D', Names>;

const names = (...lists: string[]): Names => lists.join(', ').split(', ');

const GROUP = 'start character, group number';
const CAR = 'start character, car initial, car number, status';
const EVENT = `${GROUP}, reporting road, location (SPLC), date, time, report type, action code`;
const TRAIN10 = `${EVENT}, train, event source`;
const TRAIN10_TAIL = 'reserved field, delimiter, intermodal indicator, time zone, advance indicator';
const TRACE = `${GROUP}, record type, action code, events to send, trace identifier, addressee`;

/** §5.9.1, §5.9.3 */
const OFFER: Fields = {
  G: names(
    `${GROUP}, holding road, junction (SPLC), offer date, offer time, report type, action code, delimiter, train`,
    "responsible road, delimiter, authorization number, offering road's officer, receiving road's officer",
    "offering road's telephone, receiving road's telephone, reserved field",
  ),
  D: names(CAR),
};

/** §2.1.1, §3.1.1 to §3.1.3, §4.1.1, §5.4.1, §5.4.2 */
function train10Fields(event: number | null): Fields {
  if (isRule15Type(event)) return OFFER;
  if (event === null) return { G: names(TRAIN10), D: names(CAR) };
  if (isInterchangeType(event) || event === 50 || event === 70) {
    return { G: names(TRAIN10, 'from road, to road', TRAIN10_TAIL), D: names(CAR) };
  }
  if (event === BOUNDARY_CROSSING) return { G: names(TRAIN10, 'from region, to region', TRAIN10_TAIL), D: names(CAR) };
  const more = isRule5Type(event)
    ? 'end of part A, responsible road, part B status, end of part B'
    : "conveying car's initial, conveying car's number";
  return { G: names(TRAIN10, TRAIN10_TAIL), D: names(CAR, more) };
}

/** §3.1.7 to §3.1.9, §5.4.3, §5.4.4 */
function train08Fields(event: number | null): Fields {
  if (isRule15Type(event)) return OFFER;
  if (event === null) return { G: names(EVENT), D: names(CAR) };
  if (isRule5Type(event)) {
    const parts = 'end of part A, responsible road, delimiter, part B status, end of part B';
    return {
      G: names(EVENT, 'delimiter, train, delimiter, reserved field'),
      D: names(CAR, 'delimiter, delimiter, delimiter', parts),
    };
  }
  return {
    G: names(EVENT, 'train, reserved field'),
    D: names(CAR, 'delimiter, car hire rule, bad order reason, delimiter, hours to repair'),
  };
}

/** By the type of the reply. */
const FIELDS: Record<string, Fields | ((event: number | null) => Fields)> = {
  TRAIN50: train10Fields,
  // §2.1.6, §2.1.8
  TRAIN51: { G: names(GROUP, 'from road, to road, junction (SPLC), date, time, action code'), D: names(CAR) },
  // §4.2.1
  TRAIN52: { G: names(GROUP, 'from region, to region, crossing point (SPLC), date and hour'), D: names(CAR) },
  // §3.1.4 and §3.1.11 number their fields differently, and the reply does not say which it answers.
  TRAIN53: {
    G: names(
      GROUP,
      'report type, location (SPLC), date or time, car initial (time in a TRAIN33), car number (action code in a TRAIN33)',
      'status (car initial in a TRAIN33), car number, status',
    ),
    D: names(CAR),
  },
  // §9.5
  TRAIN56: {
    G: names(
      GROUP,
      "format type, billing road, waybill number, waybill date and time, second road's junction (SPLC), second road",
      'action code, movement code, origin (SPLC), destination city, destination state, commodity (STCC), weight',
      'repetitive waybill code, shipper, consignee',
      ...Array.from(
        { length: 11 },
        (_, index) => `junction of road ${index + 3} in the route, road ${index + 3} in the route`,
      ),
    ),
    D: names(CAR),
  },
  // §8.4. From the tenth on, a field's number depends on a record type that the reply does not repeat.
  TRAIN57: { G: names(TRACE, 'start of the trace, end of the trace'), D: [] },
  TRAIN58: train08Fields,
  // §8.1.6, §8.1.7
  TRAIN98: {
    G: names(TRACE, "addressee's sub-address, start of the trace, end of the trace, output format"),
    D: names('start character, parameter code, parameter value'),
  },
  // §7.2.1
  REPLY87: {
    G: names(GROUP, 'query type, limit'),
    D: names('start character, car initial, car number, waybill number, car, number of cars, waybill date'),
  },
};

/** A sentence for each exception. `event` is the report type that the reply repeats, if it does. */
export function explainExceptions(type: string, event: number | null, exceptions: readonly string[]): string[] {
  const known = FIELDS[type === 'SWRPY87' ? 'REPLY87' : type];
  const fields = typeof known === 'function' ? known(event) : known;
  return exceptions.map((exception) => {
    const level = exception.startsWith('G') ? 'G' : 'D';
    const record = level === 'G' ? 'group' : 'detail';
    const [field = '', code = ''] = exception.split('-');
    const number = Number(field.slice(1));
    if (number === 0 && code === '00')
      return `The fault is in another record, or there are more than fit here (${exception}).`;
    if (number === 0) return `Railinc found fault with the ${record} as a whole: ${formatException(code)}.`;
    const name = fields?.[level][number - 1];
    const what = name ? `field ${field}, the ${name}` : `field ${field} of the ${record}`;
    return `Railinc found fault with ${what}: ${formatException(code)}.`;
  });
}
