import { at } from '../feeds.ts';
import { blank, car, from, railinc, row, sent } from './cells.ts';

export const REPLY_HEADER = railinc('87').replace('TRAIN', 'REPLY');
export const SWITCHED_HEADER = `${railinc('87').replace('TRAIN', 'SWRPY')}072162231/MP  KCMO00140707082230/`;
const reply = (query, ...details) => sent(REPLY_HEADER, `*0001BO  0000112231${query}TC`, ...details);
const REPLIED = { kind: 'replied', car: car('BO 112231'), at: at('2007-04-01T15:00') };
const INTERCHANGE = row('+ICHD-FR-DGNO-TO-BNSF-E-AT-08020415-V -', ['Dallas', 17], 'TX');

export const EXCEPTION = '*0001EXCP54290003ATSF0000123456Q19G01-01,G02-07,   -  ,D02-09,D03-07,D05-10,   -  ,   -  ';

const TRACE = 'LU50682A0001ATSF07021508000703150800';

/** [section, records, facts, what the last group or detail holds]. */
export const QUERY_EXAMPLES = [
  [
    '§7.3.3',
    reply('Q10', row('+REJS-ON-ATSF-N-', ['Bad Outlet Gates', 28], '-ON-90101314-AT-', ['Newton', 17], 'KS')),
    [{ ...REPLIED, about: 'movement', event: 45, road: 'ATSF', status: 'U', at: at('1990-10-13T14:00') }],
    { length: 79, reject: 'N', state: 'KS' },
  ],
  [
    '§7.3.4',
    reply('Q11', INTERCHANGE),
    [
      {
        ...REPLIED,
        about: 'interchange',
        at: at('2008-02-04T15:00'),
        from: 'DGNO',
        to: 'BNSF',
        status: 'E',
        code: 'V',
        side: 'delivery',
        query: 'Q11',
      },
    ],
    { length: 58, city: 'DALLAS' },
  ],
  [
    '§7.3.5',
    reply('Q12', row('+BXNG-ON-BNSF-L-AT-07040115-AT-', ['Memphis', 17], 'TN-FR-05-TO-04')),
    [{ ...REPLIED, event: 90, road: 'BNSF', status: 'L', city: 'MEMPHIS TN' }],
    { length: 62, fromRegion: '05', toRegion: '04' },
  ],
  [
    '§7.3.6',
    reply('Q17', row('+BOHR-ON-BNSF-L-AT-07040115-AT-', ['Memphis', 17], 'TN-HR-015-BRAK')),
    [{ ...REPLIED, event: 10 }],
    { length: 62, repairHours: '015', reason: 'BRAK' },
  ],
  [
    '§7.3.7',
    reply('Q13', row('+RLOD-On-UP  -E-AT-07040115-AT-', ['Newton', 17], 'KS')),
    [{ ...REPLIED, event: 1, road: 'UP', status: 'E' }],
    { length: 50, state: 'KS' },
  ],
  [
    '§7.3.8',
    reply(
      'Q14',
      row(
        '+WAYB-ORG-BNSF-106739-ON-060415-AT-',
        ['York', 17],
        'PA-To-Sanfranci-CA-WITH-7143720-VIA-IHB -AT-',
        ['Pekin', 17],
        'IL-END-UP  -FOR-',
        ['Fordmotor', 12],
      ),
    ),
    [],
    { length: 141, waybill: '106739', stcc: '7143720', finalRoad: 'UP', consignee: 'FORDMOTOR' },
  ],
  [
    '§7.3.9 as described',
    reply('Q18', '+LCOM-RPTD-7103111-A-ON-0704120600A0704120815A'),
    [],
    { length: 46, stcc: '7103111', waybillAt: at('2007-04-12T06:00'), inspectedAt: at('2007-04-12T08:15') },
  ],
  [
    '§7.3.9 as printed',
    reply('Q16', '+LCOM-RPTD-7103111-A-ON-070412A0704120815A'),
    [],
    { waybillAt: at('2007-04-12'), deregulation: 'A', inspectedGrade: 'A' },
  ],
  [
    '§7.3.10',
    reply(
      'Q57',
      ...['CH82', 'CH80'].map((code) =>
        row(`+${code}-FR-CSXT-TO-NS  -E-ON-9209012208-AT-`, ['Dallas', 17], 'TX-60 -L- 60'),
      ),
    ),
    [
      {
        about: 'transfer',
        type: 82,
        holder: 'CSXT',
        responsible: 'NS',
        at: at('1992-09-01T22:08'),
        endA: null,
        endB: null,
      },
      { type: 80, status: 'E', endA: at('1992-09-04T10:08'), statusB: 'L', endB: at('1992-09-06T22:08') },
    ],
    { length: 70, hoursA: 60, hoursB: 60 },
  ],
  [
    '§7.3.11 as printed',
    reply('Q30', row('+ORG-PETA-PAC-ON-BNSF-L-AT-2000021522-AT-', ['Memphis', 18], 'TN')),
    [],
    { length: 61, expectedAt: at('2000-02-15T22:00'), expectedEvent: 'PAC' },
  ],
  [
    '§7.3.11 as described',
    reply('Q30', row('+CUR-ETA -PAC-ON-BNSF-L-AT-00021522-AT-', ['Memphis', 12], 'TN')),
    [],
    { length: 61, expectedAt: at('2000-02-15T22:00'), source: 'ETA' },
  ],
  [
    '§7.3.12',
    reply('Q19', '+UMLR-A120-3000000000000-400010001200-0440510081411-037911100070-1000091014-SBX0000000-ACP  '),
    [],
    { length: 92, outsideLength: '04405', tare: '0070', doorType: '14', body: 'S', lessee: 'CP' },
  ],
  [
    '§7.3.13',
    reply('Q19', '+UMLR-D111-6ATSF15006000-800000020090-8000010000700-26NLM01231002-U33B    EY-GB 0000000- CP  '),
    [],
    { length: 93, horsepower: '1500', airBrake: '26NLM', model: 'U33B', fuelSaver: 'G', lessee: 'CP' },
  ],
  [
    '§7.3.14',
    sent(REPLY_HEADER, '*0001Q20  ', row('+ATSF0000123456GACXBNSF10850875175', blank(5))),
    [],
    { length: 39, number: 123456, loadLimit: '1085', nominalCapacity: '175' },
  ],
  ['§7.3.15', sent(REPLY_HEADER, '*0001Q22  ', `+A3${'7'.repeat(322)}`), [], { length: 400, format: 'A' }],
  ['§7.3.1 with no events', reply('Q13'), [], { length: 24, query: 'Q13', transportation: 'T', condition: 'C' }],
  [
    '§7.4.1',
    sent(SWITCHED_HEADER, '*0001BO  0000112231Q41  ', INTERCHANGE),
    [{ about: 'interchange', query: 'Q41' }],
    { lcsStatus: 'V' },
  ],
  [
    '§2.3.2',
    sent(railinc('24'), '*0001SFTZ201021L340UP  0703151000376560CSXT'),
    [],
    { length: 43, mark: 'SFTZ', movement: 40, road: 'UP', at: at('2007-03-15T10:00'), interchangeRoad: 'CSXT' },
  ],
  ...['82', '83'].map((type) => [
    `§3.3.6 as a TRAIN${type}`,
    sent(railinc(type), '*0001SOU 4719740707082300', row('+ACY 002339KT12345671234567', blank(11))),
    [],
    { length: 38, number: 2339, grade: 'K', cause: 'T', contamination: '1234567', inspectedAt: null },
  ]),
  [
    '§8.4.1',
    sent(
      from('17'),
      row(
        `*000112A${TRACE}A204L6201854008861483611135`,
        ['Genelectric', 12],
        ['Califpower', 12],
        'CR  SP  ',
        blank(10),
        'YAA',
        blank(24),
      ),
    ),
    [],
    { length: 140, stcc: '3611135', consignee: 'CALIFPOWER', secondRoad: 'SP', transportation: 'YA', grade: 'A' },
  ],
  ['§8.4.2', sent(from('17'), row(`*000122B${TRACE}`, blank(26))), [], { length: 70, entry: 2, road1: null }],
  [
    '§8.4.3',
    sent(from('17'), `*000132A${TRACE}ATSF100519100578125943    `),
    [],
    { length: 70, firstNumber: 100519, waybill: '125943' },
  ],
  ['§8.4.4', sent(from('17'), row(`*000142A${TRACE}9991000`, blank(19))), [], { length: 70, pool: '9991000' }],
  [
    '§8.5.1',
    sent(railinc('57'), '*000107030100100005LU50682A0001G06-02,G04-04'),
    [],
    { originalMessageNumber: 10, trace: 'LU50682A0001', exceptions: ['G06-02', 'G04-04'] },
  ],
  [
    '§8.1.6',
    sent(from('18'), '*000112FXXXXXXXX0001ABCDXYZQ950115090095063012007'),
    [],
    { length: 49, trace: 'XXXXXXXX0001', addresseeOffice: 'XYZQ', format: '7' },
  ],
  [
    '§8.1.9, §8.2',
    sent(
      from('18'),
      '*00011AFXXXXXXXX0001ABCDWXYZ950115090095063112007',
      '+11ABCFLEET',
      '+04:CHICAGO;IL',
      '+OR',
      '+07V000@V999',
      '+02GENER%',
      '+01DOW #2',
      '+15CC;DUBU;CPRS;KCITY;DQE',
    ),
    [],
    { parameter: '15', value: 'CC;DUBU;CPRS;KCITY;DQE' },
  ],
  [
    '§8.3.1',
    sent(railinc('98'), '*000107040800150035LU50682A0001G01-04,G00-00'),
    [],
    { originalGroupNumber: 35, exceptions: ['G01-04', 'G00-00'] },
  ],
  [
    '§8.3.1 at its stated length',
    sent(railinc('98'), row('*000107040800150035LU50682A0001', blank(12), 'G01-04')),
    [],
    { exceptions: ['G01-04'] },
  ],
  [
    '§8.3.2',
    sent(railinc('98'), '*000107040800150035LU50682A0001', '+960301014300020003D01-04,D03-09'),
    [],
    { originalMessageNumber: 143, position: 3, exceptions: ['D01-04', 'D03-09'] },
  ],
];
