import { timingSafeEqual } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { SECURITY_HEADERS } from '../../service/api/transport.ts';
import { RefusedRequest } from './answers.ts';

export const LOOPBACK = '127.0.0.1';

export type ServerEnvironment = { Bindings: HttpBindings };

function isToken(given: string, token: string): boolean {
  const [givenBytes, tokenBytes] = [Buffer.from(given), Buffer.from(token)];
  return givenBytes.length === tokenBytes.length && timingSafeEqual(givenBytes, tokenBytes);
}

/**
 * Admits only the window. The token keeps out other users of the computer; it is the first part of the path,
 * because a cookie would be sent to every other port as well. Host keeps out a web site whose name has been
 * pointed at this computer, and Origin one that posts to it.
 */
export function guard(token: string): MiddlewareHandler<ServerEnvironment> {
  return async (context, next) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) context.header(name, value);
    const { headers, socket } = context.env.incoming;
    const address = [LOOPBACK, 'localhost']
      .map((name) => new URL(`http://${name}:${socket.localPort}`))
      .find(({ host }) => host === headers.host);
    if (!address) throw new RefusedRequest(403, 'Car Hire Ledger answers only at its loopback address.');
    if (headers.origin !== undefined && headers.origin !== address.origin) {
      throw new RefusedRequest(403, 'Car Hire Ledger answers only its own window.');
    }
    if (!isToken(context.req.path.split('/')[1] ?? '', token)) {
      throw new RefusedRequest(403, 'Open the whole address that Car Hire Ledger printed. It changes at each start.');
    }
    await next();
  };
}
