import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { cleanUp } from '../../service/files/disk.ts';
import { createService, type Service, type ServiceOptions } from '../../service/index.ts';
import { Refusal } from '../../service/runtime/failure.ts';
import { answerError } from './answers.ts';
import { guard, LOOPBACK, type ServerEnvironment } from './guard.ts';
import { callRoutes } from './routes.ts';
import { makeScratchFolder } from './scratch.ts';

export interface ServeOptions extends ServiceOptions {
  /** 0 takes any free port. */
  port: number;
  /** The folder of the built window. */
  windowPath: string;
}

export interface RunningServer {
  /** The window's address, with the launch's token. It ends in a slash. */
  url: string;
  close(): Promise<void>;
}

function application(service: Service, token: string, windowPath: string, scratch: string): Hono<ServerEnvironment> {
  const base = `/${token}`;
  return new Hono<ServerEnvironment>()
    .onError(answerError)
    .use(guard(token))
    .get(base, (context) => context.redirect(`${base}/`))
    .route(`${base}/api`, callRoutes(service, scratch))
    .get(`${base}/*`, serveStatic({ root: windowPath, rewriteRequestPath: (path) => path.slice(base.length) }));
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Refusal('invalid', `Port ${port} ${reason}. Choose another with --port.`);
  }
  return (server.address() as AddressInfo).port;
}

/** Offers the window to a browser on this computer. */
export async function serve({ port, windowPath, ...serviceOptions }: ServeOptions): Promise<RunningServer> {
  if (!existsSync(join(windowPath, 'index.html'))) {
    throw new Refusal('not-found', `There is no window in ${windowPath}. Build it with "npm run build".`);
  }
  const token = randomBytes(16).toString('hex');
  const service = createService(serviceOptions);
  const scratch = await makeScratchFolder();
  const server = createServer(getRequestListener(application(service, token, windowPath, scratch).fetch));

  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    service.cancel();
    await service.close();
    cleanUp(scratch);
  }

  try {
    // A clerk's ledger is created on first use, but an auditor must be told right away if the ledger cannot be read.
    if (serviceOptions.readOnly) await service.call('status', {});
    return { url: `http://${LOOPBACK}:${await listen(server, port)}/${token}/`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
