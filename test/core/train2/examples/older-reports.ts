import { at } from '../feeds.ts';
import {
  ATSF,
  car,
  from,
  OFFER,
  offer,
  railinc,
  row,
  SHORTENED,
  sent,
  shortened,
  TRANSFER_REQUEST,
  train08,
} from './cells.ts';

const IN_1992 = { kind: 'movement', road: 'CSXT', splc: '123456', at: at('1992-02-28T22:08'), action: 'add' };
const waybill = (opening, city, state, stcc, route = '') =>
  row('*0001', opening, [city, 9], state, stcc, '080', '00000', ['Fambrands', 12], ['Fambrands', 12], route);

export const OLDER_EXAMPLES = [
  [
    '§2.1.6',
    sent(from('01'), '*0001ATSFBN  62620004021830', ...SHORTENED),
    shortened({
      kind: 'report',
      from: 'ATSF',
      to: 'BN',
      splc: '626200',
      at: at('2026-04-02T18:30'),
      side: 'delivery',
      action: 'add',
    }),
  ],
  [
    '§2.1.8',
    sent(from('31', 'BN'), '*0001ATSFBN  626200040208301', ...SHORTENED),
    shortened({ at: at('2026-04-02T08:30'), side: 'receipt', action: 'delete' }),
  ],
  [
    '§4.2.1',
    sent(from('02'), '*00010708547500040823', ...SHORTENED),
    shortened({ kind: 'movement', event: 90, road: 'ATSF', splc: '547500', at: at('2026-04-08T23:00'), action: 'add' }),
  ],
  [
    '§4.3.1',
    sent(from('32'), '*000109102164330407221', ATSF),
    [{ event: 90, splc: '216433', at: at('2026-04-07T22:00'), action: 'delete' }],
  ],
  [
    '§3.1.4',
    sent(from('03'), '*00011162620004011530SLSF111031L'),
    [
      {
        kind: 'movement',
        car: car('SLSF 111031'),
        status: 'L',
        event: 11,
        road: 'ATSF',
        splc: '626200',
        at: at('2026-04-01T15:30'),
        action: 'add',
      },
    ],
  ],
  [
    '§3.1.4 at its shortest',
    sent(from('03'), '*00014562620004011530TP9E'),
    [{ car: car('TP 9'), event: 45, status: 'U' }],
  ],
  ['§3.1.5', sent(from('03'), '*00011162620004011530', ...SHORTENED), shortened({ event: 11, road: 'ATSF' })],
  [
    '§3.1.11',
    sent(from('33'), '*000111626200040115301SLSF111032L'),
    [{ car: car('SLSF 111032'), event: 11, action: 'delete' }],
  ],
  ['§3.1.12', sent(from('33'), '*000111626200040115302', ...SHORTENED), shortened({ event: 11, action: 'add' })],
  ['§3.1.8', sent(from('08'), train08('06', '2', 'Q27PW'), ...SHORTENED), shortened({ ...IN_1992, event: 6 })],
  [
    '§3.1.7 at its shortest',
    sent(from('08'), train08('16', '1').slice(0, 28), ATSF),
    [{ ...IN_1992, event: 16, action: 'delete' }],
  ],
  [
    '§3.1.9',
    sent(from('08'), train08('10'), '+CSXT001234L:7A:011', '+"56E: Z:999', '+"57E'),
    ['1234', '56', '57'].map((number) => ({ ...IN_1992, event: 10, car: car(`CSXT ${number}`) })),
  ],
  [
    '§5.4.4',
    sent(from('08'), train08('85'), '+CSXT001234L:::9203010001NS  :E9203050600', '+"56L:::9203010001NS  '),
    [
      {
        ...TRANSFER_REQUEST,
        type: 85,
        car: car('CSXT 1234'),
        start: IN_1992.at,
        endA: at('1992-03-01T00:01'),
        statusB: 'E',
        endB: at('1992-03-05T06:00'),
      },
      { ...TRANSFER_REQUEST, car: car('CSXT 56'), endB: null },
    ],
  ],
  [
    '§5.4.4 delete',
    sent(from('08'), train08('81', '1'), '+CSXT001234L'),
    [{ ...TRANSFER_REQUEST, action: 'delete', responsible: '', endA: null }],
  ],
  ['§5.9.3', sent(from('08'), offer('82'), ATSF), [{ ...OFFER, type: 82 }]],
  [
    '§5.10.3 as sent',
    sent(from('08'), train08('83'), '+CSXT001234L:::0000000000NS  '),
    [{ kind: 'offer', type: 83, holder: 'CSXT', responsible: 'NS' }],
  ],
  ['§5.11.1', sent(railinc('26'), offer('82'), ATSF), [{ ...OFFER, type: 82, relayed: true }]],
  ['§5.11.3', sent(railinc('29'), offer('89'), ATSF), [{ ...OFFER, type: 89, relayed: true }]],
  [
    '§9.7',
    sent(
      from('06'),
      waybill('007699147606281305000000    2CM504713', 'Bismark', 'ND', '3312839'),
      '+BN  0000615025L',
      '+"7',
    ),
    [
      { kind: 'waybill', car: car('BN 615025'), stcc: '3312839', start: at('2026-06-28T13:05'), end: null },
      { car: car('BN 7') },
    ],
  ],
  [
    '§9.9',
    sent(from('06'), '*0001119001246105271510000000    1  185400', '+CR  0000230587L'),
    [{ kind: 'waybill', stcc: '', start: at('2026-05-27T15:10') }],
  ],
  [
    '§9.11 format 2',
    sent(
      from('06'),
      waybill('219001246105271506381280BRC 2  185400', 'Sacrament', 'CA', '2085125', '381248CNW 381248UP  '),
      '+CR  0000230587L',
    ),
    [{ stcc: '2085125' }],
  ],
  [
    '§9.11 format 4',
    sent(from('06'), waybill('480200142106060905553200CNW 2  874430', 'Buffalo', 'NY', '0000000'), '+CR  0000230587E'),
    [],
  ],
];
