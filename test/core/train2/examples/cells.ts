import { parseCar } from '../../../../core/common/car.ts';
import { at, four } from '../feeds.ts';

export const car = (name) => parseCar(name);

/** A row of cells. A cell given as [text, width] is filled out with blanks. */
export const row = (...cells) => cells.map((cell) => (Array.isArray(cell) ? cell[0].padEnd(cell[1]) : cell)).join('');
export const blank = (width) => ['', width];

export const REPORT_HEADER = (type, origin = 'ATSF', sent = '2604080600') =>
  row('#', [origin, 8], '0001TRAIN', type, sent, [origin === 'RRDC' ? 'PVRR' : 'RRDC', 8], '/');

/** A message of one group, with a summary when it has details. */
export function sent(header, group, ...details) {
  return [header, group, ...details, ...(details.length > 0 ? [`=0001SUM${four(details.length)}`] : []), '$0001EOMæ'];
}

export const ATSF = '+ATSF117043L';
export const A_CAR = { car: car('ATSF 117043'), status: 'L' };
export const SHORTENED = [ATSF, '+"125467E', '+"000124L', '+CNW008425E', '+PC  012345L', '+TP1245E', '+"9L'];
export const shortened = (fact) =>
  ['ATSF117043L', 'ATSF125467E', 'ATSF124L', 'CNW8425E', 'PC12345L', 'TP1245E', 'TP9L'].map((name) => ({
    ...fact,
    car: car(name.slice(0, -1)),
    status: name.at(-1),
  }));

export const train10 = (road, type, action, middle, train = 'Q27PW', tail = ':YEDTY') =>
  row('*0001', [road, 4], '380000000', '199608220629', type, action, [train, 10], 'A', [middle, 16], tail);
export const offer = (
  type,
  place = '380000',
  time = '0102161445',
  names = ['J. Q. Public', 'Yardmaster', '(800) 555-1212', '(800) 555-2347'],
) =>
  row(
    '*0001BOCT',
    place,
    time,
    type,
    '2:',
    ['PQ47X', 10],
    'BNSF:35789',
    [names[0], 30],
    [names[1], 30],
    [names[2], 25],
    [names[3], 25],
    blank(10),
  );
export const OFFER = {
  kind: 'offer',
  ...A_CAR,
  action: 'add',
  holder: 'BOCT',
  responsible: 'BNSF',
  splc: '380000',
  at: at('2001-02-16T14:45'),
  relayed: false,
};

export const train08 = (type, action = '2', train = '') =>
  row('*0001CSXT1234569202282208', type, action, ':', [train, 10], ':', blank(5));
export const TRANSFER_REQUEST = {
  kind: 'claim',
  action: 'add',
  holder: 'CSXT',
  responsible: 'NS',
  statusA: 'L',
  relayed: false,
};

export const SHORT_FAULT = '+ATSF616043L0005D01-04,D03-09';
export const from = (type, origin) => REPORT_HEADER(type, origin);
export const railinc = (type) => REPORT_HEADER(type, 'RRDC');
