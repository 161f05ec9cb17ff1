import { at } from '../feeds.ts';
import { blank, car, railinc, row, sent } from './cells.ts';

const traced = (code, ...cells) => row('+LU56082A0001-ATSF-00001234564', code, ...cells);
const TRACED = { car: car('ATSF 123456'), at: at('2007-04-01T15:00'), relayed: true };
const WHEN = '-AT-0704011500-AT-';

export const RELAYED_EXAMPLES = [
  // The example's date reads 80 40 06.
  [
    '§3.3.1',
    sent(railinc('45'), '*0001PC  005286-L-CSXTNS  341800-0704061523-A-K-A'),
    [
      {
        kind: 'movement',
        car: car('PC 5286'),
        event: 63,
        road: 'CSXT',
        splc: '341800',
        at: at('2007-04-06T15:23'),
        status: 'L',
        relayed: true,
      },
    ],
  ],
  [
    '§3.3.2 in 50 positions',
    sent(railinc('46'), '*0001PC  005286- E-CSXTNS  341800-0704061523- -J- '),
    [{ event: 66, road: 'NS', status: 'E', relayed: true }],
  ],
  [
    '§3.3.4, §3.3.5',
    sent(
      railinc('80'),
      '*0001',
      '+ATSF616004L3000020703151000376560CSXT0306',
      '+ATSF616004L6010010703151000376560NS  E006',
      '+ATSF616004E6003030703151000376560NS      ',
      '+ATSF616004L6080020703151000376560NS      ',
      '+ATSF616004L7000020703150400       2655175',
    ),
    [
      {
        kind: 'movement',
        car: car('ATSF 616004'),
        event: 90,
        road: 'CSXT',
        splc: '376560',
        at: at('2007-03-15T10:00'),
        action: 'add',
        relayed: true,
      },
      { event: 10, road: 'NS', action: 'delete' },
      { event: 3, action: 'add', status: 'E' },
      { kind: 'waybill', stcc: '2655175', start: at('2007-03-15T04:00') },
    ],
  ],
  [
    '§8.6',
    sent(
      railinc('76'),
      '*0001',
      traced('ICHD', '-FR-BNSF-TO-DGNO-E', WHEN, ['Dallas', 17], 'TX292575', blank(4)),
      traced('RLOD', '-ON-BNSF-E', WHEN, ['Newton', 17], 'KS123456', blank(6)),
      traced('BXNG', '-ON-BN  -L', WHEN, ['Memphis', 17], 'TN439900-FR-05-TO-04'),
      traced('BOHR', '-ON-BN  -L', WHEN, ['Memphis', 17], 'TN-HR-015-BRAK??????'),
      traced('CH80', '-FR-ATSF-TO-NS  -E-ON-0704011500-AT-', ['Dallas', 17], 'TX667300- 60-L-060'),
      traced('CH82', '-FR-ATSF-TO-NS  -E-ON-0704011500-AT-', ['Dallas', 17], 'TX667300-000- -000'),
      traced('WAYB', '-ON-BNSF'),
    ),
    [
      {
        kind: 'report',
        ...TRACED,
        from: 'BNSF',
        to: 'DGNO',
        side: 'delivery',
        action: 'add',
        status: 'E',
        splc: '292575',
      },
      { kind: 'movement', ...TRACED, event: 1, road: 'BNSF', splc: '123456' },
      { ...TRACED, event: 90, road: 'BN', splc: '439900' },
      { ...TRACED, event: 10, splc: '' },
      {
        kind: 'claim',
        type: 80,
        holder: 'ATSF',
        responsible: 'NS',
        start: TRACED.at,
        statusA: 'E',
        endA: at('2007-04-04T03:00'),
        statusB: 'L',
        endB: at('2007-04-06T15:00'),
        relayed: true,
      },
      { kind: 'offer', ...TRACED, type: 82, holder: 'ATSF', responsible: 'NS' },
    ],
  ],
];
