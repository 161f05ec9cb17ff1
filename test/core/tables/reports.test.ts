import { expect, test } from 'vitest';
import { outcomeOf, read } from '../../service/files/input/reading.ts';

const HEADER = 'car,payer,month,hours,amount';
const A = 'GOEM 1,PVRR,2026-03,100,85.00';
const B = 'GOEM 2,PVRR,2026-03,20,17.00';
const C = 'ARDN 7,PVRR,2026-03,50,30.00';
const RATES = 'mark,loaded_hour_rate,empty_hour_rate';
const readLines = (lines) => read(lines.join('\n'));

test.each([
  ['a stacked header', ['Car,Paying,Service,Hours,Amount', 'Number,Road,Month,Paid,Paid', A, B, C]],
  ['a header whose top row is complete', [HEADER, 'Number,,,Paid,(USD)', A, B, C]],
  ['a header merged down', [HEADER, HEADER, A, B, C]],
  ['a grouped header', ['Car,Payer,Month,Hire,', ',,,Hours,Amount', A, B, C]],
  [
    'a stacked header on each page',
    [A, B, C].flatMap((row, page) => [
      `Hire,,,,Page ${page + 1}`,
      'Car,Paying,Service,,',
      'Number,Road,Month,Hours,Amount',
      row,
    ]),
  ],
  [
    'page lines',
    [HEADER, A, '- 1 -', 'PVRR car hire,,,,Page 2 of 3', B, 'Page,3', '=====', C, '*** END OF REPORT ***'],
  ],
  ['a title with a time', ['Hire,Run 10:01', HEADER, A, 'Hire (continued),Run 10:02', B, C, 'Printed,2026-04-01']],
  [
    'ordinary titles',
    ['Canadian Pacific per diem', 'Thousand Islands Railway daily report', 'In USD', HEADER, A, B, C],
  ],
  ['nested subtotals', [HEADER, A, ',,,100,85.00', B, ',,,20,17.00', 'GOEM,,,120,102.00', C, ',,,170,132.00']],
  ['a label in any column', [HEADER, A, 'GOEM 1,Total,,100,85', B, C, ',PVRR,Subtotal,70,47', ',,,Total,132.00']],
  [
    'page totals across groups',
    [HEADER, A, 'Page total,,,100,85', HEADER, B, 'Total GOEM,,,120,102', C, 'Page total,,,70,47'],
  ],
  ['a subtotal for only some groups', [HEADER, A, B, C, 'ARDN total,,,50,30', 'Grand total,,,170,132']],
  ['a summary at the foot', [HEADER, A, B, C, 'Total,,,170,132', 'Total GOEM,,,120,102', 'Total ARDN,,,50,30']],
  ['totals over their rows', [HEADER, 'Total,,,170,132', 'GOEM total,,,120,102', A, B, 'ARDN total,,,50,30', C]],
  [
    'totals in words',
    ['Total due: $132.00', HEADER, A, B, C, 'Total hours,170', 'Record count:,3', 'Total (3 cars),,,170,132'],
  ],
  ['an amount due', [HEADER, A, B, C, 'Amount due,,,,132.00']],
  ['totals of other periods', ['Previous month total: $9.00', HEADER, A, B, C, 'Year to date total,,,900,999']],
  ['an unlabeled total on top', [HEADER, ',,,170,132', A, B, C]],
  ['a bare page number', ['Car hire,,,,1', HEADER, A, 'Car hire,,,,2', B, C]],
  ['a sum carried forward', [HEADER, A, 'Carried forward,,,100,85', HEADER, 'Brought forward,,,100,85', B, C]],
  ['two reports joined', [HEADER, A, 'Grand total,,,100,85', HEADER, B, C, 'Grand total,,,70,47']],
])('a report with %s reads as its rows alone', async (_, lines) => {
  expect(await readLines(lines)).toMatchObject({ rows: (await readLines([HEADER, A, B, C])).rows, problems: [] });
});

test('a group heading says what the columns under it are', async () => {
  const rates = await readLines([
    ',Per hour,,Per mile,',
    'Mark,Loaded rate,Empty rate,Loaded rate,Empty rate',
    'GOEM,0.85,0.8,0.07,0.06',
  ]);
  expect(rates.rows).toMatchObject([
    { loadedHourRate: 850_000, emptyHourRate: 800_000, loadedMileRate: 70_000, emptyMileRate: 60_000 },
  ]);
  expect((await readLines([',,,,,Miles,', `${HEADER},Loaded,Empty`, `${A},5,6`])).rows).toMatchObject([
    { loadedMiles: 5, emptyMiles: 6 },
  ]);
});

test.each([
  ['8.50 CR', -850],
  ['$8.50cr', -850],
  ['8.50 DR', 850],
  ['-8.50 CR', undefined],
  ['(8.50) DR', undefined],
])('the amount %s is %s cents', async (amount, cents) => {
  expect((await readLines([HEADER, `GOEM 1,PVRR,2026-03,10,${amount}`])).rows[0]?.cents).toBe(cents);
});

test.each([
  ['merged cells', ',PVRR,2026-03,100,85.00,', 'unmerge the cells'],
  ['a merged car and month', ',PVRR,,100,85.00,', 'unmerge the cells'],
  ['a merged road and month', 'GOEM 2,,,100,85.00,', 'unmerge the cells'],
  ['Total in its reference', ',PVRR,2026-03,10,8.50,Total Petroleum', 'The car cell is blank'],
  ['Total in its payer', 'GOEM 2,Total Rail,2026-03,10,8.50,', 'is not a reporting mark'],
  ['a page in its reference', 'GOEM 2,PVRR,2026-03,,,Page 2', 'The hours cell is blank'],
  ['a mark like a page', 'PAGE 2,PVRR,2026-03,x,8.50,', 'is not a number'],
  ['figures alone', ',,,100,86.00,', 'expected $85.00 from the rows and found $86.00'],
])('a row with %s is rejected', async (_, row, cause) => {
  const { problems } = await readLines([`${HEADER},reference`, A, row]);
  expect(problems).toMatchObject([{ line: 3, rejected: 1, message: expect.stringContaining(cause) }]);
});

test.each([
  [
    [HEADER, A, 'Total,,,150,115.00'],
    3,
    'For amount, expected $85.00 from the rows and found $115.00, a difference of $30.00.',
  ],
  [[HEADER, A, 'Subtotal,,,100,85', B, 'Subtotal,,,21,17', C, 'Total,,,170,132'], 5, 'For hours, expected 20 '],
  [[HEADER, A, 'Subtotal,,,100,85', B, 'Grand total,,,20,17'], 5, 'expected $102.00'],
  [[HEADER, A, B, 'Total,,,120,10'], 4, 'a difference of $92.00'],
  [[HEADER, 'Total,,,120,102.00', A, B.slice(0, -4)], 2, 'a difference of $16.00'],
  [['Total amount:,102.00', HEADER, A, B.slice(0, -4)], 1, 'a difference of $16.00'],
  [[HEADER, A, 'Total hours: 100,,,,Total amount: 86.00'], 3, 'a difference of $1.00'],
  [[HEADER, A, '2 records'], 3, 'For rows, expected 1 '],
  [['car,road,month,loaded_miles,empty_miles', 'GOEM 1,NS,2026-03,5,6', 'Total,,,5,7'], 3, 'For empty miles'],
])('%j warns at line %i', async (lines, line, cause) => {
  expect((await readLines(lines)).problems).toMatchObject([
    { line, rejected: 0, message: expect.stringContaining(cause) },
  ]);
});

test('a rejected row silences only the totals that cover it', async () => {
  const lines = [HEADER, A, B.replace('17.00', 'x'), ',,,120,102', C, 'Subtotal,,,50,31', 'Total,,,170,132'];
  expect((await readLines(lines)).problems).toMatchObject([
    { line: 3, rejected: 1 },
    { line: 6, rejected: 0 },
  ]);
});

test.each([
  [[`${HEADER} (¢)`, A], 'in cents'],
  [[`${HEADER} (€)`, A], 'a currency other'],
  [[HEADER, ',,,,(cents)', A], 'in cents'],
  [['Amounts in thousands', '', HEADER, A], 'thousands'],
  [['All amounts in Canadian dollars', HEADER, A], 'a currency other'],
  [[HEADER, A, 'Note: amounts are in CAD'], 'a currency other'],
  [[',Per day,', 'Mark,Loaded rate,Empty rate', 'GOEM,20.4,20.4'], 'by the day'],
  [['Mark,Loaded rate,Empty rate', ',per day,per day', 'GOEM,20.4,20.4'], 'by the day'],
  [[`${RATES},Loaded mile rate (cents)`, 'GOEM,1,1,6'], 'in cents'],
  [[`${RATES},Basis`, 'GOEM,20,20,Daily'], 'by the day'],
  [['Distances in km', 'car,road,month,loaded_miles,empty_miles', 'GOEM 1,NS,2026-03,5,6'], 'kilometers'],
  [[`${HEADER},Currency`, `${A},USD`, `${B},CAD`], 'a currency other'],
  [[`${HEADER},Billing currency`, `${A},CDN`], 'a currency other'],
  [[`${HEADER},Funds`, `${A},Canadian`], 'a currency other'],
  [['Currency:,Canadian', HEADER, A], 'a currency other'],
  [['Currency: CDN', HEADER, A], 'a currency other'],
  [[`${HEADER},Document`, `${A},Credit Memo`], 'a credit'],
  [[`${HEADER},Entry`, `${A},D`, `${B},C`], 'a credit'],
  [[`${HEADER},Voided by`, `${A},JB`], 'a credit'],
  [[`${HEADER},Status`, `${A},Cancelled`], 'a credit'],
  [[`${HEADER},DR/CR`, `${A},DR`, `${B},CR`], 'a credit'],
  [[`${HEADER},D/C`, `${A},C`], 'a credit'],
  [[`${HEADER},+/-`, `${A},-`], 'a credit'],
  [[`${HEADER},Reversal`, `${A},Y`], 'a credit'],
  [[`${HEADER},Status`, `${A},Void`], 'a credit'],
  [['Mark,Loaded rate per day,Empty rate per day', 'GOEM,20,20'], 'by the day'],
  [['Mark,Loaded,Empty', ',$/day,$/day', 'GOEM,20,20'], 'by the day'],
  [['Credit memo', HEADER, A], 'has no minus sign'],
  [[HEADER, A, 'Credits:', B], 'has no minus sign'],
  [['car,payer,month,hours,Debit,Credit', `${A},`], 'credits apart from debits'],
])('%j is refused', async (lines, cause) => {
  expect(await outcomeOf(readLines(lines))).toMatchObject({ refused: expect.stringContaining(cause) });
});

test.each([
  [[`${HEADER},Currency`, `${A},USD`]],
  [[`${HEADER},DR/CR`, 'GOEM 1,PVRR,2026-03,-10,-8.50,CR']],
  [[`${HEADER},Currency`, `${A},U.S. Funds`]],
  [[`${HEADER},Debit account,Credit account`, `${A},5000,2100`]],
  [[`${HEADER},Credit to,Mileage credit,Sign off,Void`, `${A},GOEM,1.20,JB,--`]],
  [[`${HEADER},Funds`, `${A},Wire`]],
  [[`${HEADER},Clerk,Junction`, `${A},CR,EUR`]],
  [[HEADER, A, 'Note: rounded to whole cents', 'Note: USD not CAD']],
  [['Rates for month/year 03/2026', RATES, 'GOEM,1,1']],
  [[`${HEADER},Owner`, `${A},CR`]],
  [[`${HEADER},Days`, `${A},4`]],
  [[',,,Per day', `${RATES},Storage`, 'GOEM,1,1,25']],
  [['Monthly per diem rates', RATES, 'GOEM,1,1', 'Note: storage is $25 per day']],
])('%j changes no figure, and is read', async (lines) => {
  const { rows, problems } = await readLines(lines);
  expect([rows.length, problems.filter(({ rejected }) => rejected)]).toEqual([1, []]);
});
