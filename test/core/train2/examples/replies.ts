import { at } from '../feeds.ts';
import { blank, car, railinc, row, SHORT_FAULT, sent } from './cells.ts';

const REPLY = {
  kind: 'rejection',
  car: car('ATSF 616043'),
  road: 'PVRR',
  originalDay: at('2007-04-08'),
  originalMessageNumber: 10,
  originalGroupNumber: 5,
  at: at('2007-04-09T21:30'),
  splc: '626200',
  from: '',
  to: '',
  exceptions: ['G01-04', 'D01-04', 'D03-09'],
};
const FAULTS = 'G01-04,G00-00';
const LONG_FAULT = '+ATSF0000616043L0005D01-04,D03-09';
const reply58 = (type, faults) =>
  row('*000107040800100005CSXT6262000704092130', type, '2:', blank(10), ':', blank(5), faults);
const TRANSFER_FAULT = '+ATSF616043L:::0703010001NS  :L07030506000005D01-04,D03-09';

export const REPLY_EXAMPLES = [
  [
    '§2.2.1',
    sent(railinc('50'), `*0001200704080010000511626200000200704092130${FAULTS}`, LONG_FAULT, SHORT_FAULT),
    [{ ...REPLY, subject: 'movement', event: 11 }, REPLY],
  ],
  [
    '§2.2.3',
    sent(railinc('51'), `*000107040800100005ATSFBN  6262000704092130${FAULTS}`, SHORT_FAULT),
    [{ ...REPLY, subject: 'interchange', event: null, from: 'ATSF', to: 'BN' }],
  ],
  [
    '§4.5.1',
    sent(railinc('52'), `*000107040800100005070862620007040921${FAULTS}`, SHORT_FAULT),
    [{ ...REPLY, subject: 'movement', event: 90, at: at('2007-04-09T21:00') }],
  ],
  [
    '§3.2.4',
    sent(railinc('53'), `*000107040800100005116262000704092130${FAULTS}`, SHORT_FAULT, LONG_FAULT),
    [{ ...REPLY, event: 11 }, REPLY],
  ],
  [
    '§3.2.3 with blank exceptions',
    sent(railinc('53'), row('*000107040800100005116262000704092130', blank(7)), '+ATSF616043L0005D03-09,       '),
    [{ ...REPLY, exceptions: ['D03-09'] }],
  ],
  [
    '§9.13',
    sent(railinc('56'), `*0001070408001000054622717000,07-04-09-21-30,${FAULTS}`, SHORT_FAULT),
    [{ ...REPLY, subject: 'waybill', splc: '' }],
  ],
  [
    '§3.2.6',
    sent(
      railinc('58'),
      `*0001200704080010000510626200200704092130${FAULTS}`,
      LONG_FAULT,
      '+ATSF616043L:A :0110005D01-04,D03-09',
    ),
    [{ ...REPLY, subject: 'movement', event: 10 }, REPLY],
  ],
  [
    '§5.5.3',
    sent(railinc('58'), reply58('80', FAULTS), TRANSFER_FAULT),
    [{ ...REPLY, subject: 'rule5', event: 80, from: 'CSXT', to: 'NS' }],
  ],
  [
    '§5.10.3',
    sent(railinc('58'), reply58('NN', 'G04-89'), `${TRANSFER_FAULT.slice(0, 45)}D00-00`),
    [{ subject: 'rule15', event: null, exceptions: ['G04-89'] }],
  ],
];
