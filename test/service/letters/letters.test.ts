import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { forTheOtherRoad } from '../../../service/letters/wording.ts';
import { delivery, FIRST, overpaidMonth, receipt, statement, withShortcuts } from '../../support/review-month.ts';
import { message, RATES, scratchLedger } from '../../support/scratch.ts';
import { exporter, readPages } from '../exports/readers.ts';

const PARTIES = `mark,name,address,contact,remit_to
PVRR,Pine Valley Railroad,1 Depot Street; Pine OH,Ann Lee,P.O. Box 7; Pine OH
GOEM,Goem Central,2 Yard Road; Goem IL,Bo Park,`;
const AGREEMENTS = 'road,counterparty,free_hours,reference\nPVRR,NS,48,ICA-7';
const CLAIMS = 'type,claimant,road,car,month,hours,amount,reference,received';
const RECLAIM = { report: 'reclaim', number: 1 };

const issue = (ledger, name, more) =>
  ledger.call('issueReclaims', { road: 'PVRR', path: join(ledger.folder, name), ...more });
const textOf = async (path) => (await readPages(path)).join(' ');
const statuses = async (ledger) =>
  (await ledger.call('reclaims', { road: 'PVRR' })).reclaims.map(({ status }) => status).reverse();

/** Reclaim 1 asks GOEM for $20.40 overpaid on car 1, and reclaim 2 asks NS for 48 free hours on each of two cars. */
async function twoDrafts() {
  const ledger = await overpaidMonth();
  await ledger.importFiles({ 'parties.csv': PARTIES, 'agreements.csv': AGREEMENTS });
  await ledger.gather([FIRST]);
  await ledger.gather(undefined, { selection: { kind: 'agreement-unclaimed' } });
  return ledger;
}

test('issuing dates a draft, marks it sent and writes a letter that is ready to mail', async () => {
  const ledger = await twoDrafts();
  await ledger.importFiles({ 'junctions.csv': 'splc,road1,road2,name\n380000,NS,PVRR,Elm Junction' });
  const { issued, warnings, path } = await issue(ledger, 'one.pdf', { numbers: [1] });
  expect(issued).toMatchObject([{ status: 'sent', sentOn: '2026-04-10', answerDue: '2026-06-09' }]);
  expect(warnings).toEqual([]);
  const text = await textOf(path);
  for (const words of [
    'Pine Valley Railroad (PVRR) 1 Depot Street, Pine OH Ann Lee',
    'Goem Central (GOEM) Attn: Bo Park 2 Yard Road Goem IL',
    'Date April 10, 2026 Number Reclaim 1 Amount $20.40 Answer by June 9, 2026',
    'remit it to: Pine Valley Railroad, P.O. Box 7, Pine OH',
    'Sincerely,',
    'Mar 2, 2026 10:40 Interchange, NS to PVRR, loaded, as Railinc advised (code V) Elm Junction',
    'Page 1 of',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/DRAFT|\d{4}-\d\d|\.csv|\.txt|GOEM0000|[\da-f]{32}|ledger/i);
});

test('a copy says what was issued, whatever has changed since, until the issue is undone', async () => {
  const ledger = await overpaidMonth();
  await ledger.gather([FIRST]);
  await ledger.call('markDeduction', { number: 1, deduct: true });
  const { path, warnings } = await issue(ledger, 'one.pdf', { annex: true });
  expect(warnings).toEqual([
    'Your road, PVRR, has no name or address in the parties table.',
    'GOEM has no name or address in the parties table.',
  ]);
  const issued = await textOf(path);
  expect(issued).toMatch(/We will deduct \$20\.40.*Annex.*paid\.csv:2 GOEM 1,PVRR/);

  await ledger.call('removeImport', { id: 1 });
  await ledger.importFiles({ 'parties.csv': PARTIES });
  await ledger.call('saveSettings', { changes: { answerWithinDays: 30 } });
  await ledger.advance('part-paid', { cents: 100 });
  const later = scratchLedger({ ledgerPath: ledger.ledgerPath, today: '2026-05-01', readOnly: true });
  expect(await exporter(later).text(RECLAIM)).toBe(issued);

  for (const _ of ['payment', 'issue']) await ledger.call('undoReclaimStep', { number: 1 });
  expect(await exporter(ledger).text(RECLAIM)).toMatch(/DRAFT.*Goem Central/);
});

test('if one letter cannot be written, none is marked sent or left behind', async () => {
  const ledger = await twoDrafts();
  mkdirSync(join(ledger.folder, 'out', 'PVRR-reclaim-2-NS.pdf'), { recursive: true });
  await expect(issue(ledger, 'out')).rejects.toThrow('could not be written');
  await expect(issue(ledger, 'both.pdf')).rejects.toThrow('can hold one letter, and there are 2 letters');
  await expect(issue(ledger, 'both.xlsx')).rejects.toThrow('a letter is a PDF');
  expect(await statuses(ledger)).toEqual(['draft', 'draft']);
  expect(readdirSync(join(ledger.folder, 'out'))).toEqual(['PVRR-reclaim-2-NS.pdf']);

  const { path } = await issue(ledger, 'out.zip');
  expect(Object.keys(unzipSync(readFileSync(path)))).toEqual(['PVRR-reclaim-1-GOEM.pdf', 'PVRR-reclaim-2-NS.pdf']);
  expect(await statuses(ledger)).toEqual(['sent', 'sent']);
  await expect(issue(ledger, 'again')).rejects.toThrow('PVRR has no drafts');
  await expect(issue(ledger, 'again', { numbers: [1] })).rejects.toThrow('Reclaim 1 is not a draft: it is sent.');
  expect(existsSync(join(ledger.folder, 'again'))).toBe(false);
});

test('an outdated or empty draft is named and skipped', async () => {
  const ledger = await twoDrafts();
  await ledger.adjust(1, -4, '-3.40');
  const { files, skipped } = await issue(ledger, 'out');
  expect(files).toEqual(['PVRR-reclaim-2-NS.pdf']);
  expect(skipped).toEqual([{ number: 1, why: expect.stringContaining('Reclaim 1 is out of date') }]);
  await ledger.call('updateDraft', { number: 1, remove: [FIRST] });
  await expect(issue(ledger, 'out')).rejects.toThrow('Nothing was issued. Reclaim 1 has no findings in it.');
});

test('free time on hundreds of cars is one table that cites the agreement once', async () => {
  const ledger = withShortcuts(scratchLedger());
  const groups = Array.from({ length: 300 }, (_, index) => [receipt(index + 1), delivery(index + 1)]).flat();
  await ledger.importFiles({ 'feed.txt': message('TRAIN62', 1, groups), 'r.csv': RATES, 'a.csv': AGREEMENTS });
  await ledger.gather(undefined, { selection: { kind: 'agreement-unclaimed' } });
  const pages = await readPages((await issue(ledger, 'free.pdf')).path);
  const text = pages.join(' ');
  expect(pages.length).toBeLessThan(10);
  expect(pages[0]).toMatch(/Total 14,400 \$12,240\.00.*Sincerely/);
  expect(text.match(/ICA-7, which allows 48 free hours a car/g)).toHaveLength(1);
  expect(text).toContain('GOEM 300 Mar 2, 2026 10:40, SPLC 380000 Mar 2, 2026 10:00 Mar 4, 2026 10:00 48 $0.85 $40.80');
});

test('no letter, annex or copy shows another road’s rates, payments or cars', async () => {
  const ledger = withShortcuts(scratchLedger());
  const otherCar = 'KLRR007777-L-UP  PVRR380000-2603021040-A-V-A';
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1), otherCar, delivery(1)]).replaceAll('\n', ''),
    'rates.csv':
      'mark,road,loaded_hour_rate,empty_hour_rate\nGOEM,PVRR,0.85,0.85\nGOEM,CSXT,0.61,0.61\nGOEM,NS,0.73,0.73',
    // PVRR paid the owner for 90 of its 100 hours, so the free-time finding cites that line and speaks of it.
    'paid.csv': statement('GOEM 1,PVRR,2026-03,90,76.50,hire', 'GOEM 1,CSXT,2026-03,610,372.10,hire'),
    'agreements.csv': `${AGREEMENTS}\nPVRR,UP,72,UP-99`,
    'claims.csv': `${CLAIMS}\nclaim,GOEM,PVRR,GOEM 1,2026-03,30,25.50,G-1,2026-04-08\nreclaim,CSXT,PVRR,GOEM 1,2026-03,20,12.20,C-1,2026-04-08`,
  });
  const { findings } = await ledger.findings({ kind: 'agreement-unclaimed', search: 'GOEM 1' });
  await ledger.gather(findings.map(({ id }) => id));
  const { path } = await issue(ledger, 'ns.pdf', { annex: true });
  const { csv, sheets } = exporter(ledger);
  const toConnection = [await textOf(path), JSON.stringify(await csv(RECLAIM)), JSON.stringify(await sheets(RECLAIM))];
  expect(toConnection[0]).toMatch(/48 \$0\.85 \$40\.80.*Annex.*GOEM000001-L-NS/);
  for (const text of toConnection)
    expect(text).not.toMatch(/0\.61|0\.73|76\.5|372\.1|only 90|KLRR|7777|UP-99|rates\.csv|paid\.csv/);

  await ledger.call('answerClaims', { road: 'PVRR', references: ['G-1'] });
  await ledger.call('answerClaims', { road: 'PVRR', references: ['C-1'], cents: 0 });
  const folder = join(ledger.folder, 'answers');
  const { files } = await ledger.call('exportAnswers', { road: 'PVRR', car: 'GOEM 1', annex: true, path: folder });
  const to = (mark) =>
    textOf(
      join(
        folder,
        files.find((name) => name.endsWith(`${mark}.pdf`)),
      ),
    );
  expect(await to('GOEM')).toContain('PVRR paid $76.50 to GOEM');
  expect(await to('GOEM')).not.toMatch(/0\.61|0\.73|372\.1|12\.20|C-1|KLRR|ICA-7/);
  expect(await to('CSXT')).not.toMatch(/0\.85|0\.73|76\.5|25\.50|G-1|KLRR|ICA-7/);
});

test('an answer gives what was claimed and agreed, why, the note and how it is paid', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1), delivery(1)]),
    'rates.csv': RATES,
    'paid.csv': statement('GOEM 1,PVRR,2026-03,90,76.50,hire'),
    'claims.csv': `${CLAIMS}\nclaim,GOEM,PVRR,GOEM 1,2026-03,30,25.50,G-1,2026-04-08`,
  });
  const args = { road: 'PVRR', references: ['G-1'] };
  const save = () => ledger.call('exportAnswers', { ...args, path: join(ledger.folder, 'answer.pdf') });
  await expect(save()).rejects.toThrow('There is no answer to write');
  await ledger.call('answerClaims', { ...args, note: 'Our ledger file agrees.' });
  const text = await textOf((await save()).path);
  expect(text).toContain('G-1 GOEM 1 March 2026 Agreed in part $25.50 $8.50');
  expect(text).toContain('We will pay $8.50 on our next car hire statement.');
  expect(text).toMatch(
    /Agreed \$8\.50 for 10 hours.*Reason .*Note Our ledger file agrees\..*Mar 6, 2026 14:05 Interchange/,
  );
});

test('an answer with another amount does not contradict itself, and an unproven claim is given a reason', async () => {
  const ledger = scratchLedger();
  const rows = [1, 7].map((car) => `claim,GOEM,PVRR,GOEM ${car},2026-03,30,25.50,G-1,2026-04-08`);
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1), delivery(1)]),
    'rates.csv': RATES,
    'paid.csv': statement('GOEM 1,PVRR,2026-03,90,76.50,hire'),
    'claims.csv': [CLAIMS, ...rows].join('\n'),
  });
  const args = { road: 'PVRR', references: ['G-1'] };
  await ledger.call('answerClaims', { ...args, cents: 500 });
  const text = await textOf((await ledger.call('exportAnswers', { ...args, path: join(ledger.folder, 'a.pdf') })).path);
  expect(text).toMatch(/has paid 90 hours \(\$76\.50\).*Our records do not show GOEM 7 in March 2026\./);
  expect(text).not.toContain('$8.50');
});

test('a Rule 22 reason names the loading point', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1).replace('-L-', '-E-'), delivery(1).replace('-E-', '-L-')]),
    'rates.csv': RATES,
    'assignments.csv': 'mark,road,splc\nGOEM,PVRR,380000',
    'junctions.csv': 'splc,road1,road2,name\n380000,NS,PVRR,Elm Junction',
  });
  await withShortcuts(ledger).gather(undefined, { selection: { kind: 'rule22-unclaimed' } });
  expect(await textOf((await issue(ledger, 'one.pdf')).path)).toContain('to load at Elm Junction on PVRR');
});

test('a counter-reclaim cites the reference of the deduction, and the answer announces it', async () => {
  const ledger = scratchLedger();
  const own = (record) =>
    record.replace('GOEM', 'PVRR').replace(/NS {2}PVRR|PVRRCSXT/, (roads) => roads.replace('PVRR', 'UP  '));
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [own(receipt(1)), own(delivery(1))]),
    'rates.csv': RATES.replace('GOEM', 'PVRR'),
    'up.csv': `car,payer,month,hours,amount,type,reference\nPVRR 1,UP,2026-03,100,85.00,hire,S-1\nPVRR 1,UP,2026-03,-20,-17.00,reclaim,UPR 4/A`,
  });
  const args = { road: 'PVRR', claimant: 'UP' };
  await ledger.call('answerClaims', { ...args, cents: 0 });
  const { path } = await ledger.call('exportAnswers', { ...args, path: join(ledger.folder, 'answer.pdf') });
  expect(await textOf(path)).toMatch(/already deducted \$17\.00\..*counter-reclaim 1/);
  const text = await textOf((await issue(ledger, 'counter.pdf')).path);
  expect(text).toMatch(/Your reference UPR 4\/A.*Re: Car hire counter-reclaim 1.*UP deducted \$17\.00 from PVRR/);
});

test.each([
  ['It left on 2026-03-02 10:40. Import the feeds up to 2026-04-01.', 'It left on Mar 2, 2026 10:40.'],
  ['CSXT was liable for 10 hours ($6.10) of GOEM 1. CSXT paid $6.10.', 'CSXT was liable for 10 hours of GOEM 1.'],
  [
    'NS paid $7.30 for GOEM 1 in 2026-03 under NS-2026-03-01.',
    'NS paid $7.30 for GOEM 1 in March 2026 under NS-2026-03-01.',
  ],
  ['Nothing is due. The ledger lacks message 0002 from Railinc, which may have included this car.', 'Nothing is due.'],
  ['The ledger lacks the rate of GOEM 1.', 'Our records lack the rate of GOEM 1.'],
  ['UP has already claimed 5 hours ($3.05) in U-1.', 'Another road has already claimed hours of this car.'],
])('%s is reworded for the other road', (explanation, said) => {
  expect(forTheOtherRoad(explanation, ['PVRR', 'NS'])).toBe(said);
});
