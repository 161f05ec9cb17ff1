import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGE, RATES, startServer } from './server.ts';

const chooseRoad = (server, headers, base = server.url.pathname) =>
  server.send({
    method: 'POST',
    path: `${base}api/call`,
    headers,
    body: JSON.stringify({ name: 'chooseRoad', args: { road: 'PVRR' } }),
  });

test('each launch has a loopback address with a token of its own', async () => {
  const [first, second] = [await startServer(), await startServer()];
  expect(first.url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  expect((await first.send({ path: second.url.pathname })).status).toBe(403);
});

test('the page loads again and again, under a policy that allows no inline or outside script', async () => {
  const server = await startServer();
  expect((await server.send({})).body).toBe(PAGE);
  const { body, headers } = await server.send({});
  expect(body).toBe(PAGE);
  expect(headers['content-security-policy'].split('; ')).toEqual(
    expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
  );
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test('an address copied without its last slash leads to the page', async () => {
  const { url } = await startServer();
  expect((await fetch(url.href.slice(0, -1))).url).toBe(url.href);
});

test('nothing is answered without the whole token', async () => {
  const server = await startServer();
  const token = server.url.pathname.slice(1, -1);
  for (const base of [
    '/',
    `/${token.slice(0, -1)}/`,
    `/${token}0/`,
    `/${'0'.repeat(32)}/`,
    `/${'%C3%A9'.repeat(32)}/`,
  ]) {
    const page = await server.send({ path: base });
    expect(page).toMatchObject({ status: 403, body: expect.stringContaining('Open the whole address') });
    expect(JSON.stringify(page)).not.toContain(token);
    expect((await chooseRoad(server, {}, base)).status).toBe(403);
  }
  expect((await server.call('status')).reply.roadChosen).toBe(false);
});

test('a request with another Host or Origin changes nothing', async () => {
  const server = await startServer();
  const { port, origin } = server.url;
  for (const headers of [
    { host: `other.example:${port}` },
    { host: `127.0.0.1.other.example:${port}` },
    { host: '127.0.0.1' },
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1' },
    { origin: 'null' },
  ]) {
    expect((await chooseRoad(server, headers)).status, JSON.stringify(headers)).toBe(403);
  }
  expect((await server.call('status')).reply.roadChosen).toBe(false);

  await chooseRoad(server, { origin });
  expect((await server.call('status')).reply).toMatchObject({ road: 'PVRR', roadChosen: true });
  expect((await server.send({ headers: { host: `localhost:${port}` } })).body).toBe(PAGE);
});

test("no file outside the window's folder is served", async () => {
  const server = await startServer();
  writeFileSync(join(server.folder, 'outside.txt'), 'private');
  for (const name of ['../outside.txt', '..%2Foutside.txt', '%2e%2e/outside.txt', '..%5Coutside.txt']) {
    const { status, body } = await server.send({ path: server.url.pathname + name });
    expect(status).toBeGreaterThanOrEqual(400);
    expect(body).not.toContain('private');
  }
});

test('the page cannot name a file to read or write', async () => {
  const server = await startServer();
  const [input, output] = [join(server.folder, 'rates.csv'), join(server.folder, 'report.csv')];
  writeFileSync(input, RATES);
  const args = { report: 'payables', road: 'PVRR', month: '2026-03', path: output };
  const refused = { status: 400, failure: { code: 'invalid' } };

  expect(await server.call('import', { paths: [input] })).toMatchObject(refused);
  expect(await server.call(['import'], { paths: [input] })).toMatchObject(refused);
  expect(await server.call('export', args)).toMatchObject(refused);
  expect(await server.post('save', { name: 'export', args, fileName: '../../../report.csv' })).toMatchObject(refused);
  expect(await server.upload([['../../../report.csv', RATES]])).toMatchObject(refused);
  expect(await server.upload([['feeds/../../../report.csv', RATES]])).toMatchObject(refused);
  for (const name of ['backup', 'restore']) expect(await server.call(name, { path: output })).toMatchObject(refused);
  expect(await server.post('save', { name: 'restore', args: {}, fileName: 'a.carhire' })).toMatchObject(refused);
  expect(await server.read('import', { paths: [input] }, 'rates.csv', RATES)).toMatchObject(refused);
  const body = JSON.stringify({ name: 'export', args, fileName: 'report.csv' });
  expect((await fetch(`${server.url}api/save`, { method: 'POST', body })).status).toBe(200);

  expect(existsSync(output)).toBe(false);
  expect((await server.call('status')).reply.fileCount).toBe(0);
});

test('malformed and oversized requests are refused, and the server keeps running', async () => {
  const server = await startServer();
  const post = (route, body, headers) =>
    server.send({ method: 'POST', path: `${server.url.pathname}api/${route}`, body, headers });
  expect((await post('call', '{"name":')).status).toBe(400);
  expect((await post('call', 'null')).status).toBe(400);
  expect((await server.call('constructor')).status).toBe(400);
  expect((await post('call', '', { 'content-length': 2 ** 21 })).status).toBe(413);
  expect((await post('import', '', { 'content-length': 2 ** 33 })).status).toBe(413);
  expect((await post('import', RATES)).status).toBe(400);
  expect((await server.call('payables', { road: 'PVRR', month: 'March' })).failure.code).toBe('invalid');
  expect((await server.call('status')).reply.fileCount).toBe(0);
});

test('a port that is in use is reported', async () => {
  const { url } = await startServer();
  await expect(startServer({ port: Number(url.port) })).rejects.toThrow(`Port ${url.port} is in use`);
});

test('a read-only server shows the ledger and refuses to change it', async () => {
  const clerk = await startServer();
  await clerk.call('chooseRoad', { road: 'PVRR' });
  const auditor = await startServer({ ledgerPath: clerk.ledgerPath, readOnly: true });
  for (const outcome of [
    await auditor.call('chooseRoad', { road: 'NS' }),
    await auditor.upload([['rates.csv', RATES]]),
  ]) {
    expect(outcome.failure.message).toMatch(/read-only/i);
  }
  expect((await auditor.call('status')).reply).toMatchObject({ readOnly: true, road: 'PVRR', fileCount: 0 });
});

test('a read-only server does not start on a ledger that is not there', async () => {
  await expect(startServer({ readOnly: true })).rejects.toThrow('There is no ledger');
});
