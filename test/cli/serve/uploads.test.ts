import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { RATES, startServer } from './server.ts';

const UNFINISHED = `--edge\r\nContent-Disposition: form-data; name="rates.csv"; filename="upload"\r\n\r\n${RATES}`;
const MULTIPART = { 'content-type': 'multipart/form-data; boundary=edge' };

const scratchFiles = ({ temporary }) =>
  readdirSync(temporary, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());

test("an upload is imported under the file's own name, with progress, and leaves no copy", async () => {
  const server = await startServer();
  const name = "taux d'été 100% #1.csv";
  const { reply, events } = await server.upload([[name, RATES]]);
  expect(reply).toMatchObject({ added: 1, files: [{ path: name, kind: 'rates' }] });
  expect(events[0]).toHaveProperty('progress');
  expect((await server.call('imports')).reply.imports[0].files).toMatchObject([{ name, path: name }]);
  expect(JSON.stringify([events, await server.call('log')])).not.toContain('temporary');
  expect(scratchFiles(server)).toEqual([]);
});

test('files of the same name are all imported', async () => {
  const server = await startServer();
  const { reply } = await server.upload(
    ['GOEM', 'ABOX', 'TTX'].map((mark) => ['rates.csv', RATES.replace('GOEM', mark)]),
  );
  expect(reply.added).toBe(3);
  const { files } = (await server.call('imports')).reply.imports[0];
  expect(files.map(({ name }) => name)).toEqual(['rates.csv', 'rates.csv', 'rates.csv']);
});

test('large and empty files arrive whole', async () => {
  const server = await startServer();
  const rows = Array.from({ length: 20_000 }, (_, index) => `GOEM ${index + 1},PVRR,2026-03,10,20\n`);
  const mileage = `car,road,month,loaded_miles,empty_miles\n${rows.join('')}`;
  const { reply } = await server.upload([
    ['empty.txt', ''],
    ['mileage.csv', mileage],
    ['rates.csv', RATES],
  ]);
  expect(reply.added).toBe(20_001);
  expect(reply.files.map(({ path }) => path).sort()).toEqual(['empty.txt', 'mileage.csv', 'rates.csv']);
});

test('an upload that ends early imports nothing', async () => {
  const server = await startServer();
  const path = `${server.url.pathname}api/import`;
  const answer = await server.send({ method: 'POST', path, headers: MULTIPART, body: UNFINISHED });
  expect(answer).toMatchObject({ status: 400, body: expect.stringContaining('was incomplete') });
  expect((await server.call('status')).reply.fileCount).toBe(0);
});

test('an upload that is broken off imports nothing and leaves no copy', async () => {
  const server = await startServer();
  const upload = request(`${server.url}api/import`, {
    method: 'POST',
    headers: { ...MULTIPART, 'content-length': 9999 },
  });
  upload.on('error', () => {}).write(UNFINISHED);
  await expect.poll(() => scratchFiles(server), { timeout: 60_000 }).toHaveLength(1);
  upload.destroy();
  await expect.poll(() => scratchFiles(server), { timeout: 60_000 }).toEqual([]);
  expect((await server.call('status')).reply.fileCount).toBe(0);
});

test('an export comes back as its bytes, or as the reason why not, and leaves no copy', async () => {
  const server = await startServer();
  const args = { report: 'payables', road: 'PVRR', month: '2026-03' };
  const body = JSON.stringify({ name: 'export', args, fileName: 'payables.csv' });
  expect(await (await fetch(`${server.url}api/save`, { method: 'POST', body })).text()).toMatch(/car/i);
  expect((await server.post('save', { name: 'export', args, fileName: 'payables.bmp' })).failure.code).toBe('invalid');
  await expect.poll(() => scratchFiles(server), { timeout: 60_000 }).toEqual([]);
});

test('a downloaded backup restores the ledger, and a file that is no backup is refused by its own name', async () => {
  const server = await startServer();
  await server.call('chooseRoad', { road: 'PVRR' });
  const body = JSON.stringify({ name: 'backup', args: {}, fileName: 'March.carhire' });
  const backup = await (await fetch(`${server.url}api/save`, { method: 'POST', body })).bytes();
  await server.call('chooseRoad', { road: 'NS' });

  const { failure } = await server.read('restore', {}, 'rates.csv', RATES);
  expect(failure.message).toContain('rates.csv');
  expect(failure.message).not.toContain('temporary');
  expect((await server.call('status')).reply.road).toBe('NS');

  expect(await server.read('restore', {}, 'March.carhire', backup)).toHaveProperty('reply');
  expect((await server.call('status')).reply.road).toBe('PVRR');
  await expect.poll(() => scratchFiles(server), { timeout: 60_000 }).toEqual([]);
});
