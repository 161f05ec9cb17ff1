import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../../cli/serve/index.ts';

export const PAGE = '<!doctype html><title>Window</title>';
export const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.60\n';

/** Serves a one-page window on a new ledger until the test ends. The server's scratch files go in `temporary`. */
export async function startServer(changes = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'carhire-serve-'));
  const [windowPath, temporary] = [join(folder, 'window'), join(folder, 'temporary')];
  for (const path of [windowPath, temporary]) mkdirSync(path);
  writeFileSync(join(windowPath, 'index.html'), PAGE);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  const options = { port: 0, windowPath, ledgerPath: join(folder, 'test.carhire'), samplesPath: folder, ...changes };
  const server = await serve(options).finally(() => vi.unstubAllEnvs());
  onTestFinished(() => server.close());
  const url = new URL(server.url);

  async function post(route, body) {
    const init = { method: 'POST', body: body instanceof FormData ? body : JSON.stringify(body) };
    const response = await fetch(`${url}api/${route}`, init);
    const events = (await response.text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    return { status: response.status, events, ...events.at(-1) };
  }

  return {
    url,
    folder,
    temporary,
    ledgerPath: options.ledgerPath,
    post,
    call: (name, args = {}) => post('call', { name, args }),
    upload(files) {
      const form = new FormData();
      for (const [name, content] of files) form.append(encodeURIComponent(name), new Blob([content]), 'upload');
      return post('import', form);
    },
    read(name, args, fileName, content) {
      const form = new FormData();
      form.append('call', JSON.stringify({ name, args }));
      form.append(encodeURIComponent(fileName), new Blob([content]), 'upload');
      return post('read', form);
    },
    /** Sends path and headers as given, which `fetch` does not. */
    async send({ body, ...options }) {
      const sent = request(url, { agent: false, ...options }).end(body);
      const [response] = await once(sent, 'response');
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
  };
}
