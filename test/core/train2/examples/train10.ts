import { at } from '../feeds.ts';
import {
  A_CAR,
  ATSF,
  car,
  from,
  OFFER,
  offer,
  row,
  SHORTENED,
  sent,
  shortened,
  TRANSFER_REQUEST,
  train10,
} from './cells.ts';

const IN_1996 = { at: at('1996-08-22T06:29'), splc: '380000', zone: 'EDT', intermodal: true, relayed: false };
const INTERCHANGE = { kind: 'report', ...IN_1996, ...A_CAR, from: 'UP', to: 'CSXT', haulageCode: null };
const MOVEMENT = { kind: 'movement', ...IN_1996, ...A_CAR, road: 'CSXT', action: 'add' };
const SHIPMENT = row('+ATSF117043L', ['74890100150363199421', 40], 'FEDEX');

export const TRAIN10_EXAMPLES = [
  [
    '§2.1.1 delivery',
    sent(from('10'), train10('', '40', '1', 'UP  CSXT'), ATSF),
    [{ ...INTERCHANGE, side: 'delivery', action: 'delete' }],
  ],
  [
    '§2.1.1 receipt',
    sent(from('10'), train10('', '41', '2', 'UP  NS', 'Q27PW', ''), ATSF),
    [{ ...INTERCHANGE, to: 'NS', side: 'receipt', action: 'add', zone: null, intermodal: false }],
  ],
  [
    '§11 receipt',
    sent(from('10'), train10('', '50', 'C', 'UP  CSXT'), ATSF),
    [{ ...INTERCHANGE, side: 'receipt', action: 'haulage', haulageCode: 'C' }],
  ],
  ['§11 rebill', sent(from('10'), train10('CSXT', '50', '2', ''), ATSF), [{ ...MOVEMENT, event: 50 }]],
  ['§2.1.2', sent(from('10'), train10('', '70', '2', 'UP  CSXT20200304')), []],
  [
    '§2.1.3',
    sent(from('10'), train10('CSXT', '06', '1', '', 'AB47WX', ':NESTY'), ATSF, '+CNW 008425E'),
    [
      { ...MOVEMENT, event: 6, action: 'delete', zone: 'EST', intermodal: false },
      { car: car('CNW 8425'), status: 'E' },
    ],
  ],
  [
    '§2.1.4 shipper reject',
    sent(from('10'), train10('CSXT', '45', '2', ''), ATSF),
    [{ ...MOVEMENT, event: 45, status: 'U' }],
  ],
  [
    '§2.1.4 car grade',
    sent(from('10'), train10('CSXT', '46', '2', ''), '+ATSF117043E'),
    [{ ...MOVEMENT, event: 46, status: 'U' }],
  ],
  ['§2.1.5 with two roads', sent(from('10'), train10('', '44', '2', 'UP  CSXT'), SHIPMENT, ATSF), []],
  ['§2.1.5 with one', sent(from('10'), train10('CSXT', '45', '2', ''), SHIPMENT), []],
  [
    '§3.1.3',
    sent(from('10'), train10('CSXT', '67', '2', ''), '+ATSF0000117043LCSXT0000947891'),
    [{ ...MOVEMENT, event: 67 }],
  ],
  ['§4.1.1', sent(from('10'), train10('CSXT', '90', '2', '0708'), ATSF), [{ ...MOVEMENT, event: 90 }]],
  [
    '§4.2.2 in a TRAIN10',
    sent(from('10'), train10('CSXT', '16', '2', '', '', ''), ...SHORTENED),
    shortened({ event: 16 }),
  ],
  [
    '§5.4.2',
    sent(
      from('10'),
      train10('CSXT', '80', '2', ''),
      '+CSXT0000123456L199709010001NS  E199709050600',
      '+CSXT0000000007L199709010001NS  ',
    ),
    [
      {
        ...TRANSFER_REQUEST,
        type: 80,
        car: car('CSXT 123456'),
        splc: '380000',
        start: IN_1996.at,
        endA: at('1997-09-01T00:01'),
        statusB: 'E',
        endB: at('1997-09-05T06:00'),
      },
      { ...TRANSFER_REQUEST, car: car('CSXT 7'), statusB: null, endB: null },
    ],
  ],
  ['§5.9.1 as its table has it', sent(from('10'), offer('86'), ATSF), [{ ...OFFER, type: 86 }]],
  [
    '§5.9.1 as it is described',
    sent(from('10'), offer('82', '380000000', '200102161445'), ATSF),
    [{ ...OFFER, type: 82 }],
  ],
  ['§5.9.1 with only the SPLC long', sent(from('10'), offer('89', '380000000'), ATSF), [{ ...OFFER, type: 89 }]],
  [
    '§5.9.1 with only the year long',
    sent(from('10'), offer('83', '380000', '200102161445'), ATSF),
    [{ ...OFFER, type: 83 }],
  ],
  [
    '§2.1.3 for Rule 15',
    sent(from('10'), train10('BOCT', '83', '2', ''), ATSF),
    [{ ...OFFER, type: 83, at: IN_1996.at, responsible: '' }],
  ],
];
