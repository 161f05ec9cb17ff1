import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FREE_TIME_FILES } from '../../support/free-time.ts';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { readPages } from '../exports/readers.ts';

const FREE = 'agreement-unclaimed';
const RULE_22 = 'rule22-unclaimed';

async function march() {
  const ledger = scratchLedger({ today: '2026-04-20' });
  await ledger.importFiles(FREE_TIME_FILES);
  const findings = (query = {}) => ledger.call('findings', { ...ROAD_MONTH, ...query });
  const { findings: shared } = await findings({ sharedOnly: true });
  return {
    ...ledger,
    findings,
    ids: Object.fromEntries(shared.map(({ kind, id }) => [kind, id])),
    summary: () => ledger.call('summary', ROAD_MONTH),
    draft: (selection, number?: number) => ledger.call('gather', { ...ROAD_MONTH, selection, number }),
  };
}

test('free time is one line for each counterparty, with one total under any filter', async () => {
  const { findings, summary } = await march();
  const ns = { counterparty: 'NS', cars: 3, hours: 216, recoverCents: 13_260, elsewhereCents: 5100, sharedCars: 1 };
  const lines = [{ counterparty: 'CSXT', cars: 1, hours: 24, recoverCents: 2040 }, ns];
  const all = await findings();
  expect(all).toMatchObject({ count: 5, recoverCents: 23_630, routine: lines });
  expect(all.findings).toHaveLength(5);
  expect(await findings({ kind: FREE, counterparty: 'NS' })).toMatchObject({ recoverCents: 13_260, routine: [ns] });
  expect(await findings({ routine: false })).toMatchObject({ count: 1, routine: [] });

  const month = await summary();
  expect(month.findings.routine).toMatchObject(lines);
  expect(
    month.blockers.filter(({ kind }) => kind === 'open' || kind === 'routine').map(({ message }) => message),
  ).toEqual([
    'No decision has been made on 1 finding.',
    'Free time from CSXT is unclaimed: 1 car, $20.40.',
    'Free time from NS is unclaimed: 3 cars, $132.60.',
  ]);
});

test('the audit PDF has the lines and not their cars, and the CSV has every car', async () => {
  const { call, folder } = await march();
  const written = async (name: string) => {
    await call('export', { ...ROAD_MONTH, report: 'findings', path: join(folder, name) });
    return join(folder, name);
  };
  const text = (await readPages(await written('audit.pdf'))).join(' ');
  expect(text).toMatch(/Free time from NS\s+3\s+216\s+\$132\.60\s+\$51\.00\s+Open/);
  expect(text).not.toContain('GOEM 2');
  expect(readFileSync(await written('findings.csv'), 'utf8').match(/,agreement-unclaimed,/g)).toHaveLength(4);
});

test('drafting free time in one step leaves out a car with a second ground', async () => {
  const { draft, ids } = await march();
  expect(await draft({ kind: FREE, counterparty: 'NS' })).toMatchObject({
    reclaims: [{ itemCount: 2, cents: 12_240 }],
    skipped: [{ id: ids[FREE], why: expect.stringContaining('Choose which') }],
  });
});

test('once the other ground is dismissed, free time takes the shared hours', async () => {
  const { call, draft, findings } = await march();
  await call('decide', { ...ROAD_MONTH, selection: { kind: RULE_22 }, action: 'dismiss', note: 'Not assigned' });
  expect((await findings()).routine[1]).toMatchObject({ recoverCents: 18_360, elsewhereCents: 0, sharedCars: 0 });
  expect((await draft({ kind: FREE, counterparty: 'NS' })).reclaims).toMatchObject([{ cents: 18_360 }]);
});

test.each([
  [FREE, 6120, RULE_22, 3230, 18_360],
  [RULE_22, 8330, FREE, 1020, 13_260],
])('%s keeps the shared hours when it is chosen', async (chosen, chosenCents, other, restCents, lineCents) => {
  const { call, draft, ids, summary } = await march();
  const grounds = async () => (await call('finding', { ...ROAD_MONTH, id: ids[other] })).otherGrounds;
  expect(await grounds()).toMatchObject([{ id: ids[chosen], sharedHours: 60, chosen: null }]);
  expect((await draft({ ids: [ids[chosen]] })).reclaims).toMatchObject([{ cents: chosenCents }]);
  expect(await grounds()).toMatchObject([{ chosen: 'other' }]);
  expect(await summary()).toMatchObject({
    claimedCents: chosenCents,
    findings: { recoverCents: 23_630, routine: [{}, { recoverCents: lineCents, sharedCars: 0 }] },
  });
  expect((await draft({ kind: other, search: 'GOEM 1234' })).reclaims).toMatchObject([{ cents: restCents }]);
});

test('free time goes into a reclaim of its own', async () => {
  const { draft, importFiles } = await march();
  // GOEM 9 was paid for 10 hours that it never spent here, and NS owns it.
  await importFiles({
    'cars.csv': 'mark,loaded_hour_rate,empty_hour_rate\nNS,1.00,1.00\n',
    'paid.csv': 'car,payer,month,hours,amount\nNS 9,PVRR,2026-03,10,10.00\n',
  });
  const { reclaims } = await draft({ counterparty: 'NS' });
  expect(reclaims.map(({ cents }) => cents)).toEqual([1000, 12_240]);
  await expect(draft({ kind: FREE, sharedOnly: true }, reclaims[0].number)).rejects.toThrow('a reclaim of its own');
});

test('a deadline stays until the reclaim is sent, and comes back if that is undone or it is withdrawn', async () => {
  const { call, draft, summary } = await march();
  await call('saveSettings', { changes: { reclaimWithinDays: 90 } });
  const due = async () =>
    (await summary()).deadlines.flatMap(({ kind, title, cents }) => (kind === 'findings' ? `${title} ${cents}` : []));
  const before = ['1 finding to recover 8330', 'Free time from CSXT 2040', 'Free time from NS 13260'];
  expect(await due()).toEqual(before);

  const { number } = (await draft({ kind: RULE_22 })).reclaims[0];
  const drafted = before.with(0, '1 finding to recover, in a draft 8330');
  expect(await due()).toEqual(drafted);
  await call('advanceReclaim', { number, status: 'sent' });
  expect(await due()).toEqual(before.slice(1));
  await call('undoReclaimStep', { number });
  expect(await due()).toEqual(drafted);
  await call('advanceReclaim', { number, status: 'sent' });
  await call('advanceReclaim', { number, status: 'withdrawn' });
  expect(await due()).toEqual(before);
});

test('the timeline shows both grounds, and leaves the liability as it is', async () => {
  const { call, folder } = await march();
  const car = { car: 'GOEM 1234', month: '2026-03' };
  expect(await call('timeline', car)).toMatchObject({
    hours: { PVRR: 157 },
    transfers: [],
    relief: [
      { ground: 'agreement', road: 'PVRR', counterparty: 'NS', hours: 72, sharedHours: 60 },
      { ground: '222', road: 'PVRR', counterparty: 'GOEM', hours: 98, sharedHours: 60 },
    ],
  });
  const path = join(folder, 'car.csv');
  await call('export', { ...car, report: 'timeline', path });
  expect(readFileSync(path, 'utf8').match(/,relief,/g)).toHaveLength(2);
});
